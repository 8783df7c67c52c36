import {
  countColumn,
  Facet,
  findClusterBreak,
  type EditorState,
  type Line,
} from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Command, CommandTable } from 'mortise/core';
import type { TextEditor } from '../text-editor.js';
import { isEditable, rewriteEach } from './command-parts.js';

/** What one level of indentation is: a tab, or some spaces. */
export const indentation = /* @__PURE__ */ Facet.define<string, string>({
  combine: ([unit = '\t']) => unit,
});

function editing(label: string, run: (editor: TextEditor) => boolean): Command<TextEditor> {
  return { label, isEnabled: isEditable, run };
}

function indentOf({ text }: Line): string {
  return /^[ \t]*/.exec(text)?.[0] ?? '';
}

/** Copying the indentation keeps a file's tabs as tabs. */
function insertReturn(editor: TextEditor): boolean {
  return rewriteEach(editor, ({ from, to }) => {
    const line = editor.state.doc.lineAt(from);
    const insert = `\n${indentOf(line).slice(0, from - line.from)}`;
    return { changes: { from, to, insert }, caret: from + insert.length };
  });
}

/** Spaces reach to the next stop. */
function insertTab(editor: TextEditor): boolean {
  const { state } = editor;
  if (state.selection.ranges.some(({ empty }) => !empty)) return shiftLines(editor, 1);
  const unit = state.facet(indentation);
  return rewriteEach(editor, ({ from }) => {
    const line = state.doc.lineAt(from);
    const insert = unit.slice(
      countColumn(line.text, state.tabSize, from - line.from) % unit.length,
    );
    return { changes: { from, insert }, caret: from + insert.length };
  });
}

/** Indents or outdents the lines that are selected, but for one that a selection only reaches. */
function shiftLines(editor: TextEditor, step: -1 | 1): boolean {
  const { state } = editor;
  const { doc } = state;
  const unit = state.facet(indentation);
  const numbers = new Set<number>();
  for (const { from, to } of state.selection.ranges) {
    const last = doc.lineAt(Math.max(from, to - 1)).number;
    for (let number = doc.lineAt(from).number; number <= last; number++) numbers.add(number);
  }
  const level = new RegExp(
    `^(?: {0,${state.tabSize - 1}}\\t| {0,${countColumn(unit, state.tabSize)}})`,
  );
  const changes = state.changes(
    Array.from(numbers, (number) => {
      const { from, text } = doc.line(number);
      return step > 0
        ? { from, insert: unit }
        : { from, to: from + (level.exec(text)?.[0].length ?? 0) };
    }),
  );
  return (
    !changes.empty &&
    editor.dispatch({
      changes,
      selection: state.selection.map(changes, 1),
      userEvent: 'input.indent',
    })
  );
}

/** Backspace takes a mark off its letter, and a level off an indentation of spaces. */
function findDeletionEnd(state: EditorState, head: number, isForward: boolean): number {
  const line = state.doc.lineAt(head);
  const column = head - line.from;
  if (head === (isForward ? line.to : line.from))
    return Math.max(0, Math.min(state.doc.length, head + (isForward ? 1 : -1)));
  const unit = state.facet(indentation);
  if (!isForward && column < 200 && /^ +$/.test(line.text.slice(0, column)))
    return head - (column % unit.length || unit.length);
  const end = findClusterBreak(line.text, column, isForward, isForward);
  // A variation selector is invisible, so it goes with what it varies.
  const isSelector = !isForward && /^[\uFE00-\uFE0F]$/.test(line.text.slice(end, column));
  return line.from + (isSelector ? findClusterBreak(line.text, end, false, false) : end);
}

function deleteCharacter(editor: TextEditor, isForward: boolean): boolean {
  const { state, view } = editor;
  const atoms = view ? state.facet(EditorView.atomicRanges).map((read) => read(view)) : [];
  return rewriteEach(
    editor,
    (range) => {
      const end = range.empty ? findDeletionEnd(state, range.head, isForward) : range.anchor;
      let [from, to] = [Math.min(end, range.head), Math.max(end, range.head)];
      for (const set of atoms) {
        set.between(from, to, (start, stop) => {
          if (start < to && stop > from) [from, to] = [Math.min(from, start), Math.max(to, stop)];
        });
      }
      return { changes: { from, to }, caret: from };
    },
    state.selection.main.empty
      ? `delete.${isForward ? 'forward' : 'backward'}`
      : 'delete.selection',
  );
}

/** The commands of the keys that type and delete, and the two modes that change them. */
export function typingCommands(): CommandTable<TextEditor> {
  return {
    'insert-return': editing('New Line', insertReturn),
    'insert-tab': editing('Insert Tab', insertTab),
    'indent-more': editing('Indent', (editor) => shiftLines(editor, 1)),
    'indent-less': editing('Outdent', (editor) => shiftLines(editor, -1)),
    'delete-previous-character': editing('Delete Previous Character', (editor) =>
      deleteCharacter(editor, false),
    ),
    'delete-next-character': editing('Delete Next Character', (editor) =>
      deleteCharacter(editor, true),
    ),
    'toggle-overwrite': {
      label: 'Overwrite',
      isChecked: (editor) => editor.isOverwriting,
      run(editor) {
        editor.isOverwriting = !editor.isOverwriting;
      },
    },
    'toggle-anchor': {
      label: 'Anchor Selection',
      help: 'Make the caret keys extend the selection',
      isChecked: (editor) => editor.isAnchored,
      run(editor) {
        editor.isAnchored = !editor.isAnchored;
      },
    },
  };
}
