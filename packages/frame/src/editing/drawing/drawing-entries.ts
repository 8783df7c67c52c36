import type { MenuEntry } from '../../shell/menus/menus.js';
import { choices, COLOR_LABELS, group } from '../../shell/menus/standard-entries.js';

/** The items that zoom a pasteboard. */
export function zoomEntries(): MenuEntry[] {
  return group('zoom-in', 'zoom-out', 'zoom-to-actual-size', 'zoom-to-fit', 'zoom-to-selection');
}

/** The items of the Arrange menu. */
export function arrangeEntries(): MenuEntry[] {
  return [
    ...group('bring-to-front', 'bring-forward', 'send-backward', 'send-to-back'),
    choices('align', 'Align', {
      left: 'Left',
      center: 'Centre',
      right: 'Right',
      top: 'Top',
      middle: 'Middle',
      bottom: 'Bottom',
    }),
    choices('distribute', 'Distribute', { horizontally: 'Horizontally', vertically: 'Vertically' }),
    'separator',
    { command: 'link-selection' },
    choices('lay-out-graph', 'Lay Out', { down: 'Downwards', right: 'Rightwards' }),
  ];
}

/** The items that change how the selected snips look. */
export function lookEntries(): MenuEntry[] {
  return [
    choices('set-stroke', 'Colour', { default: 'Automatic', ...COLOR_LABELS }),
    choices('set-fill', 'Fill', { none: 'None', default: 'Plain', ...COLOR_LABELS }),
    choices('set-stroke-width', 'Line Width', { '0.75': 'Thin', '1.5': 'Medium', '3.0': 'Thick' }),
    choices('set-stroke-style', 'Line Style', { solid: 'Solid', dashed: 'Dashed' }),
    choices('set-font-size', 'Text Size', {
      12: 'Small',
      14: 'Medium',
      20: 'Large',
      28: 'Very Large',
    }),
    choices('set-arrowheads', 'Arrowheads', {
      end: 'At the End',
      both: 'At Both Ends',
      none: 'None',
    }),
  ];
}
