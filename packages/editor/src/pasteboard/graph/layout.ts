import { UserError } from 'mortise/core';
import {
  around,
  inflate,
  translate,
  union,
  type Point,
  type Rect,
} from '../../painting/geometry.js';
import type { Snip } from '../../snips/snip.js';
import { isMoved, isResized, revising, type Revision } from '../model/board-edits.js';
import { isFixed } from '../model/features.js';
import type { Pasteboard } from '../model/pasteboard.js';
import type { Placement } from '../model/placement.js';
import { tidy } from '../model/tools/move-gesture.js';
import { isSameTraits } from '../model/traits.js';
import { CAPTION, isEdge, type EdgeSnip } from './edge-snip.js';
import type { Graph } from './graph.js';
import { reroute, type RoutedEdge } from './layout-edges.js';
import { listUnits, type Unit } from './layout-units.js';
import type { Ranking, RankingJob } from './ranking.js';
import { runRanking } from './run-ranking.js';

/** How a graph is laid out. */
export interface LayoutOptions {
  /** Which way the edges point. Defaults to `down`. */
  readonly direction?: 'down' | 'right';
  /** The snips to arrange. Defaults to all that have an edge. */
  readonly snips?: readonly Snip[];
}

/** What is laid out, as it was at the start. */
interface Plan {
  readonly units: readonly Unit[];
  /** The edges between units, which they name by index. */
  readonly links: readonly {
    readonly edge: EdgeSnip;
    readonly from: number;
    readonly to: number;
  }[];
  readonly containers: readonly Snip[];
  readonly placements: ReadonlyMap<Snip, Placement>;
}

/** The time and the memory grow steeply. */
const MOST_ITEMS = 1000;
/** The room that a container keeps around what is laid out in it. */
const MARGIN = 20;

const running = /* @__PURE__ */ new WeakMap<Pasteboard, AbortController>();

/** Arranges snips in ranks. A later layout of the same pasteboard stops it, and so does disposal. */
export async function layOut(board: Pasteboard & Graph, options: LayoutOptions): Promise<boolean> {
  const plan = planLayout(board, options.snips);
  if (plan.units.length === 0 || board.isLocked || board.disposables.isDisposed) return false;
  const job: RankingJob = {
    direction: options.direction ?? 'down',
    nodes: plan.units.map(({ rect: { width, height } }) => ({ width, height })),
    edges: plan.links.map(({ edge, from, to }) => ({
      from,
      to,
      label: edge[CAPTION] === '' ? undefined : edge.measure(),
    })),
  };
  const stopping = new AbortController();
  running.get(board)?.abort();
  running.set(board, stopping);
  const stop = board.disposables.add(() => stopping.abort());
  try {
    const ranking = await runRanking(board, job, stopping.signal);
    return ranking !== null && !stopping.signal.aborted && apply(board, plan, ranking, job);
  } finally {
    stop();
  }
}

function planLayout(board: Pasteboard & Graph, given: readonly Snip[] | undefined): Plan {
  // An edge with a loose end says nothing of ranks.
  const edges = board.getEdges().flatMap((edge) => {
    const { from, to } = edge;
    return from && to ? { edge, ends: [from, to] } : [];
  });
  const nodes = [...new Set(given ?? edges.flatMap(({ ends }) => ends))];
  const { units, around: containers } = listUnits(
    board,
    nodes.filter((snip): boolean => snip.anchors.length === 0 && !isEdge(snip)),
  );
  const indexes = new Map(units.flatMap(({ snips }, index) => snips.map((snip) => [snip, index])));
  const links = edges.flatMap(({ edge, ends }) => {
    const [from, to] = ends.map((end) => indexes.get(end));
    return from === undefined || to === undefined || from === to ? [] : { edge, from, to };
  });
  if (units.length + links.length > MOST_ITEMS)
    throw new UserError('Automatic layout takes at most 1,000 items and arrows.');
  const snips = [...indexes.keys(), ...links.map(({ edge }) => edge)];
  const placements = new Map(
    snips.map((snip) => [snip, board.content.rawIndex.get(snip).placement]),
  );
  return { units, links, containers, placements };
}

/** Whatever was moved, resized, turned or deleted meanwhile stays as that edit left it. */
function apply(
  board: Pasteboard,
  plan: Plan,
  ranking: Ranking,
  { direction }: RankingJob,
): boolean {
  const { units, links, placements } = plan;
  const index = board.content.rawIndex;
  const isInPlace = (snip: Snip): boolean => isPlacedAs(board, placements.get(snip) as Placement);
  const ranked = units.map(({ rect }, at) => around(ranking.middles[at] as Point, rect));
  const shift = findShift(units, ranked);

  const moves = new Map<Snip, Revision>();
  const landed = new Map<Unit | undefined, Rect>();
  for (const [at, unit] of units.entries()) {
    const rect = translate(ranked[at] as Rect, shift);
    const [dx, dy] = [tidy(rect.x - unit.rect.x), tidy(rect.y - unit.rect.y)];
    if (!unit.snips.every(isInPlace) || (unit.isFixed && (dx !== 0 || dy !== 0))) continue;
    landed.set(unit, rect);
    for (const snip of unit.snips) {
      const { x, y } = board.getOwnBounds(snip);
      moves.set(snip, { x: tidy(x + dx), y: tidy(y + dy) });
    }
  }
  const area = union(landed.values());
  if (!area) return false;

  const routed = links.flatMap(({ edge, from, to }, at): RoutedEdge | [] => {
    if (!isInPlace(edge) || edge.data !== placements.get(edge)?.data || isFixed(board, edge))
      return [];
    // The way that was found leads to a unit as a whole, and to where it was meant to go.
    const isSound = [units[from], units[to]].every((unit) => landed.has(unit) && unit?.isSingle);
    const route = isSound ? (ranking.routes[at] ?? []) : [];
    return { edge, route: route.map(({ x, y }) => ({ x: x + shift.x, y: y + shift.y })) };
  });
  return board.editSequence(() => {
    const isDone = board.make(revising(index, [...moves, ...growing(board, plan, area)]));
    if (isDone) board.make(revising(index, reroute(board, routed, direction)));
    return isDone;
  });
}

function isPlacedAs(board: Pasteboard, before: Placement): boolean {
  const now = board.content.rawIndex.find(before.snip.id)?.placement;
  return (
    now?.snip === before.snip &&
    !isMoved(before, now) &&
    !isResized(before, now) &&
    isSameTraits(before.traits, now.traits)
  );
}

/** The containers around a layout grow to hold it. */
function* growing(board: Pasteboard, { containers }: Plan, area: Rect): Iterable<[Snip, Rect]> {
  let held = area;
  for (const container of containers) {
    if (container.owner !== board || isFixed(board, container)) return;
    held = union([board.getBounds(container), inflate(held, MARGIN)]) as Rect;
    yield [container, held];
  }
}

/** The result lies so that the first locked unit is where it was, or else the top left corner. */
function findShift(units: readonly Unit[], ranked: readonly Rect[]): Point {
  const at = units.findIndex((unit) => unit.isFixed);
  const before = units[at]?.rect ?? (union(units.map(({ rect }) => rect)) as Rect);
  const after = ranked[at] ?? (union(ranked) as Rect);
  return { x: before.x - after.x, y: before.y - after.y };
}
