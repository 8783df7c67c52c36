import { clamp, type Point } from './geometry.js';

/** Whether a point lies where a closed polygon would be filled. */
export function isInPolygon(points: readonly Point[], { x, y }: Point): boolean {
  let winding = 0;
  let from = points.at(-1) as Point;
  for (const to of points) {
    const isCrossed = from.y <= y !== to.y <= y;
    if (isCrossed && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x))
      winding += Math.sign(to.y - from.y);
    from = to;
  }
  return winding !== 0;
}

/** Whether a point lies within `reach` of a line through some points. */
export function isNearLine(
  points: readonly Point[],
  { x, y }: Point,
  { reach, isClosed }: { readonly reach: number; readonly isClosed: boolean },
): boolean {
  let from = points.at(isClosed ? -1 : 0) as Point;
  for (const to of points) {
    const across = to.x - from.x;
    const down = to.y - from.y;
    const length = across * across + down * down;
    const share = clamp(((x - from.x) * across + (y - from.y) * down) / (length || 1), 0, 1);
    if ((from.x + across * share - x) ** 2 + (from.y + down * share - y) ** 2 <= reach * reach)
      return true;
    from = to;
  }
  return false;
}
