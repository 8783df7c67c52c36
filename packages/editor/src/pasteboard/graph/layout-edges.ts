import { simplify } from '../../painting/curves.js';
import type { Point } from '../../painting/geometry.js';
import type { Snip } from '../../snips/snip.js';
import type { Revision } from '../model/board-edits.js';
import { stepOf } from '../model/commands/command-parts.js';
import type { Pasteboard } from '../model/pasteboard.js';
import type { EdgeSnip } from './edge-snip.js';
import { bendThrough } from './routes.js';

/** The method of an edge with bend points, which gives what replaces them after a layout. */
export const REROUTE: unique symbol = Symbol('reroute');

/** An edge with bend points. */
export interface Reroutable {
  /** `flow` is the way that the ranks run, if the edge runs that way too. */
  [REROUTE](points: readonly Point[], flow: Point | null): Revision;
}

/** An edge, with the way that a layout has left free for it. That is empty if there is none. */
export interface RoutedEdge {
  readonly edge: EdgeSnip;
  readonly route: readonly Point[];
}

/** An edge between neighbouring ranks has a point at each end and one in the middle. */
const SHORT = 3;
/** A way that strays less than this from a straight line needs no bend point. */
const SLIGHT = 12;

/** What fits edges to the new places of their ends. */
export function reroute(
  board: Pasteboard,
  edges: readonly RoutedEdge[],
  direction: 'down' | 'right',
): [Snip, Revision][] {
  return edges.map(({ edge, route }) => {
    const [from, to] = [edge.from, edge.to].map((end) => {
      const snip = end as Snip;
      return { snip, bounds: board.getBounds(snip) };
    });
    const isLong = route.length > SHORT;
    const points = isLong && REROUTE in edge ? simplify(route, SLIGHT).slice(1, -1) : [];
    const axis = direction === 'down' ? 'y' : 'x';
    const isOnward = from && to && to.bounds[axis] > from.bounds[axis];
    const flow = isOnward ? stepOf(direction) : null;
    const revision = REROUTE in edge ? (edge as Reroutable)[REROUTE](points, flow) : {};
    const middle = route[route.length >> 1];
    if (!from || !to || !middle) return [edge, revision];
    const isParallel = board
      .getDependents(from.snip)
      .some((other) => other !== edge && other.anchors.includes(to.snip.id));
    const isBent = points.length === 0 && (isParallel || (isLong && !(REROUTE in edge)));
    const bend = isBent ? Math.round(bendThrough(from, to, middle)) : 0;
    return [edge, { ...revision, data: { ...revision.data, bend } }];
  });
}
