// This file also runs in the worker, so it imports nothing of Mortise's but types.
import library from '@dagrejs/dagre';
import type { Point, Size } from '../../painting/geometry.js';

/** A graph as plain data. Edges name their nodes by index. */
export interface RankingJob {
  readonly direction: 'down' | 'right';
  readonly nodes: readonly Size[];
  readonly edges: readonly { readonly from: number; readonly to: number; readonly label?: Size }[];
}

/** The middle of each node, and the points of each edge from outline to outline. */
export interface Ranking {
  readonly middles: readonly Point[];
  readonly routes: readonly (readonly Point[])[];
}

/** How far the work is: finding ranks, ordering each rank, or placing the nodes. */
export type Stage = 0 | 1 | 2;

/** What is used of the library, whose own declarations do not resolve as Node's modules do. */
interface Dagre {
  readonly graphlib: { Graph: new (options: object) => DagreGraph };
  layout(
    graph: DagreGraph,
    options: { customOrder(inner: DagreGraph, order: (inner: DagreGraph) => void): void },
  ): void;
}

interface DagreGraph {
  setGraph(options: object): void;
  setNode(name: string, box: Size): void;
  setEdge(from: string, to: string, label: object, name: string): void;
}

/**
 * The usual way to break cycles follows the order of drawing, which suits a chart made by hand. In a
 * tangle it makes very long edges, and takes five to seven times as long as the greedy way.
 */
const MOST_BY_HAND = 150;

/** Arranges a graph in ranks. It cannot pause, and may take seconds. */
export function rank(job: RankingJob, onStage?: (stage: Stage) => void): Ranking {
  onStage?.(0);
  const dagre = library as unknown as Dagre;
  const graph = new dagre.graphlib.Graph({ multigraph: true });
  graph.setGraph({
    rankdir: job.direction === 'right' ? 'LR' : 'TB',
    nodesep: 48,
    ranksep: 56,
    ...(job.nodes.length + job.edges.length > MOST_BY_HAND && { acyclicer: 'greedy' }),
  });
  // The library writes its results into the objects that it was given.
  const middles = job.nodes.map((size, index) => {
    const box = { ...size, x: 0, y: 0 };
    graph.setNode(`n${index}`, box);
    return box;
  });
  const lines = job.edges.map(({ from, to, label }, index) => {
    const line = { ...label, labelpos: 'c', points: [] as Point[] };
    graph.setEdge(`n${from}`, `n${to}`, line, `e${index}`);
    return line;
  });
  dagre.layout(graph, {
    customOrder(inner, order) {
      onStage?.(1);
      order(inner);
      onStage?.(2);
    },
  });
  return { middles, routes: lines.map(({ points }) => points) };
}
