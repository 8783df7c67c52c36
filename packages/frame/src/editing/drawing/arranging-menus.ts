import type { MenuEntry } from '../../shell/menus/menus.js';
import { choices, group } from '../../shell/menus/standard-entries.js';
import type { FeatureMenus } from './feature-menus.js';

function turnEntry(): MenuEntry {
  const item = (command: string, argument: string, label: string): MenuEntry => ({
    id: `${command}:${argument}`,
    command,
    argument,
    label,
  });
  const items: MenuEntry[] = [
    item('rotate-selection', '90', 'Rotate Right'),
    item('rotate-selection', '-90', 'Rotate Left'),
    item('rotate-selection', '15', 'Rotate Right a Little'),
    item('rotate-selection', '-15', 'Rotate Left a Little'),
    ...group('set-angle'),
    item('flip-selection', 'horizontally', 'Flip Horizontally'),
    item('flip-selection', 'vertically', 'Flip Vertically'),
  ];
  return { id: 'turn', label: 'Rotate and Flip', items };
}

/** Groups, frames, locks, poses and the copying of a style. */
export const arrangingMenus: FeatureMenus = {
  buildMenus(menus) {
    const holding = [
      ...group('group-selection', 'ungroup-selection', 'enter-group', 'leave-group'),
      ...group('frame-selection', 'remove-frame'),
    ];
    menus.add(holding, { before: 'bring-to-front' });
    menus.add([turnEntry()], { after: 'distribute' });
    menus.add(['separator', ...group('toggle-snip-lock', 'unlock-all-snips')], { in: 'arrange' });
    const opacities = { '1.0': '100%', '0.75': '75%', '0.5': '50%', '0.25': '25%' };
    menus.add([choices('set-opacity', 'Opacity', opacities)], { after: 'set-stroke-style' });
    menus.add(group('copy-style', 'paste-style'), { before: 'set-stroke' });
  },

  buildContextMenu(menus, { commands }) {
    // A context menu stays short by leaving out what cannot be done here.
    const usable = (...names: string[]): MenuEntry[] =>
      group(...names.filter((name) => commands.describe(name)?.isEnabled));
    const entries = [
      ...usable('copy-style', 'paste-style'),
      ...usable('group-selection', 'ungroup-selection', 'frame-selection', 'remove-frame'),
      ...usable('toggle-snip-lock', 'unlock-all-snips'),
    ];
    menus.add(entries, { before: 'arrange' });
    menus.add([turnEntry()], { after: 'distribute' });
  },
};
