import { allows } from 'mortise/core';
import type { Edit, EditOrigin } from '../../base/edit.js';
import { Editor } from '../../base/editor.js';
import type { Point, Rect, Size } from '../../painting/geometry.js';
import type { PlacedSnip, Snip } from '../../snips/snip.js';
import { isMoved, isResized } from './board-edits.js';
import type { PasteboardChange, Replacement } from './pasteboard-change.js';

/** What an edit does to one snip. `bounds` are those after it, or the last that the snip had. */
export interface SnipEdit extends PlacedSnip {
  /** Its bounds before the edit, or `null` if it is being inserted. */
  readonly before: Rect | null;
  readonly origin: EditOrigin;
}

/** A snip that joins or leaves the selection. */
export interface SnipSelection {
  readonly snip: Snip;
  readonly isSelected: boolean;
}

const HAPPENINGS = {
  Delete: ({ after }) => !after,
  Insert: ({ before }) => !before,
  Move: ({ before, after }) => Boolean(before && after && isMoved(before, after)),
  Resize: ({ before, after }) => Boolean(before && after && isResized(before, after)),
  Reorder: ({ before, after }) => Boolean(before && after && before.z !== after.z),
} satisfies Record<string, (replacement: Replacement) => boolean>;

type Happening = keyof typeof HAPPENINGS;

/**
 * The hooks of a pasteboard. A `can` hook vetoes the whole edit, and need not call `super`.
 * Neither it nor an `on` hook may edit. What an `after` hook edits joins the undo step.
 */
export class PasteboardHooks extends Editor<PasteboardChange> {
  override canEdit(edit: Edit<PasteboardChange>): boolean {
    for (const [hook, event] of eventsOf(this, 'can', edit)) {
      if (!allows(this as PasteboardHooks, hook, event)) return false;
    }
    return true;
  }

  override onEdit(edit: Edit<PasteboardChange>): void {
    for (const [hook, event] of eventsOf(this, 'on', edit)) this[hook](event);
  }

  override afterEdit(edit: Edit<PasteboardChange>): void {
    for (const [hook, event] of eventsOf(this, 'after', edit)) this[hook](event);
  }

  /** Veto hook: whether the snip may go in. */
  canInsert(_edit: SnipEdit): boolean {
    return true;
  }

  /** Hook: the snip is about to go in. */
  onInsert(_edit: SnipEdit): void {}

  /** Hook: the snip is in. */
  afterInsert(_edit: SnipEdit): void {}

  /** Veto hook: whether the snip may come out. */
  canDelete(_edit: SnipEdit): boolean {
    return true;
  }

  /** Hook: the snip is about to come out. */
  onDelete(_edit: SnipEdit): void {}

  /** Hook: the snip is out. */
  afterDelete(_edit: SnipEdit): void {}

  /** Veto hook: whether the snip may move. */
  canMove(_edit: SnipEdit): boolean {
    return true;
  }

  /** Hook: the snip is about to move. */
  onMove(_edit: SnipEdit): void {}

  /** Hook: the snip has moved. */
  afterMove(_edit: SnipEdit): void {}

  /** Veto hook: whether the snip may change its size. */
  canResize(_edit: SnipEdit): boolean {
    return true;
  }

  /** Hook: the snip is about to change its size. */
  onResize(_edit: SnipEdit): void {}

  /** Hook: the snip has changed its size. */
  afterResize(_edit: SnipEdit): void {}

  /** Veto hook: whether the snip may go further to the front or the back. */
  canReorder(_edit: SnipEdit): boolean {
    return true;
  }

  /** Hook: the snip is about to be reordered. */
  onReorder(_edit: SnipEdit): void {}

  /** Hook: the snip has been reordered. */
  afterReorder(_edit: SnipEdit): void {}

  /** Veto hook: whether the snip may be selected or deselected. It decides for that snip alone. */
  canSelect(_selection: SnipSelection): boolean {
    return true;
  }

  /** Hook: the snip is about to be selected or deselected. */
  onSelect(_selection: SnipSelection): void {}

  /** Hook: the snip has been selected or deselected, other than by an edit. */
  afterSelect(_selection: SnipSelection): void {}

  /** Hook: where a snip goes, while the user drags or nudges it towards `bounds`. */
  adjustMove({ bounds }: PlacedSnip): Point {
    return bounds;
  }

  /** Hook: the bounds that a snip gets, while the user resizes it towards `bounds`. */
  adjustResize({ bounds }: PlacedSnip): Rect {
    return bounds;
  }

  /** Hook: the pointer has come over a snip, or has left it for none. */
  onHover(_snip: Snip | null): void {}

  /** Hook: where the snips are shown, for a pasteboard that lays them out in the room it has. */
  arrange?(room: Size): ReadonlyMap<Snip, Rect>;

  /** Hook: the least room that a box must give this pasteboard. */
  getMinimumSize(): Size {
    return { width: 0, height: 0 };
  }
}

/** Whether anyone has defined a hook. If not, 100,000 snips need not be described to it. */
export function isHooked(board: PasteboardHooks, hook: keyof PasteboardHooks): boolean {
  return Reflect.get(board, hook) !== Reflect.get(PasteboardHooks.prototype, hook);
}

function* eventsOf<Moment extends 'can' | 'on' | 'after'>(
  board: PasteboardHooks,
  moment: Moment,
  { change, origin }: Edit<PasteboardChange>,
): Generator<[`${Moment}${Happening}`, SnipEdit]> {
  const rectOf = ({ x, y, width, height }: Rect): Rect => ({ x, y, width, height });
  for (const happening of Object.keys(HAPPENINGS) as Happening[]) {
    const hook = `${moment}${happening}` as const;
    if (!isHooked(board, hook)) continue;
    for (const replacement of change.replacements.filter(HAPPENINGS[happening])) {
      const last = replacement.before
        ? (replacement.after ?? replacement.before)
        : replacement.after;
      const before = replacement.before && rectOf(replacement.before);
      yield [hook, { snip: last.snip, bounds: rectOf(last), before, origin }];
    }
  }
}
