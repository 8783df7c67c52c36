import { allows, defineMixin, type Mixin } from 'mortise/core';
import type { Edit, EditOrigin } from '../base/edit.js';
import { Editor } from '../base/editor.js';
import type { Snip, SnipData } from '../snips/snip.js';
import { snipChangesOf } from './model/snip-changes.js';

/** What an edit does to the data of one snip. */
export interface DataChange<Changed extends Snip = Snip> {
  readonly snip: Changed;
  /** All of its data after the edit. */
  readonly data: Changed['data'];
  /** All of its data before the edit. */
  readonly before: Changed['data'];
  readonly origin: EditOrigin;
  /** Whether the snip is an instance of a class, which then gives `data` and `before` their type. */
  isOf<Kind extends Changed>(kind: abstract new (options: never) => Kind): this is DataChange<Kind>;
}

/** A pasteboard or a text that hears of each change to its snips' data, undo and redo included. */
export interface DataHooks {
  /** Veto hook: whether the data may change. It must not edit, and need not call `super`. */
  canChangeData(change: DataChange): boolean;
  /** Hook: the data is about to change. It must not edit. */
  onChangeData(change: DataChange): void;
  /** Hook: the data has changed. Edits made here join its undo step. */
  afterChangeData(change: DataChange): void;
}

/** `editor:data-hooks`: can-, on- and after-hooks for a change of a snip's data. */
export const DataHooks: Mixin<Editor, DataHooks> = defineMixin(
  { id: 'editor:data-hooks', requires: [Editor] },
  (Base) =>
    class extends Base implements DataHooks {
      canChangeData(_change: DataChange): boolean {
        return true;
      }

      onChangeData(_change: DataChange): void {}

      afterChangeData(_change: DataChange): void {}

      override canEdit(edit: Edit): boolean {
        return dataChangesOf(edit, 'before').every((change) =>
          allows(this as DataHooks, 'canChangeData', change),
        );
      }

      override onEdit(edit: Edit): void {
        super.onEdit(edit);
        for (const change of dataChangesOf(edit, 'before')) this.onChangeData(change);
      }

      override afterEdit(edit: Edit): void {
        super.afterEdit(edit);
        for (const change of dataChangesOf(edit, 'after')) this.afterChangeData(change);
      }
    },
);

function dataChangesOf({ change, origin }: Edit, moment: 'before' | 'after'): DataChange[] {
  const changes: DataChange[] = [];
  for (const { before, after } of snipChangesOf(change)) {
    if (!before || !after || isSame(before.data, after.data)) continue;
    const { snip } = moment === 'before' ? before : after;
    const isOf = ((kind) => snip instanceof kind) as DataChange['isOf'];
    changes.push({ snip, data: after.data, before: before.data, origin, isOf });
  }
  return changes;
}

/** Data that was read from storage is equal without being identical. */
function isSame(before: SnipData, after: SnipData): boolean {
  return (
    before === after ||
    Object.keys({ ...before, ...after }).every(
      (name) =>
        before[name] === after[name] ||
        JSON.stringify(before[name]) === JSON.stringify(after[name]),
    )
  );
}
