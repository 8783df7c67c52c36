import type { CommandTable } from 'mortise/core';
import type { Editor } from './editor.js';

/** The commands of every kind of editor. */
export const editorCommands: CommandTable<Editor> = {
  undo: { label: 'Undo', isEnabled: (editor) => editor.isUndoable, run: (editor) => editor.undo() },
  redo: { label: 'Redo', isEnabled: (editor) => editor.isRedoable, run: (editor) => editor.redo() },
  'leave-box': {
    label: 'Leave Box',
    isEnabled: (editor) => editor.parent !== null,
    run(editor) {
      editor.parent?.onEnterNested(editor, { reveal: true });
      editor.parent?.focus();
    },
  },
};
