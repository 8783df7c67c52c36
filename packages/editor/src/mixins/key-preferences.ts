import { Keyboard, type Application } from 'mortise/core';
import { definePreference, defineSwitch, Preferences, type Preference } from 'mortise/prefs';

/** Which set of keys is in force. An application may bind keys under a name of its own. */
export const keyScheme: Preference<string> = definePreference({
  name: 'keys:scheme',
  label: 'Keys',
  default: 'standard',
  validate: (value) => typeof value === 'string',
  choices: [
    { value: 'standard', label: 'Standard' },
    { value: 'emacs', label: 'Emacs' },
  ],
});

/** Whether a Mac's Option key runs commands instead of typing characters. */
export const optionIsMeta: Preference<boolean> = defineSwitch({
  name: 'keys:option-is-meta',
  label: 'Use Option as Meta',
  help: 'On a Mac, Option then runs commands instead of typing characters.',
  default: false,
});

/** Keeps the keyboard as the user's preferences say. */
export function followKeyPreferences(app: Application): void {
  const preferences = app.get(Preferences);
  const keyboard = app.get(Keyboard);
  const apply = (): void => {
    keyboard.scheme = preferences.get(keyScheme);
    keyboard.isOptionMeta = preferences.get(optionIsMeta);
    keyboard.breakSequence();
  };
  app.disposables.add(preferences.listen(keyScheme, apply));
  app.disposables.add(preferences.listen(optionIsMeta, apply));
  apply();
}
