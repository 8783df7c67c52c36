import { union } from '../../painting/geometry.js';
import { extentOf } from '../../painting/pose.js';
import { isMoved, isResized } from '../model/board-edits.js';
import { movingWith } from '../model/board-selection.js';
import type { Replacement } from '../model/pasteboard-change.js';
import type { Pasteboard } from '../model/pasteboard.js';
import type { Placement } from '../model/placement.js';
import { tidy } from '../model/tools/move-gesture.js';
import { DraftChange } from './draft-change.js';
import { Settler, type Holder } from './settler.js';

/** Completes an edit: containers take their contents along, and take in what is put down on them. */
export function withHolding(
  holder: Holder,
  replacements: readonly Replacement[],
): readonly Replacement[] {
  const index = holder.board.content.rawIndex;
  const placements = replacements.flatMap(({ before, after }) => after ?? before ?? []);
  const area = union(placements.filter(({ snip }) => snip.anchors.length === 0).map(extentOf));
  const near = area ? [...index.search(area, 0), ...placements] : [];
  const containers = new Set(near.flatMap(({ snip }) => (holder.isContainer(snip) ? snip : [])));
  if (containers.size === 0 && !placements.some(({ traits }) => traits?.container))
    return replacements;

  const draft = new DraftChange(index, replacements);
  for (const replacement of replacements) {
    const { before } = replacement;
    if (before && containers.has(before.snip)) carry(holder.board, draft, before);
  }
  const settler = new Settler(holder, draft, containers);
  for (const { before, after } of replacements) if (after) settler.settle(before, after);
  return draft.replacements;
}

/** Deletes or moves a container's contents with it, unless the edit itself deals with them. */
function carry(board: Pasteboard, draft: DraftChange, before: Placement): void {
  const { snip: container } = before;
  const after = draft.find(container.id);
  if (!after) {
    const doomed = new Set([container]);
    for (const { id } of doomed) {
      for (const snip of board.content.rawIndex.contents.of(id)) {
        if (draft.find(snip.id)?.traits?.container !== id) continue;
        doomed.add(snip);
        draft.delete(snip);
      }
    }
  } else if (isMoved(before, after) && !isResized(before, after)) {
    for (const snip of movingWith(board, [container])) {
      if (draft.touches(snip)) continue;
      const { x, y } = board.getOwnBounds(snip);
      draft.revise(snip, { x: tidy(x + after.x - before.x), y: tidy(y + after.y - before.y) });
    }
  }
}
