import { along, clamp, distance, type Point } from '../../painting/geometry.js';
import { sample } from '../graph/routes.js';
import { sideAlong, stepped, type Terminal } from './terminals.js';

/** A curve that leaves each of two terminals square to its side. */
export function sweepBetween(a: Terminal, b: Terminal): Point[] {
  const control = (end: Terminal, other: Terminal): Point => {
    const [x, y] = [other.x - end.x, other.y - end.y];
    const side = end.side ?? sideAlong(x, y);
    const ahead = x * side.x + y * side.y;
    // An end that faces away needs room to turn in.
    const least = clamp(distance(a, b) / (ahead > 0 ? 4 : 1.5), 0, 140);
    return stepped(end, side, Math.max(ahead / 2, least));
  };
  const [first, second] = [control(a, b), control(b, a)];
  return sample((share) => bezierAt([a, first, second, b], share));
}

/** The point halfway along a line, or else the middle of the segment that holds it. */
export function halfwayAlong(line: readonly Point[], isBySegment = false): Point {
  const lengths = line.map((point, index) => distance(line[index - 1] ?? point, point));
  let left = lengths.reduce((sum, length) => sum + length) / 2;
  for (const [index, length] of lengths.entries()) {
    if (length > 0 && left <= length)
      return along(
        line[index - 1] as Point,
        line[index] as Point,
        isBySegment ? 0.5 : left / length,
      );
    left -= length;
  }
  return line[0] as Point;
}

/** The middle of each segment of a line. */
export function middlesOf(line: readonly Point[]): Point[] {
  return line.slice(1).map((to, index) => along(line[index] as Point, to, 0.5));
}

function bezierAt([a, b, c, d]: readonly [Point, Point, Point, Point], share: number): Point {
  const rest = 1 - share;
  const [p, q, r, s] = [rest ** 3, 3 * rest ** 2 * share, 3 * rest * share ** 2, share ** 3];
  return { x: p * a.x + q * b.x + r * c.x + s * d.x, y: p * a.y + q * b.y + r * c.y + s * d.y };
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
