import { distance, encloses, inflate, type Point } from '../../painting/geometry.js';
import { extentOf } from '../../painting/pose.js';
import { covers, hits, isOpen } from '../../snips/placing.js';
import type { Snip } from '../../snips/snip.js';
import { isEdge } from '../graph/edge-snip.js';
import type { Entry } from '../model/board-index.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { tidy } from '../model/tools/move-gesture.js';
import { snap } from '../model/tools/snapping.js';
import type { Pointer, Preview } from '../model/tools/tool.js';
import { looseAt, type End } from './plans.js';
import { pointIn, portsOf } from './terminals.js';

/** How near the pointer must come to a port, or to an outline, in its slacks. */
const REACH = 2;

/** Whether an edge can be attached to a snip. */
export function isNode(snip: Snip): boolean {
  return snip.anchors.length === 0 && !isEdge(snip);
}

/** An end at each of a snip's ports. */
export function endsOn(board: Pasteboard, snip: Snip): End[] {
  const bounds = board.content.index.get(snip).place;
  return portsOf({ snip, bounds }).map((port) => ({ snip, port, point: pointIn(bounds, port) }));
}

/**
 * Where an end goes that is put down at the pointer. A snip that only lies around both ends is
 * passed over, and with the key that copies held, all are.
 */
export function endAt(
  board: Pasteboard,
  pointer: Pointer,
  other?: Pick<End, 'snip' | 'point'>,
): End {
  const reach = REACH * pointer.slack;
  const surrounds = ({ snip, place }: Entry): boolean =>
    other !== undefined &&
    snip !== other.snip &&
    encloses(inflate(extentOf(place), -reach), pointer) &&
    covers(snip, other.point, place);
  const near = (pointer.isCopy ? [] : board.content.index.search(inflate(pointer, 0), reach))
    .filter((entry) => isNode(entry.snip) && !isOpen(entry.snip) && !surrounds(entry))
    .reverse();
  const areaOf = ({ place }: Entry): number => place.width * place.height;
  const { snip } =
    near.find(({ snip, place }) => hits(snip, pointer, place)) ??
    near.find(({ snip, place }) => hits(snip, pointer, place, reach)) ??
    near
      .filter(({ snip, place }) => covers(snip, pointer, place))
      .sort((a, b) => areaOf(a) - areaOf(b))[0] ??
    {};
  if (!snip) return looseAt(snapped(board, pointer));
  const port = endsOn(board, snip).find(({ point }) => distance(point, pointer) <= reach);
  return port ?? { ...looseAt(pointer), snip };
}

/** The pointer's place, drawn into line with some points, or else with the grid and the snips nearby. */
export function snapped(board: Pasteboard, pointer: Pointer, levels: readonly Point[] = []): Point {
  const rect = inflate(pointer, 0);
  const { shift } = snap(board, { rect, pointer, axes: ['x', 'y'], isIgnored: isEdge });
  const on = (axis: 'x' | 'y'): number =>
    levels.find((level) => Math.abs(level[axis] - pointer[axis]) <= pointer.slack)?.[axis] ??
    tidy(pointer[axis] + shift[axis]);
  return { x: on('x'), y: on('y') };
}

/** Marks the snip that an end is on, and shows its ports. */
export function showTarget(
  board: Pasteboard,
  { snip, port }: End,
): Pick<Preview, 'marks' | 'spots'> {
  const spots = (snip ? endsOn(board, snip) : []).map((each) => {
    const isChosen = each.port?.x === port?.x && each.port?.y === port?.y;
    return { ...each.point, look: isChosen ? ('filled' as const) : ('round' as const) };
  });
  return { marks: snip ? [snip] : [], spots };
}
