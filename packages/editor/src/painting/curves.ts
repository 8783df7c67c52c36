import { along, clamp, distance, type Point, type Rect } from './geometry.js';

/** How a curve goes through its points. */
export interface CurveOptions {
  /** How far its straight pieces may stray from the true curve. */
  readonly tolerance: number;
  readonly isClosed?: boolean;
  /** How far it may swing out from the straight line between two points. Defaults to any distance. */
  readonly mostSwing?: number;
}

/** No span is cut into more pieces than this, however large it is. */
const MOST_STEPS = 64;

/** A smooth line through some points: a Catmull-Rom spline, in straight pieces. */
export function curveThrough(points: readonly Point[], options: CurveOptions): Point[] {
  const curve = spansThrough(points, options).flat();
  return options.isClosed ? curve : [...curve, ...points.slice(-1)];
}

/** The same curve as a list for each point, which leads up to the next and leaves that out. */
export function spansThrough(
  points: readonly Point[],
  { tolerance, isClosed = false, mostSwing }: CurveOptions,
): Point[][] {
  const count = points.length;
  const at = (index: number): Point =>
    points[isClosed ? (index + count) % count : clamp(index, 0, count - 1)] as Point;
  return points.slice(0, isClosed ? count : -1).map((from, index) => {
    const to = at(index + 1);
    const first = handleOf([at(index - 1), from, to], mostSwing);
    const second = handleOf([at(index + 2), to, from], mostSwing);
    const bend = Math.max(
      distance(first, along(from, second, 0.5)),
      distance(second, along(first, to, 0.5)),
    );
    // Wang's bound on the error of a cubic that is cut evenly.
    const steps = clamp(Math.ceil(Math.sqrt((1.5 * bend) / tolerance)), 1, MOST_STEPS);
    const span: Point[] = [];
    for (let step = 0; step < steps; step++) {
      const share = step / steps;
      const middle = along(first, second, share);
      const early = along(along(from, first, share), middle, share);
      span.push(along(early, along(middle, along(second, to, share), share), share));
    }
    return span;
  });
}

/**
 * As few of a line's points as keep it within a tolerance, by Douglas and Peucker's method. A
 * `radius` counts as a third coordinate.
 */
export function simplify<Each extends Point & { readonly radius?: number }>(
  points: readonly Each[],
  tolerance: number,
): Each[] {
  const last = points.length - 1;
  const kept = new Uint8Array(points.length).fill(1, -1);
  const stretches: [number, number][] = [];
  // The method is quadratic on a zigzag, so it is given a few hundred points at a time.
  for (let start = 0; start < last; start += 256) {
    kept[start] = 1;
    stretches.push([start, Math.min(last, start + 256)]);
  }
  for (const [start, end] of stretches) {
    let [farthest, most] = [-1, tolerance * tolerance];
    for (let index = start + 1; index < end; index++) {
      const error = squaredError(points[index] as Each, points[start] as Each, points[end] as Each);
      if (error <= most) continue;
      farthest = index;
      most = error;
    }
    if (farthest < 0) continue;
    kept[farthest] = 1;
    stretches.push([start, farthest], [farthest, end]);
  }
  return points.filter((_, index) => kept[index] === 1);
}

/** The smallest rectangle around one or more points. */
export function boundsOf(points: readonly Point[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The Bézier handle of the middle one of three points, on the side of the last. */
function handleOf([before, point, next]: [Point, Point, Point], mostSwing?: number): Point {
  const [x, y] = [(next.x - before.x) / 6, (next.y - before.y) / 6];
  if (mostSwing === undefined) return { x: point.x + x, y: point.y + y };
  const [across, down] = [next.x - point.x, next.y - point.y];
  const [chord, length] = [Math.hypot(across, down) || 1e-9, Math.hypot(x, y) || 1];
  // At a hairpin the handle points backwards, and all of it is swing.
  const swing = x * across + y * down < 0 ? length : Math.abs(x * down - y * across) / chord;
  const share = Math.min(chord / 3 / length, mostSwing / swing);
  return { x: point.x + x * share, y: point.y + y * share };
}

function squaredError<Each extends Point & { readonly radius?: number }>(
  point: Each,
  from: Each,
  to: Each,
): number {
  const across = to.x - from.x;
  const down = to.y - from.y;
  const x = point.x - from.x;
  const y = point.y - from.y;
  const share = clamp((x * across + y * down) / (across * across + down * down || 1), 0, 1);
  const swell = (point.radius ?? 0) - (from.radius ?? 0) * (1 - share) - (to.radius ?? 0) * share;
  return (x - across * share) ** 2 + (y - down * share) ** 2 + swell ** 2;
}
