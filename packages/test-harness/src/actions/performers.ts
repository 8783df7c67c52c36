import type { Actions } from './actions.js';
import { controlActions } from './controls.js';
import { keyboardActions } from './keyboard.js';
import { menuActions } from './menus.js';
import { pointerActions } from './pointer.js';
import type { Performers } from './stage.js';

/** What performs each action, by its name. */
export function listPerformers(): Performers<keyof Actions> {
  return { ...keyboardActions, ...pointerActions, ...menuActions, ...controlActions };
}
