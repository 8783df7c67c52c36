import {
  defineMixin,
  isColor,
  isFont,
  type Application,
  type FontChoice,
  type Mixin,
  type ServiceKey,
} from 'mortise/core';
import { definePreference, Preferences, type Preference } from 'mortise/prefs';
import { Frame, type FrameOptions } from '../../base/frame.js';
import { fontCss, USUAL_FONT } from '../../ui/controls/fonts.js';
import { DialogHost } from '../../ui/dialogs/modal-dialog.js';

const SCHEMES = [
  { value: 'system', label: 'As the system' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

/** Whether the application is light or dark. */
export const colorScheme: Preference<'system' | 'light' | 'dark'> = definePreference<
  'system' | 'light' | 'dark'
>({
  name: 'frame:color-scheme',
  panel: 'Colours',
  label: 'Light or dark',
  default: 'system',
  validate: (value) => SCHEMES.some((scheme) => scheme.value === value),
  choices: SCHEMES,
});

/** The font of texts. */
export const textFont: Preference<FontChoice> = definePreference({
  name: 'frame:text-font',
  panel: 'Font',
  label: 'Font of texts',
  default: USUAL_FONT,
  validate: isFont,
});

/** The labels of the colours that the user can set, by the end of their custom properties' names. */
const COLORS = {
  accent: 'Accent',
  text: 'Text',
  background: 'Background',
  'token-comment': 'Comments',
  'token-keyword': 'Keywords',
  'token-string': 'Strings',
  'token-constant': 'Constants',
  'token-name': 'Names',
  'token-type': 'Types',
};

function defineColor(key: string, label: string): Preference<string | null> {
  return definePreference<string | null>({
    name: `frame:color-${key}`,
    panel: 'Colours',
    default: null,
    validate: (value) => value === null || isColor(value),
    controls: [
      {
        field: { type: 'color', label },
        read: (value) => value,
        write: (_value, answer) => answer as string | null,
      },
    ],
  });
}

const Appearance: ServiceKey<void> = { create: followAppearance };

/** What the user has left alone is not set, so that the page's own theme shows through. */
function followAppearance(app: Application): void {
  const preferences = app.get(Preferences);
  const { style } = app.get(DialogHost);
  const follow = <Value>(
    preference: Preference<Value>,
    property: string,
    toCss: (value: NonNullable<Value>) => string,
  ): void => {
    const apply = (value: Value): void => {
      const isUsual = JSON.stringify(value) === JSON.stringify(preference.default);
      style.setProperty(`--mortise-${property}`, isUsual || !value ? null : toCss(value));
    };
    app.disposables.add(preferences.listen(preference, apply));
    apply(preferences.get(preference));
  };
  follow(colorScheme, 'color-scheme', String);
  follow(textFont, 'text-font', fontCss);
  for (const [key, label] of Object.entries(COLORS)) {
    const color = defineColor(key, label);
    follow(color, key, String);
    // Black or white, whichever can be read on it.
    if (key === 'accent')
      follow(
        color,
        'on-accent',
        (accent) => `oklch(from ${accent} clamp(0, (0.6 - l) * 1000, 1) 0 0)`,
      );
  }
}

/** `frame:themed`: the user's choice of light or dark, of colours and of the font of texts. */
export const Themed: Mixin<Frame, object> = defineMixin(
  { id: 'frame:themed', requires: [Frame] },
  (Base) =>
    class extends Base {
      constructor(options: FrameOptions) {
        super(options);
        this.app.get(Appearance);
      }
    },
);
