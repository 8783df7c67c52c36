import {
  EditorSelection,
  type ChangeSpec,
  type EditorState,
  type SelectionRange,
  type StateEffect,
} from '@codemirror/state';
import type { Command as ViewCommand, EditorView } from '@codemirror/view';
import type { TextRange } from '../../../base/text-range.js';
import { movedPaints, paintEffect } from '../attributes.js';
import type { TextEditor } from '../text-editor.js';

/** An edit around one selected range. `caret` counts as if it were the only edit. */
export interface Rewrite {
  readonly changes?: ChangeSpec;
  readonly effects?: readonly StateEffect<unknown>[];
  /** Where the caret goes, or the range to select. */
  readonly caret: number | SelectionRange;
}

/** Whether a text takes the user's edits. A lock makes its state read-only, and so may an extension. */
export function isEditable(editor: TextEditor): boolean {
  return !editor.state.readOnly;
}

/** Makes one edit out of a rewrite for each selected range. Returns whether anything changed. */
export function rewriteEach(
  editor: TextEditor,
  rewrite: (range: SelectionRange) => Rewrite | null,
  editEvent = 'input',
): boolean {
  const { state } = editor;
  const spec = state.changeByRange((range) => {
    const { caret, ...edit } = rewrite(range) ?? { caret: range };
    return { ...edit, range: typeof caret === 'number' ? EditorSelection.cursor(caret) : caret };
  });
  if (spec.changes.empty && spec.selection.eq(state.selection, true)) return false;
  const userEvent = spec.changes.empty ? 'select' : editEvent;
  return editor.dispatch({ ...spec, userEvent, scrollIntoView: true });
}

/** Swaps two ranges, with all that their characters carry, and leaves the caret after both. */
export function swap(state: EditorState, first: TextRange, second: TextRange): Rewrite {
  const paints = [
    ...movedPaints(state, second, first.from),
    ...movedPaints(state, first, second.to - (first.to - first.from)),
  ];
  return {
    changes: [
      { from: first.from, to: first.to, insert: state.doc.slice(second.from, second.to) },
      { from: second.from, to: second.to, insert: state.doc.slice(first.from, first.to) },
    ],
    effects: paints.map((paint) => paintEffect.of(paint)),
    caret: second.to,
  };
}

/** The view in use, if it is laid out and so can measure. */
export function visibleView({ view }: TextEditor): EditorView | null {
  return view && view.dom.offsetHeight > 0 ? view : null;
}

/** Runs a CodeMirror command that uses a view if there is one. Returns whether it did anything. */
export function runCodeMirror(editor: TextEditor, command: ViewCommand): boolean {
  const { doc, selection } = editor.state;
  command(editor.view ?? (editor as unknown as EditorView));
  return editor.state.doc !== doc || !editor.state.selection.eq(selection);
}

/** The position that a mouse binding passes to its command, or else the caret's. */
export function clickedPosition(editor: TextEditor, place: string | undefined): number {
  const position = place === undefined ? editor.state.selection.main.head : Number(place);
  editor.checkRange({ from: position, to: position });
  return position;
}
