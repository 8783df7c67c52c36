import { historyField } from '@codemirror/commands';
import type { EditorSelection, EditorState, Extension, Transaction } from '@codemirror/state';
import type { Direction } from '../../base/step.js';

/** How many steps the document can go in a direction. */
export type Depth = (direction: Direction) => number;

type Selections = Readonly<Record<Direction, readonly EditorSelection[]>>;

const MOST_SELECTIONS = 200;

/**
 * Has `undo`, `redo` and their kin in `@codemirror/commands` work on the document's history. They
 * know no other way in than the value of CodeMirror's own history field, so this takes its place.
 */
export function documentHistoryField(depth: Depth): Extension {
  return historyField.init(() => new HistoryValue(depth));
}

/** What CodeMirror calls on that value. It keeps only the selections since the last edit. */
class HistoryValue {
  readonly #depth: Depth;
  readonly #selections: Selections;

  constructor(depth: Depth, selections: Selections = { undo: [], redo: [] }) {
    this.#depth = depth;
    this.#selections = selections;
  }

  get done(): object {
    return branchOf(this.#depth('undo'), this.#selections.undo);
  }

  get undone(): object {
    return branchOf(this.#depth('redo'), this.#selections.redo);
  }

  isolate(): this {
    return this;
  }

  addChanges(): HistoryValue {
    return new HistoryValue(this.#depth);
  }

  addMapping(): HistoryValue {
    return this.addChanges();
  }

  addSelection(left: EditorSelection, _time: number, userEvent?: string): HistoryValue {
    const { undo, redo } = this.#selections;
    return new HistoryValue(
      this.#depth,
      userEvent === 'select.undo'
        ? { undo: undo.slice(0, -1), redo: [...redo, left] }
        : {
            undo: [...undo.slice(-MOST_SELECTIONS), left],
            redo: userEvent === 'select.redo' ? redo.slice(0, -1) : [],
          },
    );
  }

  /** The text answers a transaction with the event `undo` or `redo` by taking that step. */
  pop(side: 0 | 1, state: EditorState, wantsSelection: boolean): Transaction | null {
    const direction = side === 0 ? 'undo' : 'redo';
    const selection = wantsSelection && this.#selections[direction].at(-1);
    if (selection) {
      return state.update({ selection, userEvent: `select.${direction}`, scrollIntoView: true });
    }
    return this.#depth(direction) > 0
      ? state.update({ userEvent: direction, filter: false })
      : null;
  }
}

/**
 * As much of a list of events as `undoDepth`, `canUndoSelection` and `state.toJSON` look at. A first
 * event without changes is not counted.
 */
function branchOf(depth: number, selectionsAfter: readonly EditorSelection[]): object {
  return { length: depth + 1, 0: {}, [depth]: { selectionsAfter }, map: () => [] };
}
