import { allows } from 'mortise/core';
import type { Snip } from '../../snips/snip.js';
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

/** The selection with a snip added, or taken out if it is in. */
export function toggled(board: Pasteboard, snip: Snip): Snip[] {
  const others = board.selection.filter((other) => other !== snip);
  return board.isSelected(snip) ? others : [...others, snip];
}

/** The selected snips that have places of their own. */
export function movableSelection(board: Pasteboard): Snip[] {
  return board.selection.filter(({ anchors }) => anchors.length === 0);
}
