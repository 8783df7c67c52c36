import type { MenuEntry } from '../../shell/menus/menus.js';
import { group } from '../../shell/menus/standard-entries.js';
import type { FeatureMenus } from './feature-menus.js';

const POINTS = ['edit-points', 'add-point', 'delete-point'];
const SWITCHES = ['toggle-line-curved', 'toggle-line-closed'];

/** Lines, their points, and the pen. */
export const lineMenus: FeatureMenus = {
  buildMenus(menus, { tools }) {
    const items: MenuEntry[] = [...group(...SWITCHES), ...group(...POINTS)];
    menus.add([{ id: 'line', label: 'Line', items }], { after: 'set-stroke-style' });
    // The menu lists by itself only the tools that the keyboard can apply.
    if (tools.all.get('line')?.apply && tools.all.has('pen'))
      menus.add([{ command: 'pen-tool', isRadio: true }], { after: 'line-tool' });
  },

  buildContextMenu(menus, { commands, focusedSnip }) {
    if (!focusedSnip) return;
    const usable = [...POINTS, ...SWITCHES].filter((name) => commands.describe(name)?.isEnabled);
    if (usable.length > 0) menus.add(group(...usable), { before: 'arrange' });
  },
};
