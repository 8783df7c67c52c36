import library from '@dagrejs/dagre';
import { UserError } from 'mortise/core';
import { around, centerOf, union, type Point, type Rect } from '../../painting/geometry.js';
import type { Snip } from '../../snips/snip.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { CAPTION, type EdgeSnip } from './edge-snip.js';
import type { Graph } from './graph.js';
import { bendThrough } from './routes.js';

/** How a graph is laid out. */
export interface LayoutOptions {
  /** Which way the edges point. Defaults to `down`. */
  readonly direction?: 'down' | 'right';
  /** The snips to arrange. Defaults to all that have an edge. */
  readonly snips?: readonly Snip[];
}

/** What is used of the library, whose own declarations do not resolve as Node's modules do. */
interface Dagre {
  readonly graphlib: { Graph: new (options: object) => DagreGraph };
  layout(graph: DagreGraph): void;
}

interface DagreGraph {
  setGraph(options: object): void;
  setNode(name: string, box: Rect): void;
  setEdge(from: string, to: string, label: object | undefined, name: string): void;
}

/** The time grows steeply, and the page waits for it. */
const MOST_ITEMS = 1000;

const ends = (edge: EdgeSnip): Snip[] => [edge.from, edge.to].filter((end) => end !== null);

/** Counts what a layout would move, refuses too much, and gives what carries it out. */
export function planLayout(
  board: Pasteboard & Graph,
  options: LayoutOptions,
): { size: number; run: () => boolean } {
  const nodes = new Set(options.snips ?? board.getEdges().flatMap(ends));
  const edges = board
    .getEdges()
    .filter((edge) => edge.from !== edge.to && ends(edge).every((end) => nodes.has(end)));
  if (nodes.size + edges.length > MOST_ITEMS)
    throw new UserError('Automatic layout takes at most 1,000 items and arrows.');
  return { size: nodes.size + edges.length, run: () => layOut(board, { nodes, edges }, options) };
}

/** Arranges snips in ranks, with the group's top left corner where it was. */
function layOut(
  board: Pasteboard,
  { nodes, edges }: { nodes: Set<Snip>; edges: EdgeSnip[] },
  options: LayoutOptions,
): boolean {
  const before = union([...nodes].map((snip) => board.getBounds(snip)));
  if (!before) return false;

  // The library keys plain objects by name, so ids from a file are kept away from it.
  const names = new Map([...nodes].map((snip, index) => [snip as Snip | null, `n${index}`]));
  const dagre = library as unknown as Dagre;
  const graph = new dagre.graphlib.Graph({ multigraph: true });
  graph.setGraph({
    rankdir: options.direction === 'right' ? 'LR' : 'TB',
    nodesep: 48,
    ranksep: 56,
  });
  const boxes = new Map([...nodes].map((snip) => [snip, board.getBounds(snip)]));
  for (const [snip, box] of boxes) graph.setNode(names.get(snip) ?? '', box);
  const labels = new Map(
    edges.map((edge) => [
      edge,
      { ...(edge[CAPTION] && edge.measure()), labelpos: 'c', points: [] as Point[] },
    ]),
  );
  for (const [index, edge] of edges.entries()) {
    graph.setEdge(
      names.get(edge.from) ?? '',
      names.get(edge.to) ?? '',
      labels.get(edge),
      `e${index}`,
    );
  }
  // It writes each middle into the box that it was given.
  dagre.layout(graph);

  const rects = new Map([...boxes].map(([snip, box]) => [snip, around(box, box)]));
  const after = union(rects.values()) as Rect;
  const corners = [...rects].map(
    ([snip, { x, y }]) => [snip, { x: x + before.x - after.x, y: y + before.y - after.y }] as const,
  );
  return board.editSequence(() => {
    if (!board.setBounds(corners)) return false;
    for (const [edge, { points }] of labels) {
      const [from, to] = ends(edge).map((snip) => ({ snip, bounds: rects.get(snip) as Rect }));
      if (!from || !to) continue;
      const isAlone =
        points.length <= 3 &&
        !edges.some(
          (other) => other !== edge && ends(other).every((end) => ends(edge).includes(end)),
        );
      const middle = points[points.length >> 1] ?? centerOf(from.bounds);
      edge.update({ bend: isAlone ? 0 : Math.round(bendThrough(from, to, middle)) });
    }
    return true;
  });
}
