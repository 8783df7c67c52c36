import {
  centerOf,
  clamp,
  distance,
  inflate,
  type Point,
  type Rect,
} from '../../painting/geometry.js';
import { extentOf, toPosed, toUpright, type Posed } from '../../painting/pose.js';
import { covers, isFramed } from '../../snips/placing.js';
import type { PlacedSnip } from '../../snips/snip.js';
import { CLEARANCE, crossing } from '../graph/routes.js';
import type { ConnectorData, Fractions } from './connector-data.js';
import { depthsOf } from './outline-depths.js';

/** An end of a connector, before its route is known. */
export interface Tie {
  /** The snip that it is attached to. */
  readonly node: PlacedSnip | null;
  readonly port: Point | null;
  readonly shift: number;
  /** What it aims at: its port, the middle of its snip, or where it lies loose. */
  readonly aim: Point;
  /** What a route must go round. */
  readonly box: Rect;
}

/** Where a route ends, and the side by which it leaves there. At a loose end any side will do. */
export interface Terminal extends Point {
  readonly side: Point | null;
  readonly box: Rect;
}

/** The sides of a shape, each as one step outwards. */
export const SIDES: Readonly<Record<'up' | 'right' | 'down' | 'left', Point>> = {
  up: { x: 0, y: -1 },
  right: { x: 1, y: 0 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
};

/** Takes the turn off a frame whose points have been placed afresh. */
export const UPRIGHT = { angle: 0, flipX: false, flipY: false } as const;

/** The ports of a connector that leaves by a side and arrives by the opposite one, or else none. */
export function portsAlong(side: Point | null): Pick<ConnectorData, 'startPort' | 'endPort'> {
  const portAt = (reach: number): Point | null => side && stepped({ x: 0.5, y: 0.5 }, side, reach);
  return { startPort: portAt(0.5), endPort: portAt(-0.5) };
}

/** Where some fractions of a rectangle are shown. */
export function pointIn(rect: Posed, { x, y }: Point): Point {
  return toPosed({ x: rect.x + x * rect.width, y: rect.y + y * rect.height }, rect);
}

/** The fractions of a rectangle that are shown nearest to a point. */
export function fractionsOf(rect: Posed, point: Point): Fractions {
  const { x, y } = toUpright(point, rect);
  const share = (part: number, whole: number): number =>
    whole === 0 ? 0 : clamp(Math.round((part / whole) * 1e7) / 1e7, 0, 1);
  return { x: share(x - rect.x, rect.width), y: share(y - rect.y, rect.height) };
}

/** An end that is attached to nothing. */
export function looseTie(aim: Point): Tie {
  return { node: null, port: null, shift: 0, aim, box: inflate(aim, 0) };
}

/** An end on a snip. */
export function tieTo(node: PlacedSnip, port: Point | null, shift = 0): Tie {
  const { bounds } = node;
  const aim = port ? pointIn(bounds, port) : centerOf(bounds);
  return { node, port, shift, aim, box: extentOf(bounds) };
}

/** The side that is nearest to a direction. */
export function sideAlong(x: number, y: number): Point {
  if (Math.abs(x) >= Math.abs(y)) return x < 0 ? SIDES.left : SIDES.right;
  return y < 0 ? SIDES.up : SIDES.down;
}

/** The side on which a port is shown. */
export function sideOfPort({ node, port }: Pick<Tie, 'node' | 'port'>): Point | null {
  if (!node || !port) return null;
  const own = sideAlong(port.x - 0.5, port.y - 0.5);
  const middle = centerOf(node.bounds);
  const shown = toPosed(stepped(middle, own, 1), node.bounds);
  return sideAlong(shown.x - middle.x, shown.y - middle.y);
}

/** The room between two rectangles on an axis. It is negative where they overlap. */
export function gapOn(axis: 'x' | 'y', a: Rect, b: Rect): number {
  const length = axis === 'x' ? 'width' : 'height';
  return Math.max(b[axis] - a[axis] - a[length], a[axis] - b[axis] - b[length]);
}

/** The side of one rectangle that faces another across the wider gap. */
export function sideFacing(own: Rect, other: Rect): Point {
  if (gapOn('x', own, other) >= gapOn('y', own, other))
    return other.x + other.width / 2 < own.x + own.width / 2 ? SIDES.left : SIDES.right;
  return other.y + other.height / 2 < own.y + own.height / 2 ? SIDES.up : SIDES.down;
}

/** A point some way towards a side. */
export function stepped({ x, y }: Point, side: Point, length: number): Point {
  return { x: x + side.x * length, y: y + side.y * length };
}

/** The point level with another that lies a margin beyond a rectangle's side. */
export function beyond(box: Rect, { x, y }: Point, side: Point, margin: number): Point {
  return side.x === 0
    ? { x, y: side.y < 0 ? box.y - margin : box.y + box.height + margin }
    : { x: side.x < 0 ? box.x - margin : box.x + box.width + margin, y };
}

/** Where a route that leaves by a side meets the outline, a `shift` along that side. */
export function terminalOf(tie: Tie, side: Point, shift: number = tie.shift): Terminal {
  const { node, aim, box } = tie;
  if (!node) return { x: aim.x, y: aim.y, side: null, box };
  const middle = centerOf(box);
  const inner =
    side.x === 0
      ? { x: clamp(aim.x + shift, box.x, box.x + box.width), y: middle.y }
      : { x: middle.x, y: clamp(aim.y + shift, box.y, box.y + box.height) };
  const outer = beyond(box, inner, side, CLEARANCE);
  const aside = side.x === 0 ? inner.x - middle.x : inner.y - middle.y;
  const depths = depthsOf(node);
  const key = Math.round(aside * 100) * 8 + side.x + 2 * side.y;
  let depth = depths.get(key);
  if (depth === undefined) {
    // Most shapes reach the sides of their rectangles, and then there is nothing to search for.
    const isFlush = covers(node.snip, stepped(outer, side, -CLEARANCE - 0.5), node.bounds);
    depth = isFlush ? 0 : Math.round(distance(outer, crossing(inner, outer, node)) * 4) / 4;
    depths.set(key, depth);
  }
  return { x: outer.x - side.x * depth, y: outer.y - side.y * depth, side, box };
}

/** The ports that a snip offers: where its outline crosses its axes, from the top and clockwise. */
export function portsOf(node: PlacedSnip): Point[] {
  // A line's own points say where its outline is, and may be turned within its bounds.
  if (isFramed(node.snip)) return [];
  const { x, y, width, height } = node.bounds;
  const bounds = { x, y, width, height };
  const upright = tieTo({ snip: node.snip, bounds }, null);
  return Object.values(SIDES).map((side) => {
    const port = fractionsOf(bounds, stepped(terminalOf(upright, side), side, -CLEARANCE));
    return { x: Math.round(port.x * 100) / 100, y: Math.round(port.y * 100) / 100 };
  });
}
