import type { Snip, SnipData, SnipKind, SnipOptions } from '../../snips/snip.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { EdgeSnip } from './edge-snip.js';
import type { Graph, Link } from './graph.js';

/** A class of edges: `EdgeSnip`, or one that extends it. */
export type EdgeKind<Edge extends EdgeSnip = EdgeSnip> = (new (options: never) => Edge) &
  Omit<typeof Snip, 'prototype'>;

/** The ends of an edge to be. While the user drags it, it may lead to no snip yet. */
export interface DraftLink {
  readonly from: Snip;
  readonly to: Snip | null;
}

const BEND_STEP = 28;

/** What chooses the kind of edge, for each graph that has its own. */
export const edgeChoosers = /* @__PURE__ */ new WeakMap<
  Pasteboard,
  (link: DraftLink) => EdgeKind | null
>();

/** The kind of edge that each graph makes unless it chooses, if that is not `EdgeSnip`. */
export const usualEdgeKinds = /* @__PURE__ */ new WeakMap<Pasteboard, EdgeKind>();

/** The kind of edge that a graph makes unless it chooses. */
export function findUsualEdgeKind(board: Pasteboard): EdgeKind {
  return usualEdgeKinds.get(board) ?? EdgeSnip;
}

/** The kind of edge that a graph makes between two ends, or `null` if it has none for them. */
export function findEdgeKind(board: Pasteboard, link: DraftLink): EdgeKind | null {
  const choose = edgeChoosers.get(board);
  return choose ? choose(link) : findUsualEdgeKind(board);
}

/** The one kind that a graph makes, unless that depends on the ends. */
export function findOnlyEdgeKind(board: Pasteboard): SnipKind | undefined {
  return edgeChoosers.has(board) ? undefined : findUsualEdgeKind(board);
}

/** A new edge that is on no pasteboard. */
export function createEdge<Edge extends EdgeSnip>(
  kind: EdgeKind<Edge>,
  { from, to }: Link,
  data: Partial<SnipData>,
): Edge {
  if (kind !== (EdgeSnip as EdgeKind) && !(kind.prototype instanceof EdgeSnip))
    throw new TypeError(`${kind.name} cannot link snips, as it does not extend EdgeSnip.`);
  const Kind = kind as unknown as new (options: SnipOptions) => Edge;
  return new Kind({ ...data, anchors: [from.id, to.id] });
}

/** Adds an edge, bent clear of any others between its ends. Returns `null` if refused. */
export function addEdge<Edge extends EdgeSnip>(
  board: Pasteboard & Graph,
  link: Link & { readonly kind: EdgeKind<Edge> | null },
  data: Partial<SnipData>,
): Edge | null {
  if (link.from.owner !== board || link.to.owner !== board)
    throw new Error('Only snips on this pasteboard can be linked.');
  const edge =
    link.kind && createEdge(link.kind, link, { bend: nextBend(board, link, link.kind), ...data });
  return edge && board.insert(edge) ? edge : null;
}

/** The first bend, from a kind's own, that no edge between the two snips has yet. */
export function nextBend(board: Graph, { from, to }: Link, kind: SnipKind): number {
  const taken = board.getEdges(from).flatMap((edge) => {
    if (edge.from === from && edge.to === to) return edge.data.bend;
    return edge.from === to && edge.to === from ? -edge.data.bend : [];
  });
  let bend = kind.defaults.bend as number;
  while (taken.some((other) => Math.abs(other - bend) < BEND_STEP / 2)) bend += BEND_STEP;
  return bend;
}

/** The links from each node to the next, or from a single one to itself. */
export function chainOf(nodes: readonly Snip[]): Link[] {
  const ends = nodes.length === 1 ? nodes : nodes.slice(1);
  return ends.map((to, index) => ({ from: nodes[index] ?? to, to }));
}
