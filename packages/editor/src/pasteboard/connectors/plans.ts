import type { EditOptions } from '../../base/edit-path.js';
import { boundsOf } from '../../painting/curves.js';
import type { Point, Rect } from '../../painting/geometry.js';
import { accepts } from '../../snips/acceptance.js';
import { kindOf, type Snip, type SnipKind } from '../../snips/snip.js';
import { EdgeSnip } from '../graph/edge-snip.js';
import type { Graph } from '../graph/graph.js';
import { nextBend } from '../graph/new-edges.js';
import { revising, swapping } from '../model/board-edits.js';
import type { Replacement } from '../model/pasteboard-change.js';
import type { Pasteboard } from '../model/pasteboard.js';
import type { Preview } from '../model/tools/tool.js';
import { ENDS, headsOf, USUAL_CONNECTOR, type WholeData } from './connector-data.js';
import { ConnectorSnip, COURSE } from './connector-snip.js';
import { courseOf, type Course } from './courses.js';
import { fractionsOf, UPRIGHT, type Tie } from './terminals.js';

/** A pasteboard that can have connectors. */
export type Board = Pasteboard & Graph;

/** An end of a connector: on a snip, perhaps at a port, or else loose at its point. */
export interface End {
  readonly snip: Snip | null;
  readonly port: Point | null;
  readonly point: Point;
}

/** A connector as it is to be, by places on the pasteboard. These overrule what its `data` says of them. */
export interface Plan {
  readonly kind: typeof ConnectorSnip;
  readonly data: WholeData;
  readonly start: End;
  readonly end: End;
  readonly points: readonly Point[];
}

/** Whether a kind is `ConnectorSnip`, or extends it. */
export function isConnectorKind(kind: SnipKind | null): kind is SnipKind & typeof ConnectorSnip {
  return kind === (ConnectorSnip as SnipKind) || kind?.prototype instanceof ConnectorSnip;
}

/** Whether a snip is a connector of any kind. */
export function isConnector(snip: Snip | null): snip is ConnectorSnip {
  return snip instanceof ConnectorSnip;
}

/** Whether a snip is a connector, or a plain edge that can make way for one. An author's edge cannot. */
export function isConnectable(board: Pasteboard, snip: Snip | null): snip is EdgeSnip {
  return isConnector(snip) || (snip?.constructor === EdgeSnip && accepts(board, ConnectorSnip));
}

/** The data of an edge as a connector's, with its heads spelt out. */
export function dataOf(edge: EdgeSnip): WholeData {
  const data = { ...USUAL_CONNECTOR, ...edge.data };
  return { ...data, ...headsOf(data), arrowheads: 'end' };
}

/** Where an edge of a pasteboard runs. */
export function findCourse(board: Pasteboard, edge: EdgeSnip): Course {
  const { place } = board.content.index.get(edge);
  if (isConnector(edge)) return edge[COURSE](place);
  return courseOf(dataOf(edge), place.anchors ?? [], place);
}

/** An edge as it is. */
export function planOf(board: Pasteboard, edge: EdgeSnip): Plan {
  const { start, end, points, line } = findCourse(board, edge);
  const endOf = ({ node, port }: Tie, point: Point): End => ({
    snip: node?.snip ?? null,
    port,
    point,
  });
  const kind = kindOf(edge);
  return {
    kind: isConnectorKind(kind) ? kind : ConnectorSnip,
    data: dataOf(edge),
    start: endOf(start, line[0] as Point),
    end: endOf(end, line.at(-1) as Point),
    points,
  };
}

/** An end that is attached to nothing. */
export function looseAt({ x, y }: Point): End {
  return { snip: null, port: null, point: { x, y } };
}

/** A plan whose `bend` keeps it clear of the edges between its ends, where it would lie on them. */
export function bentClear(board: Board, plan: Plan): Plan {
  const { start, end, kind, data, points } = plan;
  const [from, to] = [start.snip, end.snip];
  const isOpen = from === to || (!start.port && !end.port && points.length === 0);
  return {
    ...plan,
    data: { ...data, bend: from && to && isOpen ? nextBend(board, { from, to }, kind) : 0 },
  };
}

/** A connector that is on no pasteboard, with the rectangle to give it. */
export function build(plan: Plan, id?: string): { snip: ConnectorSnip; frame: Rect } {
  const { kind: Kind, start, end, points } = plan;
  const own = [...points, ...[start, end].flatMap(({ snip, point }) => (snip ? [] : point))];
  const frame = boundsOf(own.length > 0 ? own : [start.point]);
  const snip = new Kind({
    ...plan.data,
    id,
    anchors: ENDS.flatMap((name) => plan[name].snip?.id ?? []),
    points: points.map((point) => fractionsOf(frame, point)),
    startPort: start.port,
    endPort: end.port,
    startPoint: start.snip ? USUAL_CONNECTOR.startPoint : fractionsOf(frame, start.point),
    endPoint: end.snip ? USUAL_CONNECTOR.endPoint : fractionsOf(frame, end.point),
    looseEnd: !start.snip && end.snip ? 'start' : 'end',
  });
  return { snip, frame };
}

/** What makes an edge follow a plan. With other anchors, or of another kind, it is a new snip. */
export function replanning(board: Pasteboard, edge: EdgeSnip, plan: Plan): Replacement[] {
  const index = board.content.rawIndex;
  const { snip, frame } = build(plan, edge.id);
  const revision = { ...frame, traits: UPRIGHT };
  return isConnector(edge) && snip.anchors.join() === edge.anchors.join()
    ? revising(index, [[edge, { ...revision, data: snip.data }]])
    : swapping(index, snip, revision);
}

/** Makes an edge follow a plan. Returns `false` if refused. */
export function replan(
  board: Pasteboard,
  edge: EdgeSnip,
  plan: Plan,
  options?: EditOptions,
): boolean {
  return board.make(replanning(board, edge, plan), options);
}

/** A plan, as a preview shows it. */
export function showPlan(board: Pasteboard, plan: Plan): Preview['shows'] {
  const { snip, frame } = build(plan);
  const place = board.content.index.locate(snip, new Map([[snip, frame]]));
  return [{ snip, place: { ...place, isHighlighted: true } }];
}
