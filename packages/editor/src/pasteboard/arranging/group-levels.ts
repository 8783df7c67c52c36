import type { Snip } from '../../snips/snip.js';
import { perSelection } from '../model/features.js';
import type { Pasteboard } from '../model/pasteboard.js';

/** The names of a snip's groups, from the outermost. */
export function groupsOf(board: Pasteboard, snip: Snip): readonly string[] {
  return board.content.traitsOf(snip).groups ?? [];
}

/** The groups that some snips lie within: those that hold them all, and something more. */
export function pathAround(board: Pasteboard, snips: ReadonlySet<Snip>): readonly string[] {
  const [first] = snips;
  const groups = first ? groupsOf(board, first) : [];
  const depth = groups.findIndex((name) => {
    const members = board.content.rawIndex.groups.of(name);
    return members.size <= snips.size || [...snips].some((snip) => !members.has(snip));
  });
  return depth < 0 ? groups : groups.slice(0, depth);
}

/** The group that stands for a snip, seen from within the groups of a path. */
export function groupSeenFrom(
  board: Pasteboard,
  path: readonly string[],
  snip: Snip,
): string | undefined {
  return groupsOf(board, snip).find((name, depth) => name !== path[depth]);
}

/**
 * The groups that the user has entered. To be in a group is to have a part of it selected, so undo,
 * search and programs all leave the user in the right one.
 */
export const enteredPath = /* @__PURE__ */ perSelection(pathAround);

/** The groups of which something is selected, at the level that the user is on. */
export function selectedGroups(board: Pasteboard): Set<string> {
  const path = enteredPath(board);
  return new Set(board.selection.flatMap((snip) => groupSeenFrom(board, path, snip) ?? []));
}

/** The largest part of a group that holds one of its snips. */
export function partAround(board: Pasteboard, group: string, snip: Snip): Snip[] {
  const { groups } = board.content.rawIndex;
  const own = groupsOf(board, snip);
  const inner = own
    .slice(own.indexOf(group))
    .find((name) => groups.of(name).size < groups.of(group).size);
  const others = inner === undefined ? [] : [...groups.of(inner)].filter((each) => each !== snip);
  return [...others, snip];
}
