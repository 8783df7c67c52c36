import { defineSwitch, type Preference } from 'mortise/prefs';
import { indentKeywords } from './keywords.js';

/** Whether a closing parenthesis that is typed becomes the kind that is needed. */
export const fixUpParens: Preference<boolean> = defineSwitch({
  name: 'scheme:fix-up-parens',
  label: 'Correct the kind of closing parenthesis',
  help: 'In Scheme, typing ) closes a [ as well.',
  panel: 'Editing',
  default: true,
});

/** Whether typing a closing parenthesis or quote flashes the opening one. */
export const flashParens: Preference<boolean> = defineSwitch({
  name: 'scheme:flash-parens',
  label: 'Flash the matching parenthesis',
  panel: 'Editing',
  default: true,
});

/** The preferences of Scheme mode, which the user can set before it is loaded. */
export const schemePreferences: readonly Preference<unknown>[] = [
  fixUpParens,
  flashParens,
  indentKeywords,
];
