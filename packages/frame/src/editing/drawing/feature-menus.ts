import type { Pasteboard } from 'mortise/editor';
import type { Menus } from '../../shell/menus/menus.js';

/**
 * What one feature of drawings adds to the menus, while a pasteboard has the caret. Entries whose
 * commands the pasteboard lacks are passed over.
 */
export interface FeatureMenus {
  /** The bar has the menus `insert`, `look` (Format), `arrange` and `view`, among others. */
  buildMenus?(menus: Menus, board: Pasteboard): void;
  /** The context menu has `duplicate`, `edit-snip` and the menu `arrange`, among others. */
  buildContextMenu?(menus: Menus, board: Pasteboard): void;
}
