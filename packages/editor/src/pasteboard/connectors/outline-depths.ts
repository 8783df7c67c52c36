import type { Posed } from '../../painting/pose.js';
import { isFramed } from '../../snips/placing.js';
import type { PlacedSnip, Snip, SnipData } from '../../snips/snip.js';

interface Known {
  readonly data: SnipData;
  readonly bounds: Posed;
  readonly depths: Map<number, number>;
}

/** An end that slides along a side would otherwise fill the memory. */
const MOST_DEPTHS = 256;

const known = /* @__PURE__ */ new WeakMap<Snip, Known>();

/**
 * What has been found of how deep a snip's outline lies behind the sides of its rectangle. Searching
 * for that is most of the cost of a route, and moving the snip does not change it.
 */
export function depthsOf(node: PlacedSnip): Map<number, number> {
  const { snip } = node;
  const bounds: Posed = node.bounds;
  const last = known.get(snip);
  const isSame =
    last?.data === snip.data &&
    last.bounds.width === bounds.width &&
    last.bounds.height === bounds.height &&
    last.bounds.traits === bounds.traits;
  if (isSame && last.depths.size < MOST_DEPTHS && !isFramed(snip)) return last.depths;
  const depths = new Map<number, number>();
  known.set(snip, { data: snip.data, bounds, depths });
  return depths;
}
