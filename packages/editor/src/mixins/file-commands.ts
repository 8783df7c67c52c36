import { Dialogs, Keymap, type CommandTable, type ServiceKey } from 'mortise/core';
import type { Editor } from '../editor/editor.js';
import type { FileBacked } from './file-backed.js';

/** The keys that every file-backed editor of an application shares. */
export const FileKeymap: ServiceKey<Keymap> = {
  create: (app) =>
    new Keymap({ app, bindings: { 'Mod-s': 'save-file', 'Mod-Shift-s': 'save-file-as' } }),
};

/** The File menu's commands that concern one document. */
export const fileCommands: CommandTable<Editor & FileBacked> = {
  'save-file': { label: 'Save', run: (editor) => editor.saveFile() },
  'save-file-as': { label: 'Save As…', run: (editor) => editor.saveFileAs() },
  'revert-file': {
    label: 'Revert',
    help: 'Go back to the saved file',
    isEnabled: (editor) => editor.path !== null,
    async run(editor) {
      if (editor.isModified && !(await confirmRevert(editor))) return false;
      return editor.revertFile();
    },
  },
};

async function confirmRevert(editor: Editor): Promise<boolean> {
  const answer = await editor.app.get(Dialogs).ask({
    title: `Revert “${editor.label}” to the saved file?`,
    message: 'Your changes since the last save will be lost.',
    choices: [{ id: 'revert', label: 'Revert', role: 'destructive' }],
  });
  return answer === 'revert';
}
