import { allows } from 'mortise/core';
import { inflate } from '../../painting/geometry.js';
import type { Snip } from '../../snips/snip.js';
import { StringSnip } from '../../snips/string-snip.js';
import { movableSelection } from '../model/board-selection.js';
import type { Pasteboard } from '../model/pasteboard.js';
import type { Pointer, Tool } from '../model/tools/tool.js';
import { EdgeSnip } from './edge-snip.js';
import type { Graph, Link } from './graph.js';

type Board = Pasteboard & Graph;

const BEND_STEP = 28;

/** A bend that no edge between the two snips has yet. */
export function nextBend(board: Board, { from, to }: Link): number {
  const taken = board.getEdges(from).flatMap((edge) => {
    if (edge.from === from && edge.to === to) return edge.data.bend;
    return edge.from === to && edge.to === from ? -edge.data.bend : [];
  });
  let bend = 0;
  while (taken.some((other) => Math.abs(other - bend) < BEND_STEP / 2)) bend += BEND_STEP;
  return bend;
}

/** Links each selected snip to the next, or a single one to itself, and selects the edges. */
export function linkSelection(board: Board): boolean {
  const nodes = movableSelection(board);
  const links = (nodes.length === 1 ? nodes : nodes.slice(1)).map((to, index) => ({
    from: nodes[index] ?? to,
    to,
  }));
  return board.editSequence(() => addLinks(board, links));
}

/** Draws an edge from where the pointer is pressed to where it is released. */
export function linkTool(board: Board): Tool {
  const nodeAt = (pointer: Pointer): Snip | null =>
    board.findSnipAt(pointer, {
      slack: pointer.slack,
      accept: ({ anchors }) => anchors.length === 0,
    });
  return {
    label: 'Arrow',
    key: 'a',
    icon: 'M3 13L13 3M7 3h6v6',
    getCursor: (_board, pointer) => (nodeAt(pointer) ? 'crosshair' : 'default'),
    apply: () => linkSelection(board),
    begin(_board, start) {
      const from = nodeAt(start);
      if (!from) return null;
      // A self-link takes a drag out of the snip and back, so that a slip of the hand makes none.
      let hasLeft = false;
      const targetAt = (pointer: Pointer): Snip | null => {
        const to = nodeAt(pointer);
        hasLeft ||= to !== from;
        return to && hasLeft && allows(board as Graph, 'canLink', { from, to }) ? to : null;
      };
      const tip = new StringSnip();
      return {
        preview(pointer) {
          const to = targetAt(pointer);
          const end = to
            ? { snip: to, bounds: board.getBounds(to) }
            : { snip: tip, bounds: inflate(pointer, 0) };
          const anchors = [{ snip: from, bounds: board.getBounds(from) }, end];
          const bend = to ? nextBend(board, { from, to }) : 0;
          const snip = new EdgeSnip({
            ...board.tools.styleFor(EdgeSnip),
            bend,
            isDashed: !to,
            anchors: [from.id, end.snip.id],
          });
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

function addLinks(board: Board, links: readonly Link[]): boolean {
  const edges = links.flatMap(
    ({ from, to }) => board.link(from, to, board.tools.styleFor(EdgeSnip)) ?? [],
  );
  if (edges.length > 0) board.select(edges);
  return edges.length > 0;
}
