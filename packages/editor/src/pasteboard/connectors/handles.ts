import { along, distance, type Point } from '../../painting/geometry.js';
import { MOST_BENDS, type EndName } from './connector-data.js';
import { halfwayAlong, middlesOf } from './curves.js';
import { isSteep, simplified } from './elbows.js';
import type { Plan } from './plans.js';

/** A part of a connector that the user can take hold of. */
export type Handle = EndHandle | InnerHandle;

/** One of its ends. */
export interface EndHandle extends Point {
  readonly role: EndName;
}

/** A bend point, the gap in which another would go, or a segment of an elbow. */
export interface InnerHandle extends Point {
  readonly role: 'point' | 'gap' | 'segment';
  /** The stretch of line that it stands for, between the points that it is drawn into line with. */
  readonly span: readonly [Point, Point];
  readonly levels: readonly Point[];
  movedTo(point: Point): Plan;
  removed(): Plan;
}

/** How much of an elbow's first or last segment stays behind when the rest is moved. */
const STUB = 20;

/** The handles of a connector that runs along a line, from its start to its end. */
export function handlesOf(plan: Plan, line: readonly Point[]): Handle[] {
  return [
    { ...plan.start.point, role: 'start' },
    ...(plan.data.route === 'elbow' ? segmentsOf(plan, line) : bendsOf(plan, line)),
    { ...plan.end.point, role: 'end' },
  ];
}

/** Whether a handle is not that of an end. */
export function isInner(handle: Handle): handle is InnerHandle {
  return handle.role !== 'start' && handle.role !== 'end';
}

/** Whichever of some points is nearest to another. */
export function nearestTo<Each extends Point>(goal: Point, all: readonly Each[]): Each {
  return all.reduce((best, each) => (distance(each, goal) < distance(best, goal) ? each : best));
}

function bendsOf(plan: Plan, line: readonly Point[]): InnerHandle[] {
  const { start, end, points, data } = plan;
  // A loop is made larger by dragging it, and one bend point would fold it flat.
  if (points.length === 0 && start.snip && start.snip === end.snip) return [];
  const isBowed = points.length === 0 && data.bend !== 0;
  const through = (others: readonly Point[]): Plan => ({
    ...plan,
    points: others,
    data: { ...data, bend: 0, route: isBowed ? 'curved' : data.route },
  });
  const stops = [start.point, ...points, end.point];
  // Between many points a curve is all but straight, and searching it would take long.
  const isCurved = data.route === 'curved' && points.length < 50;
  const samples = middlesOf(line);
  const middleOf = (from: Point, to: Point): Point => {
    if (points.length === 0) return halfwayAlong(line);
    const middle = along(from, to, 0.5);
    return isCurved ? nearestTo(middle, samples) : middle;
  };
  return stops.slice(1).flatMap((to, index) => {
    const [from, after] = [stops[index] as Point, stops[index + 2]];
    const gap: InnerHandle = {
      ...middleOf(from, to),
      role: 'gap',
      span: [from, to],
      levels: [from, to],
      movedTo: (point) => through(points.toSpliced(index, 0, point)),
      removed: () => plan,
    };
    const bend: InnerHandle | undefined = after && {
      ...to,
      role: 'point',
      span: [from, after],
      levels: [from, after],
      movedTo: (point) => through(points.with(index, point)),
      removed: () => through(points.toSpliced(index, 1)),
    };
    return [...(points.length < MOST_BENDS ? [gap] : []), ...(bend ? [bend] : [])];
  });
}

function segmentsOf(plan: Plan, line: readonly Point[]): InnerHandle[] {
  if (line.length > MOST_BENDS - 2) return [];
  return line.slice(1).map((to, index) => {
    const from = line[index] as Point;
    const stub = Math.min(1 / 3, STUB / distance(from, to));
    const [isFirst, isLast] = [index === 0, index === line.length - 2];
    const [p, q] = [isFirst ? along(from, to, stub) : from, isLast ? along(to, from, stub) : to];
    const before = isFirst ? [from, p] : line.slice(0, index);
    const after = isLast ? [q, to] : line.slice(index + 2);
    const axis = isSteep(from, to) ? 'x' : 'y';
    return {
      ...along(from, to, 0.5),
      role: 'segment',
      span: [from, to],
      levels: [before.at(-1) as Point, after[0] as Point],
      movedTo(point) {
        const moved = [p, q].map((corner) => ({ ...corner, [axis]: point[axis] }));
        return { ...plan, points: simplified([...before, ...moved, ...after]).slice(1, -1) };
      },
      removed: () => ({ ...plan, points: [] }),
    };
  });
}
