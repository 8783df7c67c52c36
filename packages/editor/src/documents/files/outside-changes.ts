import { FileError, Files, pathAfter, type Removal } from 'mortise/core';
import { load, type Linked } from './file-operations.js';
import { askToReload } from './file-questions.js';
import { OpenDocuments } from './open-documents.js';

/** Follows the editor's file through renames, and calls `check` when it may have changed. */
export function watchFile({ editor, link }: Linked, check: () => void): Removal {
  return editor.app.get(Files).changed.listen((change) => {
    const now = editor.path && pathAfter(change, editor.path);
    if (!now) return;
    if (now !== editor.path && editor.app.get(OpenDocuments).isFree(now, editor)) link.rename(now);
    check();
  });
}

/** Compares the document with its file, and reloads or, if `mayAsk` agrees, asks. */
export async function reconcile(linked: Linked, mayAsk: () => boolean): Promise<void> {
  const { editor, link } = linked;
  const { version } = link;
  if (!version) return;
  let info;
  try {
    info = await editor.app.get(Files).stat(version.path);
  } catch (error) {
    // A file that is out of reach matters only to the next save, which will say so.
    if (error instanceof FileError) return;
    throw error;
  }
  if (link.version !== version || editor.disposables.isDisposed || editor.isInEditSequence) return;
  link.observe(info?.kind === 'file' ? info : null);
  if (info?.kind !== 'file' || info.stamp === version.stamp || link.isConflictKnown) return;

  if (!editor.isModified && (await reloadUnlessEdited(linked, version.path))) return;
  // No revision in the history equals the file any longer.
  editor.markSaved(null);
  if (!mayAsk()) return;
  link.isConflictKnown = true;
  const answer = await askToReload(editor);
  const path = editor.path ?? version.path;
  if (answer === 'keep') link.bind(path, info);
  else if (answer) await load(linked, { path, revision: editor.revision, keepSelection: true });
}

/** Returns `false` if the user began to edit meanwhile, which makes it a conflict after all. */
async function reloadUnlessEdited(linked: Linked, path: string): Promise<boolean> {
  const { editor, link } = linked;
  const { revision } = editor;
  try {
    if (await load(linked, { path, revision, keepSelection: true })) return true;
  } catch (error) {
    if (editor.revision !== revision) return false;
    editor.app.reportError(error);
  }
  // The document is now the only copy of its version, and trying again would only fail again.
  link.isConflictKnown = true;
  editor.markSaved(null);
  return true;
}
