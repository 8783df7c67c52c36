import {
  Dialogs,
  FileError,
  fileName,
  Files,
  Language,
  loadEncodings,
  phrase,
  UserError,
  waitAtMost,
  type CommandTable,
  type FileInfo,
} from 'mortise/core';
import { traitsOf } from '../files/file-traits.js';
import { readIncoming } from '../files/format-door.js';
import type { Autosaved } from './journal-keeper.js';

/** For a file with nowhere to put a backup, such as one picked from the disk without its folder. */
const SPARE_FOLDER = 'browser:/Backups';
/** How long a save waits for the spare folder, which a tab paused in the debugger can hold for ever. */
const PATIENCE_MS = 3000;

/** Copies a file to its backup, unless this editor wrote it. A failure does not stop the save. */
export async function keepBackup(
  editor: Autosaved,
  { path, ownStamp }: { path: string; ownStamp: string | null },
): Promise<void> {
  const files = editor.app.get(Files);
  const report = (cause: unknown): void => {
    const message = phrase`No backup of “${fileName(path)}” could be kept. ${cause}`;
    editor.app.reportError(new UserError(message, { cause }));
  };
  try {
    const info = await files.stat(path);
    // The platform's save picker makes an empty file, which must not replace a real backup.
    if (info?.kind !== 'file' || info.stamp === ownStamp || info.size === 0) return;
    const { bytes } = await files.read(path);
    const beside = editor.getBackupPath(path);
    await files.write(beside, bytes).catch((error: unknown) => {
      if (!(error instanceof FileError) || error.code === 'no-space') throw error;
      return waitAtMost(PATIENCE_MS, writeSpare(files, beside, bytes).catch(report));
    });
  } catch (cause) {
    report(cause);
  }
}

async function writeSpare(files: Files, beside: string, bytes: Uint8Array): Promise<void> {
  if (!(await files.stat(SPARE_FOLDER))) await files.makeFolder(SPARE_FOLDER);
  await files.write(spareFor(beside), bytes);
}

/** The command that goes back to the backup. */
export const backupCommands: CommandTable<Autosaved> = {
  'restore-backup': {
    label: 'Restore Backup…',
    isInherited: true,
    help: 'Go back to the file as it was before you first saved it',
    isEnabled: (editor) => editor.path !== null && !editor.isLocked,
    run: restoreBackup,
  },
};

async function restoreBackup(editor: Autosaved): Promise<boolean> {
  const { app, label } = editor;
  const backup = await findBackup(editor);
  if (!backup) throw new UserError(phrase`There is no backup of “${label}” yet. Saving keeps one.`);
  const { bytes } = await app.get(Files).read(backup.path);
  await loadEncodings({ bytes });
  const loader = await readIncoming(editor, { bytes, path: editor.path ?? label });
  if (!loader) return false;
  const time = new Date(backup.modifiedAt).toLocaleString(editor.app.get(Language).locale);
  const answer = await app.get(Dialogs).ask({
    title: editor.app.translate`Restore the backup of “${label}”?`,
    message: editor.isModified
      ? editor.app.translate`It was kept on ${time}. Your unsaved changes will be lost.`
      : editor.app.translate`It was kept on ${time}. The file stays as it is until you save.`,
    choices: [
      { id: 'restore', label: 'Restore', role: editor.isModified ? 'destructive' : 'default' },
    ],
  });
  const { format } = traitsOf(editor);
  if (answer === null || !loader({ keepSelection: true })) return false;
  // The file keeps its format, whichever the backup has.
  traitsOf(editor).format = format;
  editor.markSaved(null);
  return true;
}

async function findBackup(editor: Autosaved): Promise<(FileInfo & { path: string }) | null> {
  let newest = null;
  const beside = editor.path && editor.getBackupPath(editor.path);
  for (const path of beside ? [beside, spareFor(beside)] : []) {
    const info = await editor.app
      .get(Files)
      .stat(path)
      .catch(() => null);
    if (info?.kind === 'file' && info.modifiedAt >= (newest?.modifiedAt ?? 0)) {
      newest = { ...info, path };
    }
  }
  return newest;
}

/** Browser storage allows the plain tilde, under which earlier backups lie there too. */
function spareFor(beside: string): string {
  const name = beside
    .replace(/~\.bak$/, '~')
    .replaceAll('!', '!!')
    .replace(/:?\//g, '!');
  return `${SPARE_FOLDER}/${name}`;
}
