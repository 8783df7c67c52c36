import {
  deleteCharBackward,
  deleteCharForward,
  indentLess,
  indentMore,
  insertNewlineAndIndent,
  insertNewlineKeepIndent,
} from '@codemirror/commands';
import { indentService, indentUnit, language } from '@codemirror/language';
import { countColumn, Facet, type EditorState } from '@codemirror/state';
import type { Command as ViewCommand } from '@codemirror/view';
import type { Command, CommandTable } from 'mortise/core';
import type { TextEditor } from '../text/text-editor.js';
import { isEditable, rewriteEach, runCodeMirror } from './command-parts.js';

/** What Tab types in plain text. */
export const plainTab = /* @__PURE__ */ Facet.define<string, string>({
  combine: ([unit = '\t']) => unit,
});

function editing(label: string, command: ViewCommand): Command<TextEditor> {
  return { label, isEnabled: isEditable, run: (editor) => runCodeMirror(editor, command) };
}

function isCode(state: EditorState): boolean {
  return state.facet(language) !== null || state.facet(indentService).length > 0;
}

/** Spaces reach to the next stop. */
function insertTab(editor: TextEditor): boolean {
  const { state } = editor;
  if (state.selection.ranges.some(({ empty }) => !empty)) return runCodeMirror(editor, indentMore);
  const unit = isCode(state) ? state.facet(indentUnit) : state.facet(plainTab);
  return rewriteEach(editor, ({ from }) => {
    const line = state.doc.lineAt(from);
    const insert = unit.slice(
      countColumn(line.text, state.tabSize, from - line.from) % unit.length,
    );
    return { changes: { from, insert }, caret: from + insert.length };
  });
}

/** The commands of the keys that type and delete, and the two modes that change them. */
export function typingCommands(): CommandTable<TextEditor> {
  return {
    // In plain text, copying the indentation keeps a file's tabs as tabs.
    'insert-return': editing('New Line', (view) =>
      (isCode(view.state) ? insertNewlineAndIndent : insertNewlineKeepIndent)(view),
    ),
    'insert-tab': { label: 'Insert Tab', isEnabled: isEditable, run: insertTab },
    'indent-more': editing('Indent', indentMore),
    'indent-less': editing('Outdent', indentLess),
    'delete-previous-character': editing('Delete Previous Character', deleteCharBackward),
    'delete-next-character': editing('Delete Next Character', deleteCharForward),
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
