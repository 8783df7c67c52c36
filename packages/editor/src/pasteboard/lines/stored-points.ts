import { UserError } from 'mortise/core';
import { centerOf, type Point, type Rect } from '../../painting/geometry.js';
import { MOST_EXTENT } from '../../snips/limits.js';

/** How many points a line or a pen stroke holds. */
export const MOST_POINTS = 10_000;

/** A point as it is stored: `x` and `y`, and in a pen stroke perhaps a pressure. */
export type StoredPoint = readonly [x: number, y: number] | readonly [number, number, number];

/** Throws unless a list has enough points, and not too many, and each is sound. */
export function checkPoints(
  points: readonly unknown[],
  { least, hasPressure }: { readonly least: number; readonly hasPressure: boolean },
): void {
  if (points.length > MOST_POINTS) throw new UserError('A line holds at most 10,000 points.');
  if (points.length < least)
    throw new RangeError(`The number of points must be at least ${least}, not ${points.length}.`);
  const wrong = points.findIndex((point) => !isSound(point, hasPressure));
  if (wrong < 0) return;
  const pressure = hasPressure ? ', and perhaps a pressure from 0 to 1' : '';
  throw new TypeError(
    `Point ${wrong + 1} must be [x, y], with numbers within ${MOST_EXTENT} of 0${pressure}.`,
  );
}

/** A stored point as geometry takes it. */
export function toPoint([x, y]: StoredPoint): Point {
  return { x, y };
}

/** What takes the points of one rectangle to another. Those with no breadth go along its middle. */
export function stretching(from: Rect, to: Rect): (point: Point) => Point {
  const [source, target] = [centerOf(from), centerOf(to)];
  const across = isFlat(from.width) ? 0 : to.width / from.width;
  const down = isFlat(from.height) ? 0 : to.height / from.height;
  return ({ x, y }) => ({
    x: target.x + (x - source.x) * across,
    y: target.y + (y - source.y) * down,
  });
}

/** Whether a length is only the dust of arithmetic, which must not be stretched into sight. */
export function isFlat(length: number): boolean {
  return length < 1e-6;
}

function isSound(point: unknown, hasPressure: boolean): boolean {
  if (!Array.isArray(point) || point.length < 2 || point.length > (hasPressure ? 3 : 2))
    return false;
  return point.every(
    (value: unknown, index) =>
      typeof value === 'number' &&
      (index < 2 ? Math.abs(value) <= MOST_EXTENT : value >= 0 && value <= 1),
  );
}
