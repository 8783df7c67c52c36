import { clamp, inflate, union, type Point, type Rect } from '../../painting/geometry.js';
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
export function elbowBetween(a: Terminal, b: Terminal, clearing: Clearing): Point[] {
  const isUpright = (a.side ?? b.side)?.x === 0 || (!a.side && !b.side && isSteep(a, b));
  const usual = isUpright ? 'y' : 'x';
  // Most ends face each other across a gap, and a drag asks for many such routes at each step.
  if (areFacing(a, b, usual))
    return simplified(across(usual, a, middleOn(usual, a, b, clearing), b));

  const { margin } = clearing;
  const [from, to] = [stubOf(a, b, margin), stubOf(b, a, margin)];
  const both = union([a.box, b.box]) as Rect;
  let [best, least] = [[a, b] as Point[], Infinity];
  for (const axis of [usual, isUpright ? 'x' : 'y'] as const) {
    const [low, high] = [both[axis], both[axis] + (axis === 'x' ? both.width : both.height)];
    for (const at of [
      middleOn(axis, a, b, clearing),
      from[axis],
      to[axis],
      low - margin,
      high + margin,
    ]) {
      const route = [a, ...across(axis, from, at, to), b];
      const cost = costOf(route, a.box, b.box);
      if (cost < least - DUST) [best, least] = [route, cost];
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
      const before = kept[kept.length - 2] as Point;
      const last = kept[kept.length - 1] as Point;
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

function areFacing(a: Terminal, b: Terminal, axis: 'x' | 'y'): boolean {
  const way = Math.sign(b.box[axis] - a.box[axis]);
  const hasRoom = gapOn(axis, a.box, b.box) > 2 * CLEARANCE;
  return hasRoom && a.side?.[axis] === way && b.side?.[axis] === -way;
}

/** Three segments from one point to another, whose middle one crosses an axis `at` a place. */
function across(axis: 'x' | 'y', from: Point, at: number, to: Point): Point[] {
  return axis === 'x'
    ? [from, { x: at, y: from.y }, { x: at, y: to.y }, to]
    : [from, { x: from.x, y: at }, { x: to.x, y: at }, to];
}

/** The middle of the gap between two shapes, moved aside by the lane as far as there is room. */
function middleOn(axis: 'x' | 'y', a: Terminal, b: Terminal, { margin, lane }: Clearing): number {
  const gap = gapOn(axis, a.box, b.box);
  // Lanes may eat into the margin, which is wider than a head needs.
  const room = Math.max(0, gap / 2 - 0.7 * margin);
  const nesting = lane * Math.sign(b.x - a.x) * Math.sign(b.y - a.y);
  return Math.max(a.box[axis], b.box[axis]) - gap / 2 - clamp(nesting, -room, room);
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
