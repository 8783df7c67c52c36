import { defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
import { Pasteboard } from 'mortise/editor';
import type { Menus } from '../../shell/menus/menus.js';
import { arrangingMenus } from './arranging-menus.js';
import { connectorMenus } from './connector-menus.js';
import type { FeatureMenus } from './feature-menus.js';
import { lineMenus } from './line-menus.js';
import { figureMenus } from './figure-menus.js';
import { SnipMenus } from './snip-menus.js';

/** They name commands and import no feature, so a text's frame has them before any drawing loads. */
const FEATURES: readonly FeatureMenus[] = [
  // One line for each feature, in the order of their entries.
  arrangingMenus,
  lineMenus,
  figureMenus,
  connectorMenus,
];

/** `frame:drawing-menus`: menu entries for whichever of the drawing mixins the pasteboard has. */
export const DrawingMenus: Mixin<InstanceOf<typeof SnipMenus>, object> = defineMixin(
  { id: 'frame:drawing-menus', requires: [SnipMenus] },
  (Base) =>
    class extends Base {
      override buildMenus(menus: Menus): void {
        super.buildMenus(menus);
        const board = this.getActiveEditor();
        if (!(board instanceof Pasteboard)) return;
        for (const feature of FEATURES) feature.buildMenus?.(menus, board);
      }

      override buildContextMenu(menus: Menus): void {
        super.buildContextMenu(menus);
        const board = this.getActiveEditor();
        if (!(board instanceof Pasteboard)) return;
        for (const feature of FEATURES) feature.buildContextMenu?.(menus, board);
      }
    },
);
