import { Keymap, type CommandTable, type ServiceKey } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import type { FileBacked } from './file-backed.js';
import { askToRevert } from './file-questions.js';

/** The keys that every file-backed editor of an application shares. */
export const FileKeymap: ServiceKey<Keymap> = {
  create: (app) =>
    new Keymap({
      app,
      isStock: true,
      schemes: {
        standard: { 'Mod-s': 'save-file', 'Mod-Shift-s': 'save-file-as' },
        emacs: {
          'Ctrl-x Ctrl-s': 'save-file',
          'Ctrl-x Ctrl-w': 'save-file-as',
          'Ctrl-x w': 'save-file-as',
        },
      },
    }),
};

/** The File menu's commands that concern one document. */
export const fileCommands: CommandTable<Editor & FileBacked> = {
  'save-file': { label: 'Save', isInherited: true, run: (editor) => editor.saveFile() },
  'save-file-as': { label: 'Save As…', isInherited: true, run: (editor) => editor.saveFileAs() },
  'revert-file': {
    label: 'Revert',
    isInherited: true,
    help: 'Go back to the saved file',
    isEnabled: (editor) => editor.path !== null,
    async run(editor) {
      if (editor.isModified && !(await askToRevert(editor))) return false;
      return editor.revertFile();
    },
  },
};
