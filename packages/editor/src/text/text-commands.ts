import { SystemClipboard, type CommandTable } from 'mortise/core';
import type { TextEditor } from './text-editor.js';

function selectedText({ state }: TextEditor): string {
  const ranges = state.selection.ranges.filter((range) => !range.empty);
  return ranges.map(({ from, to }) => state.sliceDoc(from, to)).join('\n');
}

function hasSelection(editor: TextEditor): boolean {
  return editor.state.selection.ranges.some((range) => !range.empty);
}

function hasEditableSelection(editor: TextEditor): boolean {
  return !editor.isLocked && hasSelection(editor);
}

function replaceSelection(editor: TextEditor, text: string, userEvent: string): boolean {
  return editor.dispatch({
    ...editor.state.replaceSelection(text),
    userEvent,
    scrollIntoView: true,
  });
}

/** The Edit menu's commands, for a text. */
export const textCommands: CommandTable<TextEditor> = {
  cut: {
    label: 'Cut',
    isEnabled: hasEditableSelection,
    async run(editor) {
      const { revision, state } = editor;
      await editor.app.get(SystemClipboard).writeText(selectedText(editor));
      // Only what is safely on the clipboard may go.
      const isSame = editor.revision === revision && editor.state.selection.eq(state.selection);
      return isSame && replaceSelection(editor, '', 'delete.cut');
    },
  },
  copy: {
    label: 'Copy',
    isEnabled: hasSelection,
    run: (editor) => editor.app.get(SystemClipboard).writeText(selectedText(editor)),
  },
  paste: {
    label: 'Paste',
    isEnabled: (editor) => !editor.isLocked,
    async run(editor) {
      const text = await editor.app.get(SystemClipboard).readText();
      return text !== '' && replaceSelection(editor, text, 'input.paste');
    },
  },
  'delete-selection': {
    label: 'Delete',
    isEnabled: hasEditableSelection,
    run: (editor) => replaceSelection(editor, '', 'delete.selection'),
  },
  'select-all': {
    label: 'Select All',
    run: (editor) =>
      editor.dispatch({ selection: { anchor: 0, head: editor.length }, userEvent: 'select' }),
  },
};
