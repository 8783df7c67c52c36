import { around, centerOf, type Rect } from '../../painting/geometry.js';
import { toPosed } from '../../painting/pose.js';
import { GROWTH, type Labelled } from '../../snips/labelled.js';
import { OWNERSHIP } from '../../snips/ownership.js';
import type { SnipData } from '../../snips/snip.js';
import type { Placement } from './placement.js';
import type { Traits } from './traits.js';

/**
 * The rectangle and traits that a snip has with other data. A shape that its label makes larger
 * notes the size that it was given, so that it can go back to that.
 */
export function refitted(before: Placement, data: SnipData): Rect & { traits?: Traits } {
  const { snip, traits } = before;
  const growth = (snip as Labelled)[GROWTH];
  const grown = growth && traits?.grown;
  // A length that is no longer the one that it grew to has been given since.
  const given = {
    width: grown && grown.to[0] === before.width ? grown.from[0] : before.width,
    height: grown && grown.to[1] === before.height ? grown.from[1] : before.height,
  };
  const { width, height } = snip[OWNERSHIP].supposing(data, () => snip.fit(given));
  const rect = { x: before.x, y: before.y, width, height };
  if (!growth || (width === before.width && height === before.height)) return { ...rect, traits };
  if (growth !== 'rightwards') rect.x -= (width - before.width) / 2;
  if (growth === 'all round') rect.y -= (height - before.height) / 2;
  const isGrown = width !== given.width || height !== given.height;
  return {
    ...(traits?.angle ? around(toPosed(centerOf(rect), before), rect) : rect),
    traits: {
      ...traits,
      grown: isGrown ? { from: [given.width, given.height], to: [width, height] } : undefined,
    },
  };
}
