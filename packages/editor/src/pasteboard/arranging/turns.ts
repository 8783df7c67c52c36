import { around, centerOf, union, type Point, type Rect } from '../../painting/geometry.js';
import { turnAbout, type Pose } from '../../painting/pose.js';
import type { Snip } from '../../snips/snip.js';
import { movingWith } from '../model/board-selection.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { tidied, tidy } from '../model/tools/move-gesture.js';
import type { Traits } from '../model/traits.js';

/** Where a snip is to lie, and in what pose. */
export interface Turned extends Rect {
  readonly traits: Traits;
}

/** An angle as it is stored: from 0 up to 360. */
export function normalAngle(degrees: number): number {
  if (!Number.isFinite(degrees))
    throw new RangeError(`An angle must be a number of degrees, not ${degrees}.`);
  return tidy(((degrees % 360) + 360) % 360) % 360;
}

/** The point that snips are turned about together. */
export function pivotOf(board: Pasteboard, snips: readonly Snip[]): Point {
  const free = snips.filter(({ anchors }) => anchors.length === 0);
  const all = union((free.length > 0 ? free : snips).map((snip) => board.content.extentOf(snip)));
  return all ? centerOf(all) : { x: 0, y: 0 };
}

/** Snips, and what they carry, turned clockwise about a point. */
export function rotated(
  board: Pasteboard,
  snips: readonly Snip[],
  { pivot, degrees }: { readonly pivot: Point; readonly degrees: number },
): Map<Snip, Turned> {
  return moved(board, snips, (center, { angle = 0 }) => [
    turnAbout(center, pivot, degrees),
    { angle: normalAngle(angle + degrees) },
  ]);
}

/** Snips, and what they carry, as they look in a mirror through their middle. */
export function flipped(
  board: Pasteboard,
  snips: readonly Snip[],
  axis: 'x' | 'y',
): Map<Snip, Turned> {
  const pivot = pivotOf(board, snips);
  const flag = axis === 'x' ? 'flipX' : 'flipY';
  return moved(board, snips, (center, pose, snip) => [
    { ...center, [axis]: 2 * pivot[axis] - center[axis] },
    // Nobody wants to read a box or work a control in a mirror.
    { angle: normalAngle(-(pose.angle ?? 0)), [flag]: !pose[flag] && !isElement(snip) },
  ]);
}

function isElement(snip: Snip): boolean {
  return snip.render !== undefined || (snip.editor !== null && snip.textKey === null);
}

function moved(
  board: Pasteboard,
  snips: readonly Snip[],
  move: (center: Point, pose: Pose, snip: Snip) => readonly [Point, Pose],
): Map<Snip, Turned> {
  return new Map(
    movingWith(board, snips).map((snip) => {
      const { placement } = board.content.rawIndex.get(snip);
      const [center, pose] = move(centerOf(placement), placement.traits ?? {}, snip);
      return [
        snip,
        { ...tidied(around(center, placement)), traits: { ...placement.traits, ...pose } },
      ];
    }),
  );
}
