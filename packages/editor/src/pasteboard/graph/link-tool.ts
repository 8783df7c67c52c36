import { allows } from 'mortise/core';
import { inflate } from '../../painting/geometry.js';
import { accepts } from '../../snips/acceptance.js';
import { covers, isOpen } from '../../snips/placing.js';
import type { Snip } from '../../snips/snip.js';
import { StringSnip } from '../../snips/string-snip.js';
import { movableSelection } from '../model/board-selection.js';
import type { Pasteboard } from '../model/pasteboard.js';
import type { Pointer, Tool } from '../model/tools/tool.js';
import { EdgeSnip, isEdge } from './edge-snip.js';
import type { Graph, Link } from './graph.js';
import { chainOf, createEdge, findEdgeKind, findOnlyEdgeKind, nextBend } from './new-edges.js';

type Board = Pasteboard & Graph;

/** Links each selected snip to the next, or a single one to itself, and selects the edges. */
export function linkSelection(board: Board): boolean {
  const nodes = movableSelection(board).filter((snip): boolean => !isEdge(snip));
  return board.editSequence(() => addLinks(board, chainOf(nodes)));
}

/** Draws an edge from where the pointer is pressed to where it is released. */
export function linkTool(board: Board): Tool {
  const isNode = (snip: Snip): boolean => snip.anchors.length === 0 && !isOpen(snip);
  // The inside of a hollow shape counts where nothing else is hit.
  const nodeAt = (pointer: Pointer): Snip | null =>
    board.findSnipAt(pointer, { slack: pointer.slack, accept: isNode }) ??
    board.content.index
      .search(inflate(pointer, 0), 0)
      .findLast(({ snip, place }) => isNode(snip) && covers(snip, pointer, place))?.snip ??
    null;
  return {
    label: 'Arrow',
    key: 'a',
    icon: 'M3 13L13 3M7 3h6v6',
    get snipKind() {
      return findOnlyEdgeKind(board);
    },
    getCursor: (_board, pointer) => (nodeAt(pointer) ? 'crosshair' : 'default'),
    apply: () => linkSelection(board),
    begin(_board, start) {
      const from = nodeAt(start);
      // Without a gesture the drag would pan, which nobody who is drawing an arrow expects.
      if (!from) return { preview: () => ({}), finish() {} };
      // A self-link takes a drag out of the snip and back, so that a slip of the hand makes none.
      let hasLeft = false;
      const targetAt = (pointer: Pointer): Snip | null => {
        const to = nodeAt(pointer);
        hasLeft ||= to !== from;
        return to && hasLeft && isLinkable(board, { from, to }) ? to : null;
      };
      const tip = new StringSnip();
      return {
        preview(pointer) {
          const to = targetAt(pointer);
          const end = to
            ? { snip: to, bounds: board.getBounds(to) }
            : { snip: tip, bounds: inflate(pointer, 0) };
          const anchors = [{ snip: from, bounds: board.getBounds(from) }, end];
          const kind = findEdgeKind(board, { from, to }) ?? EdgeSnip;
          const snip = createEdge(
            kind,
            { from, to: end.snip },
            {
              ...board.tools.styleFor(kind),
              ...(to ? { bend: nextBend(board, { from, to }, kind) } : { isDashed: true }),
            },
          );
          const shows = hasLeft
            ? [{ snip, place: { ...snip.locate(anchors), anchors, isHighlighted: true } }]
            : [];
          return { shows, marks: to ? [from, to] : [from] };
        },
        finish(pointer) {
          const to = targetAt(pointer);
          if (to) addLinks(board, [{ from, to }]);
        },
      };
    },
  };
}

/** Whether a graph would make an edge between two snips. */
export function isLinkable(board: Board, link: Link): boolean {
  const kind = findEdgeKind(board, link);
  return kind !== null && accepts(board, kind) && allows(board as Graph, 'canLink', link);
}

function addLinks(board: Board, links: readonly Link[]): boolean {
  const edges = links.flatMap((link) => {
    const kind = findEdgeKind(board, link);
    return (kind && board.link(link.from, link.to, board.tools.styleFor(kind))) ?? [];
  });
  if (edges.length > 0) board.select(edges);
  return edges.length > 0;
}
