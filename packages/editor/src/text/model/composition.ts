import type { ChangeSet, Transaction } from '@codemirror/state';
import { Disposables } from 'mortise/core';
import { joinTouching, type TextRange } from '../../base/text-range.js';
import { TextChange } from './text-change.js';
import type { TextEditor } from './text-editor.js';

/** The compositions whose draft is going down the edit path just now. */
const drafting = new WeakMap<TextEditor, Composition>();

/** Whether a transaction must be refused, because it comes from a hook and would end a composition. */
export function wouldEndComposition(editor: TextEditor, transaction: Transaction): boolean {
  return drafting.get(editor)?.holdsBack(transaction) ?? false;
}

/**
 * What an input method is writing into a text. A browser abandons a composition whose line or caret
 * is changed under it. So hooks hear of each draft but cannot edit there, and if one has tried, the
 * result is entered once more at the end. That is a real edit, so hooks that keep count stay right.
 */
export class Composition {
  readonly #editor: TextEditor;
  readonly #disposables = new Disposables();
  #ranges: TextRange[] = [];
  #draft: Transaction | null = null;
  #hasHeldBack = false;

  constructor(editor: TextEditor) {
    this.#editor = editor;
    this.#disposables.add(editor.replaced.listen(() => (this.#ranges = [])));
    this.#disposables.add(
      editor.edited.listen(({ editor: edited, change, origin }) => {
        if (edited !== editor || !(change instanceof TextChange)) return;
        this.#follow(change.changes, this.#draft !== null && origin === 'user');
      }),
    );
  }

  /** Dispatches a draft. Returns `false` if it was refused. */
  enter(draft: Transaction): boolean {
    this.#draft = draft;
    drafting.set(this.#editor, this);
    try {
      return this.#editor.dispatch(draft);
    } finally {
      drafting.delete(this.#editor);
      this.#draft = null;
    }
  }

  holdsBack(transaction: Transaction): boolean {
    if (transaction === this.#draft) return false;
    const { startState, changes, newSelection } = transaction;
    const { selection, doc } = startState;
    const isInTheWay =
      !newSelection.eq(selection.map(changes, 1)) ||
      selection.ranges.some(({ from, to }) =>
        changes.touchesRange(doc.lineAt(from).from, doc.lineAt(to).to),
      );
    this.#hasHeldBack ||= isInTheWay;
    return isInTheWay;
  }

  /** The input method has finished. */
  end(): void {
    const editor = this.#editor;
    editor.runAfterEditSequence(() => {
      this.dispose();
      if (!this.#hasHeldBack || this.#ranges.length === 0) return;
      editor.dispatch({
        changes: this.#ranges.map(({ from, to }) => ({
          from,
          to,
          insert: editor.getText(from, to),
        })),
        selection: editor.state.selection,
        userEvent: 'input.type.compose',
      });
    });
  }

  dispose(): void {
    this.#disposables.dispose();
  }

  #follow(changes: ChangeSet, isDraft: boolean): void {
    const ranges = this.#ranges.map(({ from, to }) => ({
      from: changes.mapPos(from, 1),
      to: changes.mapPos(to, -1),
    }));
    if (isDraft) changes.iterChangedRanges((_from, _to, from, to) => ranges.push({ from, to }));
    this.#ranges = joinTouching(ranges.filter(({ from, to }) => from < to));
  }
}
