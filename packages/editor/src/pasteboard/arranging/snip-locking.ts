import { defineMixin, UserError, type CommandTable, type Mixin } from 'mortise/core';
import type { Edit } from '../../base/edit.js';
import type { EditorOptions } from '../../base/editor.js';
import type { Snip } from '../../snips/snip.js';
import { isMoved, isResized, revising } from '../model/board-edits.js';
import { hasEditableSelection } from '../model/commands/command-parts.js';
import { addFeature } from '../model/features.js';
import type { PasteboardChange, Replacement } from '../model/pasteboard-change.js';
import { Pasteboard } from '../model/pasteboard.js';
import { isSameTraits } from '../model/traits.js';

/** A pasteboard whose snips can be locked against the user's edits. A program can still change them. */
export interface SnipLocking {
  /** Whether a snip is locked. */
  isSnipLocked(snip: Snip): boolean;
  /** Locks or unlocks snips, as an edit. Returns `false` if refused. */
  setSnipsLocked(snips: Iterable<Snip>, isLocked: boolean): boolean;
}

type Board = Pasteboard & SnipLocking;

const hasLockedSelection = (board: Board): boolean =>
  board.selection.some((snip) => board.isSnipLocked(snip));

const commands: CommandTable<Board> = {
  'toggle-snip-lock': {
    label: 'Lock',
    help: 'Keep the selected items from being moved or changed',
    isEnabled: hasEditableSelection,
    isChecked: hasLockedSelection,
    run: (board) => board.setSnipsLocked(board.selection, !hasLockedSelection(board)),
  },
  'unlock-all-snips': {
    label: 'Unlock All',
    isEnabled: (board) =>
      !board.isLocked &&
      board.content.rawIndex.ordered.some(({ placement }) => placement.traits?.isLocked),
    run(board) {
      const locked = board.snips.filter((snip) => board.isSnipLocked(snip));
      const isDone = board.setSnipsLocked(locked, false);
      if (isDone) board.select(locked);
      return isDone;
    },
  },
};

/** Whether something is done to a locked snip, other than to unlock it, link to it or shift what is around it. */
function breaksLock({ before, after }: Replacement): boolean {
  if (!before?.traits?.isLocked) return false;
  if (!after || before.data !== after.data || isMoved(before, after) || isResized(before, after))
    return true;
  const incidental = { isLocked: true, container: '', groups: [], target: '' };
  return !isSameTraits({ ...before.traits, ...incidental }, { ...after.traits, ...incidental });
}

/** `pasteboard:snip-locking`: snips that the user cannot move, change or delete by a slip. */
export const SnipLocking: Mixin<Pasteboard, SnipLocking> = defineMixin(
  { id: 'pasteboard:snip-locking', requires: [Pasteboard] },
  (Base) =>
    class extends Base implements SnipLocking {
      constructor(options?: EditorOptions) {
        super(options);
        addFeature(this, {
          commands,
          keys: { 'Mod-Shift-l': 'toggle-snip-lock' },
          rules: { isFixed: (snip) => this.isSnipLocked(snip) },
        });
      }

      isSnipLocked(snip: Snip): boolean {
        return this.content.traitsOf(snip).isLocked === true;
      }

      setSnipsLocked(snips: Iterable<Snip>, isLocked: boolean): boolean {
        const changes = Array.from(snips, (snip) => [snip, { traits: { isLocked } }] as const);
        return this.make(revising(this.content.rawIndex, changes));
      }

      override canEdit({ change: { replacements }, origin }: Edit<PasteboardChange>): boolean {
        const broken = origin === 'user' ? replacements.filter(breaksLock) : [];
        if (broken.length === 0) return true;
        // What is locked still goes along with its container, and with what it hangs on.
        const touched = new Set(replacements.flatMap(({ before }) => before?.snip.id ?? []));
        const isAllowed = broken.every(({ before }) => {
          const leaders = [before?.traits?.container, ...(before?.snip.anchors ?? [])];
          return leaders.some((id) => id !== undefined && touched.has(id));
        });
        if (!isAllowed)
          this.app.reportError(new UserError('That item is locked. Unlock it first.'));
        return isAllowed;
      }
    },
);
