import type { Snip } from '../../snips/snip.js';
import { placed, type Placement } from '../model/placement.js';
import { MOST_BENDS } from './connector-data.js';
import {
  build,
  findCourse,
  isConnectable,
  looseAt,
  planOf,
  type Board,
  type End,
} from './plans.js';
import { UPRIGHT } from './terminals.js';

/** An edge as it looks now, but loose at each end whose snip is not copied. */
export function loosened(
  board: Board,
  edge: Snip,
  isCopied: (anchor: Snip) => boolean,
): Placement | undefined {
  if (!isConnectable(board, edge)) return undefined;
  const plan = planOf(board, edge);
  if (!plan.kind.allowsLooseEnds) return undefined;
  const kept = (end: End): End => (end.snip && isCopied(end.snip) ? end : looseAt(end.point));
  const { line } = findCourse(board, edge);
  const isLoop = plan.start.snip === plan.end.snip && plan.points.length === 0;
  const isElbow = plan.data.route === 'elbow';
  // Without its snips, only bend points can keep the shape of an elbow or a loop.
  const stride = isElbow ? 1 : Math.ceil(line.length / 6);
  const traced = line.filter(
    (_, index) => index % stride === 0 && index > 0 && index < line.length - 1,
  );
  const { snip, frame } = build(
    {
      ...plan,
      start: kept(plan.start),
      end: kept(plan.end),
      points: (isElbow || isLoop) && traced.length <= MOST_BENDS ? traced : plan.points,
      data: isLoop && !isElbow ? { ...plan.data, route: 'curved' } : plan.data,
    },
    edge.id,
  );
  const { z, traits } = board.content.rawIndex.get(edge).placement;
  return placed(snip, snip.data, { ...frame, z, traits: { ...traits, ...UPRIGHT } });
}
