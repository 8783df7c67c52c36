import type { Rect } from '../../painting/geometry.js';
import { checkExtent } from '../../snips/limits.js';
import { hasOwnRect } from '../../snips/placing.js';
import type { Snip, SnipData } from '../../snips/snip.js';
import { checkTraits, type Traits } from './traits.js';

/** A snip on a pasteboard, at one moment. One that hangs on others has a frame, or an empty rectangle. */
export interface Placement extends Rect {
  readonly snip: Snip;
  readonly data: SnipData;
  /** Its place from back to front. Only the order of these numbers counts. */
  readonly z: number;
  readonly traits: Traits | undefined;
}

/** Orders snips from back to front. */
export function byDepth(
  a: Pick<Placement, 'snip' | 'z'>,
  b: Pick<Placement, 'snip' | 'z'>,
): number {
  return a.z - b.z || (a.snip.id < b.snip.id ? -1 : a.snip.id > b.snip.id ? 1 : 0);
}

/** Makes a placement, or throws if its numbers are out of range. */
export function placed(
  snip: Snip,
  data: SnipData,
  at: { readonly [key in keyof Rect | 'z' | 'traits']?: unknown },
): Placement {
  const { z } = at;
  if (typeof z !== 'number' || !Number.isFinite(z))
    throw new TypeError("A snip's z must be a number.");
  const traits = checkTraits(at.traits);
  if (!hasOwnRect(snip)) return { snip, data, x: 0, y: 0, width: 0, height: 0, z: z + 0, traits };
  return {
    snip,
    data,
    x: checkExtent('x', at.x),
    y: checkExtent('y', at.y),
    width: checkExtent('width', at.width, 0),
    height: checkExtent('height', at.height, 0),
    z: z + 0,
    traits,
  };
}
