export { listControls } from './controls.js';
export {
  definePreference,
  defineSwitch,
  type Preference,
  type PreferenceControl,
} from './preference.js';
export { Preferences } from './preferences.js';
