import type { Pasteboard } from 'mortise/editor';
import { choices, COLOR_LABELS, group } from '../../shell/menus/standard-entries.js';
import type { FeatureMenus } from './feature-menus.js';

/** Each shape that has a tool, with that tool's label. */
function shapesOf({ tools }: Pasteboard): Record<string, string> {
  const shapes = [...tools.all].flatMap(([name, { label }]) => {
    const shape = /^figure-(.+)|^(rectangle|ellipse|diamond)$/.exec(name);
    return shape ? [[shape[1] ?? name, label] as const] : [];
  });
  return Object.fromEntries(shapes);
}

/** The entries for shapes, hatching and lettering. */
export const figureMenus: FeatureMenus = {
  buildMenus(menus, board) {
    menus.add(
      [
        choices('set-fill-style', 'Fill Style', {
          solid: 'Solid',
          hatched: 'Hatched',
          'cross-hatched': 'Cross-Hatched',
        }),
        choices('set-shape', 'Shape', shapesOf(board)),
      ],
      { after: 'set-fill' },
    );
    menus.add(
      [
        'separator',
        ...group('toggle-label-bold', 'toggle-label-italic'),
        choices('set-label-family', 'Font', {
          'sans-serif': 'Sans Serif',
          serif: 'Serif',
          monospace: 'Monospace',
        }),
        choices('set-label-color', 'Label Colour', { default: 'Automatic', ...COLOR_LABELS }),
        choices('set-label-align', 'Align Text', {
          start: 'Automatic',
          left: 'Left',
          center: 'Centre',
          right: 'Right',
        }),
        choices('set-label-vertical-align', 'Place Text', {
          top: 'Top',
          middle: 'Middle',
          bottom: 'Bottom',
        }),
        { command: 'toggle-fixed-width' },
      ],
      { in: 'look' },
    );
  },
};
