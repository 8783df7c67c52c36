import {
  around,
  centerOf,
  encloses,
  inflate,
  type Point,
  type Rect,
  type Size,
} from '../../painting/geometry.js';
import type { Snip } from '../../snips/snip.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { tidied } from '../model/tools/move-gesture.js';
import { isNode } from './targets.js';
import { gapOn, SIDES, stepped } from './terminals.js';

/** The room between a snip and its neighbour on each axis, and between two neighbours. */
const GAPS = { x: 80, y: 60 };
const SPACING = 20;
/** In a larger crowd than this, a neighbour lies over something. */
const MOST_TRIES = 400;

/** The free place that is nearest to straight beside a snip, or else the first that follows a sibling. */
export function placeBeside(
  board: Pasteboard,
  source: Snip,
  { side, size, after }: { side: Point; size: Size; after?: Snip },
): Rect {
  const own = board.content.extentOf(source);
  const isAcross = side.y === 0;
  const aside = isAcross ? SIDES.down : SIDES.right;
  const reach = isAcross
    ? (own.width + size.width) / 2 + GAPS.x
    : (own.height + size.height) / 2 + GAPS.y;
  const first = after ? centerOf(board.getBounds(after)) : stepped(centerOf(own), side, reach);
  const pitch = (isAcross ? size.height : size.width) + SPACING;
  const placeAt = (count: number): Rect => {
    const steps = after ? count + 1 : Math.ceil(count / 2) * (count % 2 === 0 ? -1 : 1);
    return tidied(around(stepped(first, aside, steps * pitch), size));
  };
  let count = 0;
  while (count < MOST_TRIES && isTaken(board, inflate(placeAt(count), SPACING / 2), own)) count++;
  return placeAt(count % MOST_TRIES);
}

/** Whether a snip lies in a rectangle. What lies around `own`, as a frame does, is only its background. */
export function isTaken(board: Pasteboard, rect: Rect, own: Rect): boolean {
  return board
    .findSnipsIn(rect)
    .some((snip) => isNode(snip) && !encloses(board.content.extentOf(snip), own));
}

/** The side of a snip on which another lies. Of two, it is that which a neighbour's gap fits better. */
export function sideOf(board: Pasteboard, source: Snip, other: Snip): Point {
  const [own, its] = [board.content.extentOf(source), board.content.extentOf(other)];
  const misfitOn = (axis: 'x' | 'y'): number => {
    const gap = gapOn(axis, own, its);
    return gap > 0 ? Math.abs(gap - GAPS[axis]) : Infinity;
  };
  if (misfitOn('x') <= misfitOn('y')) return its.x < own.x ? SIDES.left : SIDES.right;
  return its.y < own.y ? SIDES.up : SIDES.down;
}
