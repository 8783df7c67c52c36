import { Dialogs, getEncoding } from 'mortise/core';
import { FileBacked, type TextEditor } from 'mortise/editor';

/** Reads a text's file again in another encoding. It asks first if that loses changes. */
export async function reopenWithEncoding(text: TextEditor, encoding: string): Promise<boolean> {
  const { name, label } = getEncoding(encoding);
  if (text.isModified) {
    const answer = await text.app.get(Dialogs).ask({
      title: text.app.translate`Reopen “${text.label}” as ${label}?`,
      message: 'Your unsaved changes will be lost.',
      choices: [{ id: 'reopen', label: 'Reopen', role: 'destructive' }],
    });
    if (answer === null) return false;
  }
  if (!(text instanceof FileBacked) || text.path === null) return false;
  return text.loadFile(text.path, { encoding: name, keepSelection: true });
}
