import { Dialogs, UserError, type Application } from 'mortise/core';
import { BackupAutosave, FileBacked, Storable, type Recoverable } from 'mortise/editor';
import { FrameGroup } from '../group/frame-group.js';
import { Handlers } from '../group/handlers.js';

/** Asks what to do with one document, and does it. */
export async function offerRecovery(app: Application, document: Recoverable): Promise<void> {
  const { label, file } = document;
  const answer = await app.get(Dialogs).ask({
    title: `Recover “${label}”?`,
    message: 'It has changes that were not saved. Recovering them does not change any file.',
    choices: [
      { id: 'recover', label: 'Recover', role: 'default' },
      { id: 'discard', label: 'Discard', role: 'destructive' },
    ],
    cancelLabel: 'Later',
  });
  if (answer === 'discard') await document.discard();
  if (answer !== 'recover') return;
  const open = file && app.get(FrameGroup).locateFile(file.path);
  if (open?.hasUnsavedWork()) throw new UserError(`Save or close “${label}” before recovering it.`);
  const frame = await app.get(Handlers).createFrame({ path: file?.path });
  let isWhole: boolean;
  try {
    const editor = frame.getActiveEditor();
    if (!(
      editor instanceof FileBacked &&
      editor instanceof Storable &&
      editor instanceof BackupAutosave
    )) {
      throw new UserError(`“${label}” cannot be recovered in this kind of window.`);
    }
    isWhole = await document.recoverInto(editor);
  } catch (error) {
    frame.dispose();
    throw error;
  }
  await app.get(Handlers).present(frame);
  await open?.close();
  if (!isWhole) throw new UserError(`“${label}” was damaged, and only part of it was recovered.`);
}
