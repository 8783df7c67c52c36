import { allows } from 'mortise/core';
import type { Rect } from '../../painting/geometry.js';
import { hasOwnRect, isFramed } from '../../snips/placing.js';
import type { Snip } from '../../snips/snip.js';
import { widened, withCarried } from './features.js';
import { isHooked, type PasteboardHooks, type SnipSelection } from './pasteboard-hooks.js';
import type { Pasteboard } from './pasteboard.js';

/** Makes snips the selection, as far as the hooks allow. */
export function changeSelection(board: Pasteboard, snips: Iterable<Snip>): void {
  const { content } = board;
  const before = content.selection;
  const wanted = new Set(Array.from(snips, (snip) => content.rawIndex.get(snip).snip));
  const changes: SnipSelection[] = [
    ...[...before].filter((snip) => !wanted.has(snip)).map((snip) => ({ snip, isSelected: false })),
    ...[...wanted].filter((snip) => !before.has(snip)).map((snip) => ({ snip, isSelected: true })),
  ];
  const isAsked = isHooked(board, 'canSelect');
  const allowed = changes.filter(
    (change) => !isAsked || allows(board as PasteboardHooks, 'canSelect', change),
  );
  if (allowed.length === 0) return;
  for (const change of allowed) board.onSelect(change);
  const after = new Set(before);
  for (const { snip, isSelected } of allowed) {
    if (isSelected) after.add(snip);
    else after.delete(snip);
  }
  content.selection = after;
  content.focused = null;
  board.breakUndoRun();
  board.announceUpdate();
  for (const change of allowed) board.afterSelect(change);
}

/** The selection with a snip and those that it brings added, or taken out if it is in. */
export function toggled(board: Pasteboard, snip: Snip): Snip[] {
  const chosen = new Set(widened(board, [snip]));
  const others = board.selection.filter((other) => !chosen.has(other));
  return board.isSelected(snip) ? others : [...others, ...chosen];
}

/** The selected snips that have places of their own. */
export function movableSelection(board: Pasteboard): Snip[] {
  return board.selection.filter(({ anchors }) => anchors.length === 0);
}

/** All that gets a new rectangle when snips move: they, what they carry, and the frames between them. */
export function movingWith(board: Pasteboard, snips: Iterable<Snip>): Snip[] {
  const index = board.content.rawIndex;
  const moving = new Set([...withCarried(board, snips)].filter(hasOwnRect));
  const isMoving = (id: string): boolean => moving.has(index.find(id)?.snip as Snip);
  for (const snip of moving) {
    for (const { snip: other } of index.dependentsOf(snip)) {
      // A loose end stays where it is, while the other follows its anchor.
      if (isFramed(other) && other.anchors.length > 1 && other.anchors.every(isMoving))
        moving.add(other);
    }
  }
  return [...moving];
}

/** The rectangle that moving a snip changes: its frame if it has one, and else where it is shown. */
export function rectOf(board: Pasteboard, snip: Snip): Rect {
  return isFramed(snip) ? board.getOwnBounds(snip) : board.getBounds(snip);
}

/** The selection as the user sees it: each part is a snip with a place of its own, or a whole group. */
export function selectedUnits(board: Pasteboard): Snip[][] {
  const seen = new Set<Snip>();
  const units: Snip[][] = [];
  for (const snip of movableSelection(board)) {
    if (seen.has(snip)) continue;
    const unit = widened(board, [snip]).filter((each) => board.isSelected(each));
    for (const each of unit) seen.add(each);
    units.push(unit);
  }
  const carried = new Set(
    [...seen].flatMap((snip) =>
      board.content.rules.flatMap((rules) => [...(rules.carry?.(snip) ?? [])]),
    ),
  );
  return units.filter((unit) => !unit.every((snip) => carried.has(snip)));
}
