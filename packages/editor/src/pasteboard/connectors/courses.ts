import { curveThrough } from '../../painting/curves.js';
import { inflate, type Point } from '../../painting/geometry.js';
import type { Posed } from '../../painting/pose.js';
import { covers } from '../../snips/placing.js';
import type { PlacedSnip } from '../../snips/snip.js';
import { CLEARANCE, curveBetween, leaving, routeBetween } from '../graph/routes.js';
import type { WholeData } from './connector-data.js';
import { rounded, sweepBetween } from './curves.js';
import { elbowBetween, elbowThrough, isSteep, squared } from './elbows.js';
import { reachOf } from './heads.js';
import {
  gapOn,
  looseTie,
  pointIn,
  sideFacing,
  sideOfPort,
  SIDES,
  stepped,
  terminalOf,
  tieTo,
  type Terminal,
  type Tie,
} from './terminals.js';

/** The way that a connector takes, on the pasteboard. */
export interface Course {
  readonly start: Tie;
  readonly end: Tie;
  /** Its bend points. */
  readonly points: readonly Point[];
  /** From tip to tip. The corners of an elbow are still sharp. */
  readonly line: readonly Point[];
  /** The sides that it leaves its snips by, if its route chooses them. */
  readonly sides?: readonly [Point | null, Point | null];
}

/** The least that an elbow stays from its shapes. */
const MARGIN = 20;

/** Works out where a connector runs. */
export function courseOf(data: WholeData, anchors: readonly PlacedSnip[], frame: Posed): Course {
  const from = anchors.length === 1 && data.looseEnd === 'start' ? undefined : anchors[0];
  const to = anchors[from ? 1 : 0];
  const start = from
    ? tieTo(from, data.startPort, data.startShift)
    : looseTie(pointIn(frame, data.startPoint));
  const end = to ? tieTo(to, data.endPort, data.endShift) : looseTie(pointIn(frame, data.endPoint));
  const points = data.points.map((point) => pointIn(frame, point));
  const isLoop = from !== undefined && from.snip === to?.snip;

  if (data.route !== 'elbow' && (points.length > 0 || (data.route === 'straight' && !isLoop)))
    return { start, end, points, line: lineThrough(data, start, points, end) };
  if (data.route !== 'elbow' && isLoop && !start.port && !end.port)
    return { start, end, points, line: routeBetween(from, from, data.bend) };

  const corners = squared(points);
  const [a, b] =
    corners.length > 0
      ? [terminalFor(start, corners), terminalFor(end, corners.toReversed())]
      : terminalsOf(start, end);
  const sides = [a.side, b.side] as const;
  if (data.route === 'curved' && !isLoop)
    return { start, end, points, sides, line: sweepBetween(a, b) };
  const { strokeWidth, startHead, endHead } = data;
  const heads = Math.max(reachOf(startHead, strokeWidth), reachOf(endHead, strokeWidth));
  const clearing = {
    margin: Math.max(MARGIN, heads + 11) + (isLoop ? 8 + Math.abs(data.bend) / 2 : 0),
    lane: Math.abs(start.shift) > Math.abs(end.shift) ? start.shift : end.shift,
  };
  const line =
    corners.length > 0 ? elbowThrough(a, corners, b, clearing) : elbowBetween(a, b, clearing);
  return { start, end, points, sides, line: data.route === 'elbow' ? line : rounded(line, 24, 8) };
}

/** A line that ends at a port on an outline, and is otherwise cut off where it meets one. */
function lineThrough(data: WholeData, start: Tie, points: readonly Point[], end: Tie): Point[] {
  const [first, last] = [tipOnOutline(start), tipOnOutline(end)];
  const [a, b] = [first ?? start.aim, last ?? end.aim];
  let line =
    points.length === 0
      ? curveBetween(a, b, data.bend)
      : data.route === 'curved'
        ? curveThrough([a, ...points, b], { tolerance: 0.1 })
        : [a, ...points, b];
  if (start.node && !first) line = leaving(line, start.node);
  return end.node && !last ? leaving(line.reverse(), end.node).reverse() : line;
}

function tipOnOutline(tie: Tie): Point | null {
  const side = sideOfPort(tie);
  if (!side || !tie.node) return null;
  const tip = stepped(tie.aim, side, CLEARANCE);
  if (covers(tie.node.snip, tip, tie.node.bounds)) return null;
  return tie.shift === 0 ? tip : terminalOf(tie, side);
}

/** Chooses the sides of the ends that have no port. */
function terminalsOf(start: Tie, end: Tie): [Terminal, Terminal] {
  const [given, taken] = [sideOfPort(start), sideOfPort(end)];
  const isCrowded =
    start.node &&
    end.node &&
    gapOn('x', start.box, end.box) < 8 &&
    gapOn('y', start.box, end.box) < 8;
  if (isCrowded) {
    const first = given ?? (taken === SIDES.right ? SIDES.up : SIDES.right);
    const last = taken ?? (first === SIDES.up ? SIDES.right : SIDES.up);
    return [terminalOf(start, first), terminalOf(end, last)];
  }
  const first = given ?? sideFacing(start.box, taken ? inflate(end.aim, 0) : end.box);
  const last = taken ?? sideFacing(end.box, given ? inflate(start.aim, 0) : start.box);
  const [a, b] = [terminalOf(start, first), terminalOf(end, last)];
  if (first.x !== -last.x || first.y !== -last.y) return [a, b];
  // An end that nothing holds in place slides a little, where that saves a jog.
  const [axis, length] = first.x === 0 ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const jog = b[axis] - a[axis];
  const slides = ({ node, port, shift, box }: Tie): boolean =>
    node !== null && !port && shift === 0 && jog !== 0 && Math.abs(jog) <= box[length] / 4;
  if (slides(end)) return [a, terminalOf(end, last, -jog)];
  return [slides(start) ? terminalOf(start, first, jog) : a, b];
}

/** An end without a port leaves square to the nearest segment, if that passes its snip by. */
function terminalFor(tie: Tie, [first, next]: readonly Point[]): Terminal {
  const corner = inflate(first as Point, 0);
  const axis = next && (isSteep(corner, next) ? 'x' : 'y');
  const level = axis === 'x' ? { ...corner, y: tie.aim.y } : { ...corner, x: tie.aim.x };
  const goal = axis && gapOn(axis, tie.box, corner) > 0 ? level : corner;
  return terminalOf(tie, sideOfPort(tie) ?? sideFacing(tie.box, goal));
}
