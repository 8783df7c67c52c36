import type { Point } from '../../painting/geometry.js';
import { MOST_EXTENT } from '../../snips/limits.js';
import type { Snip } from '../../snips/snip.js';
import { revising } from '../model/board-edits.js';
import type { Replacement } from '../model/pasteboard-change.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { ENDS, MOST_SHIFT, type EndName } from './connector-data.js';
import type { ConnectorSnip } from './connector-snip.js';
import { findCourse, isConnector } from './plans.js';
import { sideOfPort } from './terminals.js';

/** An end of a connector, among others that would lie at the same place. */
interface Crowded {
  readonly edge: ConnectorSnip;
  readonly name: EndName;
  /** How far along the side it is heading. */
  readonly bearing: number;
  /** How far from its place the side lets it go. */
  readonly room: number;
}

type Shifts = Map<Snip, Partial<Record<`${EndName}Shift`, number>>>;

/** How far apart ends lie, where there is room. */
const SPACING = 16;

/**
 * What moves apart the ends that share a port or a side, on the snips that an edit has touched. The
 * shifts are stored, so that a connector's route still depends on nothing but its own two snips.
 */
export function spreading(board: Pasteboard, edit: readonly Replacement[]): Replacement[] {
  const index = board.content.rawIndex;
  const ids = new Set<string>();
  for (const { before, after } of edit) {
    const { snip } = before ?? after;
    if (isConnector(snip)) for (const id of snip.anchors) ids.add(id);
    // A snip that moves changes the bearings at the far ends of its connectors too.
    for (const { snip: edge } of index.dependentsOf(snip))
      if (isConnector(edge)) for (const id of edge.anchors) ids.add(id);
  }
  const shifts: Shifts = new Map();
  for (const id of ids) {
    const node = board.findSnip(id);
    for (const crowd of node ? crowdsOn(board, node) : []) spread(crowd, shifts);
  }
  return revising(
    index,
    Array.from(shifts, ([edge, data]) => [edge, { data }]),
  );
}

function crowdsOn(board: Pasteboard, node: Snip): Iterable<Crowded[]> {
  const crowds = new Map<string, Crowded[]>();
  for (const edge of board.getDependents(node).filter(isConnector)) {
    const course = findCourse(board, edge);
    for (const [at, name] of ENDS.entries()) {
      const [tie, other] = at === 0 ? [course.start, course.end] : [course.end, course.start];
      if (tie.node?.snip !== node) continue;
      const side: Point | null = course.sides?.[at] ?? sideOfPort(tie);
      const [axis, length] = side?.x === 0 ? (['x', 'width'] as const) : (['y', 'height'] as const);
      const [place, low] = [tie.aim[axis], tie.box[axis]];
      // A loop heads for its other side, and a larger one lies around a smaller.
      const bearing =
        other.node?.snip === node && course.points.length === 0
          ? (course.sides?.[1 - at]?.[axis] ?? 0) * (MOST_EXTENT - Math.abs(edge.data.bend))
          : (course.points.at(-at) ?? other.aim)[axis] - place;
      const room = side ? 0.8 * Math.min(place - low, low + tie.box[length] - place) : 0;
      const key = side ? `${side.x} ${side.y} ${Math.round(place)}` : 'none';
      const crowd = crowds.get(key) ?? [];
      crowd.push({ edge, name, bearing, room });
      crowds.set(key, crowd);
    }
  }
  return crowds.values();
}

/** Ends lie in the order of their bearings, so that none cross. One that runs straight on stays so. */
function spread(crowd: Crowded[], shifts: Shifts): void {
  crowd.sort((a, b) => a.bearing - b.bearing || (a.edge.id < b.edge.id ? -1 : 1));
  const level = crowd.flatMap(({ bearing }, at) => (Math.abs(bearing) < 1 ? at : []));
  const middle = level.length === 1 ? (level[0] as number) : (crowd.length - 1) / 2;
  const most = Math.max(1 / 2, middle, crowd.length - 1 - middle);
  for (const [at, { edge, name, room }] of crowd.entries()) {
    const step = Math.min(SPACING, Math.min(room, MOST_SHIFT) / most);
    const shift = Math.round((at - middle) * step * 10) / 10 + 0;
    const key = `${name}Shift` as const;
    if (shift !== edge.data[key]) shifts.set(edge, { ...shifts.get(edge), [key]: shift });
  }
}
