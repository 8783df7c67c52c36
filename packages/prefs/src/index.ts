/**
 * Typed preferences.
 * @module mortise/prefs
 */

export {
  definePreference,
  defineSwitch,
  type Preference,
  type PreferenceControl,
} from './preference.js';
export { Preferences } from './preferences.js';

// Shared by the packages, and left out of the declarations that users get.

/** @internal */
export { listControls } from './controls.js';
/** @internal */
export { isLikeDefault } from './likeness.js';
