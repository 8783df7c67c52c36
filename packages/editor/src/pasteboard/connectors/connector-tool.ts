import { around, distance, type Point } from '../../painting/geometry.js';
import { accepts } from '../../snips/acceptance.js';
import { covers, hits } from '../../snips/placing.js';
import type { Snip, SnipData } from '../../snips/snip.js';
import type { EdgeSnip } from '../graph/edge-snip.js';
import { isLinkable, linkSelection, linkTool } from '../graph/link-tool.js';
import { createEdge, findEdgeKind, nextBend, type EdgeKind } from '../graph/new-edges.js';
import { insertAndSelect, insertAround } from '../model/board-copies.js';
import type { Gesture, Pointer, Preview, Tool } from '../model/tools/tool.js';
import type { WholeData } from './connector-data.js';
import { ConnectorSnip } from './connector-snip.js';
import {
  bentClear,
  build,
  isConnectorKind,
  showPlan,
  type Board,
  type End,
  type Plan,
} from './plans.js';
import { endAt, isNode, showTarget, snapped } from './targets.js';

/** The two ends of an edge to be. */
export interface Ends {
  readonly start: End;
  readonly end: End;
}

/** A loose arrow that is shorter than this many CSS pixels is a slip of the hand. */
const SHORTEST = 12;

/** The Arrow tool of a pasteboard with connectors. */
export function connectorTool(board: Board): Tool {
  const plain = linkTool(board);
  return {
    label: plain.label,
    key: plain.key,
    icon: plain.icon,
    get snipKind() {
      return plain.snipKind;
    },
    hover(_board, pointer) {
      const end = pointer && endAt(board, pointer);
      return end?.snip ? showTarget(board, end) : null;
    },
    apply: (_board, at) =>
      board.selection.some(isNode) ? linkSelection(board) : addFree(board, at),
    begin: (_board, pointer) => drawing(board, pointer),
  };
}

/** The kind of edge that a pasteboard makes between two ends, or `null` if it makes none. */
export function kindBetween(board: Board, { start, end }: Ends): EdgeKind | null {
  const [from, to] = [start.snip, end.snip];
  if (from && to) return isLinkable(board, { from, to }) ? findEdgeKind(board, { from, to }) : null;
  const held = from ?? to;
  const kind = held ? findEdgeKind(board, { from: held, to: null }) : ConnectorSnip;
  return isConnectorKind(kind) && kind.allowsLooseEnds && accepts(board, kind) ? kind : null;
}

/** A new connector between two ends. */
export function planBetween(board: Board, kind: Plan['kind'], ends: Ends, data: SnipData): Plan {
  return bentClear(board, {
    ...ends,
    kind,
    points: [],
    data: { ...kind.defaults, ...data } as WholeData,
  });
}

function drawing(board: Board, pressed: Pointer): Gesture {
  const first = endAt(board, pressed).snip;
  const isOn = (test: typeof hits, point: Point): boolean =>
    first !== null && test(first, point, board.content.index.get(first).place, 2 * pressed.slack);
  // A self-link takes a drag out of the snip and back, or from one port to another.
  let hasLeft = false;
  const plan = (pointer: Pointer): { ends: Ends; kind: EdgeKind | null } => {
    hasLeft ||= !isOn(covers, pointer);
    const home = hasLeft && isOn(hits, pressed) ? first : null;
    const found = endAt(board, pointer, { snip: home, point: pressed });
    const start = endAt(
      board,
      { ...pressed, isCopy: pointer.isCopy },
      { snip: found.snip, point: pointer },
    );
    const end = found.snip ? found : { ...found, point: snapped(board, pointer, [start.point]) };
    const length = distance(start.point, end.point) * pointer.zoom;
    const isSlip =
      start.snip && start.snip === end.snip
        ? !hasLeft && !(start.port && end.port && length > 0)
        : length < SHORTEST;
    return { ends: { start, end }, kind: isSlip ? null : kindBetween(board, { start, end }) };
  };
  return {
    preview(pointer) {
      const { ends, kind } = plan(pointer);
      const end = kind ? ends.end : { snip: null, port: null, point: pointer };
      return { shows: show(board, kind, { ...ends, end }), ...showTarget(board, end) };
    },
    finish(pointer) {
      const { ends, kind } = plan(pointer);
      const edge = kind && add(board, kind, ends);
      if (edge) board.select([edge]);
    },
  };
}

/** What would be refused is shown dashed. */
function show(board: Board, kind: EdgeKind | null, ends: Ends): Preview['shows'] {
  if (!kind) return showPlan(board, planBetween(board, ConnectorSnip, ends, { isDashed: true }));
  const style = board.tools.styleFor(kind);
  if (isConnectorKind(kind)) return showPlan(board, planBetween(board, kind, ends, style));
  const link = { from: ends.start.snip as Snip, to: ends.end.snip as Snip };
  const snip = createEdge(kind, link, { ...style, bend: nextBend(board, link, kind) });
  return [{ snip, place: { ...board.content.index.locate(snip), isHighlighted: true } }];
}

function add(board: Board, kind: EdgeKind, ends: Ends): EdgeSnip | null {
  const [from, to] = [ends.start.snip, ends.end.snip];
  const style = board.tools.styleFor(kind);
  if (!isConnectorKind(kind)) return from && to && board.link(from, to, style);
  const { snip, frame } = build(planBetween(board, kind, ends, style));
  if (!from || !to) return insertAndSelect(board, [{ snip, ...frame }]) ? snip : null;
  const { startPort, endPort, bend } = snip.data;
  const data = { ...style, startPort, endPort, bend };
  return board.link(from, to, data);
}

function addFree(board: Board, at: Point): boolean {
  if (!accepts(board, ConnectorSnip)) return false;
  const snip = new ConnectorSnip(board.tools.styleFor(ConnectorSnip));
  return insertAround(board, [{ snip, ...around(at, snip.measure()) }], at);
}
