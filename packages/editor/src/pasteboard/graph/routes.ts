import {
  along,
  around,
  centerOf,
  clamp,
  distance,
  inflate,
  intersects,
  union,
  type Point,
  type Rect,
  type Size,
} from '../../painting/geometry.js';
import { covers } from '../../snips/placing.js';
import type { PlacedSnip } from '../../snips/snip.js';

/** How far an edge keeps from its nodes. */
export const CLEARANCE = 3;
const CURVE_STEPS = 32;
const LOOP_RADIUS = 20;
/** Any further from its edge, a label would no longer seem to belong to it. */
const MOST_STRAY = 40;

/** The points of an edge from one node's outline to another's. A `bend` moves its middle aside. */
export function routeBetween(from: PlacedSnip, to: PlacedSnip, bend: number): Point[] {
  const points =
    from.snip === to.snip
      ? loopOn(from, bend)
      : curveBetween(centerOf(from.bounds), centerOf(to.bounds), bend);
  return leaving(leaving(points, from).reverse(), to).reverse();
}

/** The bend that takes the middle of an edge as near to a point as it can go. */
export function bendThrough(from: PlacedSnip, to: PlacedSnip, point: Point): number {
  const [a, b] = [centerOf(from.bounds), centerOf(to.bounds)];
  if (from.snip === to.snip)
    return Math.max(0, distance(cornerOf(from), point) / 1.5 - LOOP_RADIUS);
  return ((point.x - a.x) * (b.y - a.y) - (point.y - a.y) * (b.x - a.x)) / (distance(a, b) || 1);
}

/** What the label of an edge must not hide: its heads, which reach `head` from its tips, and its nodes. */
export interface Surroundings {
  readonly route: readonly Point[];
  readonly head: number;
  readonly nodes: readonly Rect[];
}

/** Where a label lies: across the middle of a route, or beside it if it would hide a head there. */
export function labelAt(middle: Point, size: Size, { route, head, nodes }: Surroundings): Rect {
  const [first, last] = [route[0] ?? middle, route.at(-1) ?? middle];
  const across = around(middle, size);
  const hides = (tip: Point): boolean => intersects(across, inflate(tip, head));
  if (size.width === 0 || head === 0 || !(hides(first) || hides(last))) return across;
  const isLevel = Math.abs(last.x - first.x) >= Math.abs(last.y - first.y);
  const beside = (rects: readonly Rect[]): Rect => {
    const { x, y, width } = union(rects) as Rect;
    return isLevel ? { ...across, y: y - 1 - size.height } : { ...across, x: x + width + 1 };
  };
  const heads = [first, middle, last].map((point) => inflate(point, head / 2));
  const near = beside(heads);
  const clear = beside([...heads, ...nodes.filter((node) => intersects(node, near))]);
  return distance(near, clear) <= MOST_STRAY ? clear : near;
}

/** Where the label of a loop lies: above it, as it would hide it. */
export function labelOver(route: readonly Point[], size: Size): Rect {
  const top = route.reduce((best, point) => (point.y < best.y ? point : best));
  return around({ x: top.x, y: top.y - size.height / 2 - 3 }, size);
}

/** How far a point is from a route. */
export function distanceTo(route: readonly Point[], point: Point): number {
  const distances = route.map((b, index) => {
    const a = route[index - 1] ?? b;
    const share =
      ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / (distance(a, b) ** 2 || 1);
    return distance(point, along(a, b, clamp(share, 0, 1)));
  });
  return Math.min(...distances);
}

/** The length of a plain arrowhead, by which all heads are measured. */
export function headLength(strokeWidth: number): number {
  return 6 + 2 * strokeWidth;
}

/** The triangle at the end of a route. */
export function arrowheadOf(route: readonly Point[], length: number): Point[] {
  const tip = route.at(-1) as Point;
  const behind = route.findLast((point) => distance(point, tip) >= length * 0.7) ?? route[0] ?? tip;
  const base = along(tip, behind, length / (distance(tip, behind) || 1));
  const [x, y] = [(tip.y - base.y) * 0.42, (base.x - tip.x) * 0.42];
  return [tip, { x: base.x + x, y: base.y + y }, { x: base.x - x, y: base.y - y }];
}

/** A line between two points, whose middle lies `bend` to the left. */
export function curveBetween(a: Point, b: Point, bend: number): Point[] {
  if (bend === 0) return [a, along(a, b, 0.5), b];
  const middle = along(a, b, 0.5);
  const aside = (2 * bend) / (distance(a, b) || 1);
  const control = { x: middle.x + (b.y - a.y) * aside, y: middle.y - (b.x - a.x) * aside };
  return sample((share) => along(along(a, control, share), along(control, b, share), share));
}

/** Where the line from a node's middle to its top right corner leaves it. */
function cornerOf(node: PlacedSnip): Point {
  const { x, y, width } = node.bounds;
  return crossing(
    centerOf(node.bounds),
    { x: x + width + 2 * CLEARANCE, y: y - 2 * CLEARANCE },
    node,
  );
}

/** A circle that starts and ends inside the node. */
function loopOn(node: PlacedSnip, bend: number): Point[] {
  const corner = cornerOf(node);
  const radius = LOOP_RADIUS + Math.abs(bend);
  const inward = { x: -Math.SQRT1_2, y: Math.SQRT1_2 };
  const center = { x: corner.x - inward.x * (radius - 14), y: corner.y - inward.y * (radius - 14) };
  return sample((share) => {
    const angle = Math.atan2(inward.y, inward.x) + share * 2 * Math.PI;
    return { x: center.x + radius * Math.cos(angle), y: center.y + radius * Math.sin(angle) };
  });
}

/** Enough points of a curve for it to look smooth. */
export function sample(pointAt: (share: number) => Point): Point[] {
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => pointAt(step / CURVE_STEPS));
}

/** The part of a route from where it leaves a node. It keeps at least two points. */
export function leaving(points: Point[], node: PlacedSnip): Point[] {
  const first = points.findIndex((point) => !isInside(point, node));
  if (first <= 0) return points;
  return [
    crossing(points[first - 1] as Point, points[first] as Point, node),
    ...points.slice(first),
  ];
}

/** Halving finds the outline of any kind of snip from its hit test alone. */
export function crossing(inside: Point, outside: Point, node: PlacedSnip): Point {
  let [inner, outer] = [inside, outside];
  while (distance(inner, outer) > 0.25) {
    const middle = along(inner, outer, 0.5);
    if (isInside(middle, node)) inner = middle;
    else outer = middle;
  }
  return outer;
}

function isInside(point: Point, { snip, bounds }: PlacedSnip): boolean {
  return covers(snip, point, bounds, CLEARANCE);
}
