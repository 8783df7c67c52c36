import { along, distance, inflate, type Point, type Rect } from '../../painting/geometry.js';
import { CLEARANCE } from '../graph/routes.js';
import { beyond, gapOn, type Terminal } from './terminals.js';

/** What a corner and a way through a shape cost, as lengths of line. */
const [CORNER_COST, CROSSING_COST] = [30, 1e9];
/** Coordinates that differ by less are level. */
const DUST = 0.01;

/** How an elbow route is to keep clear of things. */
export interface Clearing {
  /** How far it stays from its shapes, where there is room. */
  readonly margin: number;
  /** How far its ends are shifted. Its middle moves as far, so that neighbours nest. */
  readonly lane: number;
}

/**
 * The corners of an upright route between two terminals that goes round both their shapes. Between
 * the two stubs, three segments always suffice, and the middle one has only five places to be.
 */
export function elbowBetween(a: Terminal, b: Terminal, { margin, lane }: Clearing): Point[] {
  const [from, to] = [stubOf(a, b, margin), stubOf(b, a, margin)];
  let [best, least] = [[a, b] as Point[], Infinity];
  const isUpright = (a.side ?? b.side)?.x === 0 || (!a.side && !b.side && isSteep(a, b));
  for (const axis of isUpright ? (['y', 'x'] as const) : (['x', 'y'] as const)) {
    const [length, across] = axis === 'x' ? (['width', 'y'] as const) : (['height', 'x'] as const);
    const low = Math.min(a.box[axis], b.box[axis]);
    const high = Math.max(a.box[axis] + a.box[length], b.box[axis] + b.box[length]);
    const gap = gapOn(axis, a.box, b.box);
    const nesting = lane * Math.sign(to[across] - from[across]) * Math.sign(to[axis] - from[axis]);
    const room = Math.max(0, gap / 2 - margin);
    const middle =
      Math.max(a.box[axis], b.box[axis]) - gap / 2 - Math.max(-room, Math.min(room, nesting));
    for (const at of [middle, from[axis], to[axis], low - margin, high + margin]) {
      const [first, second] =
        axis === 'x'
          ? [
              { x: at, y: from.y },
              { x: at, y: to.y },
            ]
          : [
              { x: from.x, y: at },
              { x: to.x, y: at },
            ];
      const route = [a, from, first, second, to, b];
      const cost = costOf(route, a.box, b.box);
      if (cost < least - DUST) [best, least] = [route, cost];
      if (least < CROSSING_COST && at === middle && areFacing(a, b, axis)) return simplified(best);
    }
  }
  return simplified(best);
}

/** An upright route by way of some corners. The first and the last slide to stay level with the ends. */
export function elbowThrough(
  a: Terminal,
  corners: readonly Point[],
  b: Terminal,
  clearing: Clearing,
): Point[] {
  const inner = [...corners];
  const leadIn = (end: Terminal): Point[] => {
    const [first, next] = inner as [Point, Point?];
    const slid =
      next && (isSteep(first, next) ? { x: first.x, y: end.y } : { x: end.x, y: first.y });
    const isAhead =
      slid && (!end.side || (slid.x - end.x) * end.side.x + (slid.y - end.y) * end.side.y > 0);
    if (!isAhead)
      return elbowBetween(end, { ...first, side: null, box: inflate(first, 0) }, clearing);
    inner[0] = slid;
    return [end];
  };
  const head = leadIn(a);
  inner.reverse();
  const tail = leadIn(b);
  return simplified([...head, ...inner.reverse(), ...tail.reverse()]);
}

/** Points with a corner between any two that are not level. */
export function squared(points: readonly Point[]): Point[] {
  return points.flatMap((point, index) => {
    const before = points[index - 1] ?? point;
    const isLevel = Math.min(Math.abs(point.x - before.x), Math.abs(point.y - before.y)) < DUST;
    return isLevel ? point : [{ x: point.x, y: before.y }, point];
  });
}

/** Whether a segment runs more up or down than across. */
export function isSteep(a: Point, b: Point): boolean {
  return Math.abs(a.y - b.y) > Math.abs(a.x - b.x);
}

/** An upright route without the points at which it does not turn. It keeps both ends. */
export function simplified(route: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const { x, y } of route) {
    while (kept.length > 1) {
      const [before, last] = [kept[kept.length - 2] as Point, kept[kept.length - 1] as Point];
      const isInLine =
        Math.abs(before.x - last.x) + Math.abs(last.x - x) < DUST ||
        Math.abs(before.y - last.y) + Math.abs(last.y - y) < DUST;
      if (!isInLine) break;
      kept.pop();
    }
    kept.push({ x, y });
  }
  return kept;
}

/** A route with each corner cut by a curve, in a number of steps. */
export function rounded(route: readonly Point[], radius: number, steps: number): Point[] {
  const line = [route[0] as Point];
  for (let index = 1; index < route.length - 1; index++) {
    const [before, corner, after] = route.slice(index - 1, index + 2) as [Point, Point, Point];
    const [back, on] = [distance(before, corner), distance(corner, after)];
    const cut = Math.min(radius, back / 2, on / 2);
    const from = along(corner, before, cut / (back || 1));
    const to = along(corner, after, cut / (on || 1));
    for (let step = 0; step <= steps; step++) {
      const share = step / steps;
      line.push(along(along(from, corner, share), along(corner, to, share), share));
    }
  }
  line.push(route.at(-1) as Point);
  return line;
}

function areFacing(a: Terminal, b: Terminal, axis: 'x' | 'y'): boolean {
  const way = Math.sign(b[axis] - a[axis]);
  return a.side?.[axis] === way && b.side?.[axis] === -way;
}

/** Where a route may first turn. In a narrow gap, that is halfway to the other shape. */
function stubOf(end: Terminal, other: Terminal, margin: number): Point {
  const { side, box } = end;
  if (!side) return end;
  const axis = side.x === 0 ? 'y' : 'x';
  const gap = gapOn(axis, box, other.box);
  const isInTheWay = gap > 0 && (other.box[axis] - box[axis]) * side[axis] > 0;
  return beyond(
    box,
    end,
    side,
    isInTheWay ? Math.max(CLEARANCE, Math.min(margin, gap / 2)) : margin,
  );
}

function costOf(route: readonly Point[], one: Rect, other: Rect): number {
  let [cost, lastX, lastY] = [0, 0, 0];
  for (let index = 1; index < route.length; index++) {
    const [from, to] = [route[index - 1] as Point, route[index] as Point];
    const [x, y] = [to.x - from.x, to.y - from.y];
    if (Math.abs(x + y) < DUST) continue;
    const onward = x * lastX + y * lastY;
    cost += Math.abs(x + y) + (onward > 0 ? 0 : onward < 0 ? CROSSING_COST : CORNER_COST);
    // A stub starts at the outline, which may lie within the rectangle.
    const isStub = index === 1 || index === route.length - 1;
    if (!isStub && (cuts(from, to, one) || cuts(from, to, other))) cost += CROSSING_COST;
    [lastX, lastY] = [x, y];
  }
  return cost;
}

function cuts(a: Point, b: Point, { x, y, width, height }: Rect): boolean {
  const near = width + height === 0 ? 0 : CLEARANCE - DUST;
  return (
    near > 0 &&
    Math.max(a.x, b.x) > x - near &&
    Math.min(a.x, b.x) < x + width + near &&
    Math.max(a.y, b.y) > y - near &&
    Math.min(a.y, b.y) < y + height + near
  );
}
