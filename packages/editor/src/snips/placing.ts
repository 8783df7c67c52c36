import type { Point, Rect } from '../painting/geometry.js';
import { toUpright, type Posed } from '../painting/pose.js';
import type { PlacedSnip, Snip, SnipPlace } from './snip.js';

/** Names the test of a snip's whole body, for a kind that is hit by less, as a hollow shape is. */
export const COVERS: unique symbol = Symbol('covers');

/**
 * Names what takes the place of `locate` in a kind that has points of its own, as well as any
 * anchors. Those points lie in its frame: the rectangle that it was given, which is moved, scaled
 * and turned like any other.
 */
export const LOCATE_FRAMED: unique symbol = Symbol('locate framed');

/** Names a flag of a snip that has no inside, such as an open line. */
export const IS_OPEN: unique symbol = Symbol('is open');

/** A snip that may have the hooks above, which stay out of the way of its subclasses' names. */
export interface Placeable {
  readonly [IS_OPEN]?: boolean;
  [COVERS]?(point: Point, place: SnipPlace, slack: number): boolean;
  [LOCATE_FRAMED]?(anchors: readonly PlacedSnip[], frame: Posed): Rect;
}

/** Whether a snip has a frame, which is not where it is shown. */
export function isFramed(snip: Snip): boolean {
  return LOCATE_FRAMED in snip;
}

/** Whether a snip works out where it is shown, from its anchors or its frame. */
export function isLocated(snip: Snip): boolean {
  return snip.anchors.length > 0 || isFramed(snip);
}

/** Whether a snip keeps the rectangle that it is given. */
export function hasOwnRect(snip: Snip): boolean {
  return snip.anchors.length === 0 || isFramed(snip);
}

/** Whether a snip has no inside. An edge aims for the middle of its node, so tools pass such a snip by. */
export function isOpen(snip: Snip): boolean {
  return (snip as Placeable)[IS_OPEN] === true;
}

/** Whether a point hits a snip, however that is turned. */
export function hits(snip: Snip, point: Point, place: SnipPlace, slack = 0): boolean {
  return snip.contains(toUpright(point, place), place, slack);
}

/** Whether a point is within a snip's outline, though a press there may go through it. */
export function covers(snip: Snip, point: Point, place: SnipPlace, slack = 0): boolean {
  const upright = toUpright(point, place);
  return (
    (snip as Placeable)[COVERS]?.(upright, place, slack) ?? snip.contains(upright, place, slack)
  );
}
