import type { ConnectorHead } from 'mortise/editor/drawing';
import type { MenuEntry } from '../../shell/menus/menus.js';
import { choices, group } from '../../shell/menus/standard-entries.js';
import type { FeatureMenus } from './feature-menus.js';

/** What each head of a connector is called. */
export const HEAD_LABELS: Readonly<Record<ConnectorHead, string>> = {
  none: 'None',
  arrow: 'Arrow',
  triangle: 'Triangle',
  'hollow-triangle': 'Hollow Triangle',
  dot: 'Dot',
  'hollow-dot': 'Hollow Dot',
  diamond: 'Diamond',
  'hollow-diamond': 'Hollow Diamond',
  bar: 'Bar',
  one: 'One',
  many: 'Many',
  'zero-or-one': 'Zero or One',
  'zero-or-many': 'Zero or Many',
  'one-or-many': 'One or Many',
};

function arrowEntry(): MenuEntry {
  const items: MenuEntry[] = [
    choices('set-route', 'Route', { straight: 'Straight', curved: 'Curved', elbow: 'Elbow' }),
    choices('set-start-head', 'Head at the Start', HEAD_LABELS),
    choices('set-end-head', 'Head at the End', HEAD_LABELS),
    'separator',
    ...group('edit-start-label', 'edit-end-label'),
    ...group('edit-connector', 'reverse-connector', 'reset-route'),
  ];
  return { id: 'connector', label: 'Arrow', items };
}

function neighborEntry(): MenuEntry {
  const sides = { up: 'Above', right: 'To the Right', down: 'Below', left: 'To the Left' };
  const items = Object.entries(sides).map(([argument, label]) => ({
    id: `add-neighbor:${argument}`,
    command: 'add-neighbor',
    argument,
    label,
  }));
  return {
    id: 'neighbor',
    label: 'Add Linked Item',
    items: [...items, { command: 'add-sibling' }],
  };
}

/** The routes, heads and labels of connectors, and linked neighbours. */
export const connectorMenus: FeatureMenus = {
  buildMenus(menus, { commands }) {
    menus.add([neighborEntry()], { after: 'link-selection' });
    menus.add([arrowEntry()], { after: 'set-arrowheads' });
    if (commands.describe('set-end-head')) menus.hide('set-arrowheads');
  },

  buildContextMenu(menus, { commands }) {
    if (commands.describe('reverse-connector')?.isEnabled)
      menus.add([arrowEntry()], { before: 'arrange' });
    if (commands.describe('add-neighbor')?.isEnabled)
      menus.add([neighborEntry()], { before: 'arrange' });
  },
};
