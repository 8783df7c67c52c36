import { union, type Rect } from '../../painting/geometry.js';
import type { Snip } from '../../snips/snip.js';
import { movingWith } from '../model/board-selection.js';
import { isFixed } from '../model/features.js';
import type { Pasteboard } from '../model/pasteboard.js';

/** What a layout moves as one: a snip, a group, or a container with its contents. */
export interface Unit {
  readonly snips: readonly Snip[];
  readonly rect: Rect;
  readonly isFixed: boolean;
  /** Whether it is one node, with at most its own loops. */
  readonly isSingle: boolean;
}

/** A container, or the name of a group. */
type Holder = Snip | string;

/**
 * Gathers nodes into units. What holds all of them is looked into, so that a chart in a frame is
 * laid out inside it. `around` lists such containers, from the innermost.
 */
export function listUnits(
  board: Pasteboard,
  nodes: readonly Snip[],
): { units: Unit[]; around: Snip[] } {
  const paths = nodes.map((snip) => pathTo(board, snip));
  const [first = []] = paths;
  let shared = 0;
  const isShared = (depth: number): boolean =>
    paths.every((path) => path[depth] === first[depth]) &&
    paths.some(({ length }) => length > depth + 1);
  while (isShared(shared)) shared++;
  const tops = new Set(paths.flatMap((path) => path[shared] ?? []));
  const units = Array.from(tops, (top): Unit => {
    const members = typeof top === 'string' ? [...board.content.rawIndex.groups.of(top)] : [top];
    const snips = movingWith(board, members);
    const free = snips.filter(({ anchors }) => anchors.length === 0);
    const rect = union(free.map((snip) => board.content.extentOf(snip))) as Rect;
    return {
      snips,
      rect,
      isSingle: free.length === 1,
      isFixed: members.some((snip) => isFixed(board, snip)),
    };
  });
  const around = first.slice(0, shared).filter((holder) => typeof holder !== 'string');
  return { units, around: around.reverse() };
}

/** The groups and containers around a snip, from the outermost, and then the snip. */
function pathTo(board: Pasteboard, snip: Snip): Holder[] {
  const line = new Set<Snip>();
  for (let at: Snip | null = snip; at && !line.has(at); at = carrierOf(board, at)) line.add(at);
  const holders = [...line]
    .reverse()
    .flatMap((each) => [...(board.content.traitsOf(each).groups ?? []), each]);
  return [...new Set(holders)];
}

/** A container counts only on a pasteboard whose rules have it carry something. */
function carrierOf(board: Pasteboard, snip: Snip): Snip | null {
  const container = board.findSnip(board.content.traitsOf(snip).container ?? '');
  const carries =
    container &&
    board.content.rules.some((rules) => [...(rules.carry?.(container) ?? [])].length > 0);
  return carries ? container : null;
}
