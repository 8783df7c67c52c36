export { definePreference, defineSwitch, type Preference } from './preference.js';
export { Preferences } from './preferences.js';
