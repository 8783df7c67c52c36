import { isRecord, Keyboard, type Application } from 'mortise/core';
import { definePreference, defineSwitch, Preferences, type Preference } from 'mortise/prefs';

/** Which set of keys is in force. An application may bind keys under a name of its own. */
export const keyScheme: Preference<string> = definePreference({
  name: 'keys:scheme',
  panel: 'Keys',
  label: 'Key scheme',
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
  panel: 'Keys',
  label: 'Use Option as Meta',
  help: 'On a Mac, Option then runs commands instead of typing characters.',
  default: false,
});

/** The keys that the user has given commands, by command. They replace a command's usual keys. */
export const userKeys: Preference<Readonly<Record<string, readonly string[]>>> = definePreference({
  name: 'keys:user-keys',
  default: {},
  validate: (value) =>
    isRecord(value) &&
    Object.values(value).every(
      (all) => Array.isArray(all) && all.every((keys) => typeof keys === 'string'),
    ),
});

/** Keeps the keyboard as the user's preferences say. */
export function followKeyPreferences(app: Application): void {
  const preferences = app.get(Preferences);
  const keyboard = app.get(Keyboard);
  const apply = (): void => {
    keyboard.scheme = preferences.get(keyScheme);
    keyboard.isOptionMeta = preferences.get(optionIsMeta);
    keyboard.setUserKeys(preferences.get(userKeys));
    keyboard.breakSequence();
  };
  for (const preference of [keyScheme, optionIsMeta, userKeys]) {
    app.disposables.add(preferences.listen<unknown>(preference, apply));
  }
  apply();
}
