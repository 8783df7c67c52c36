import { phrase, UserError, type Application } from 'mortise/core';
import { BackupAutosave, claimRecoverable, FileBacked, type Recoverable } from 'mortise/editor';
import { EditorFrame } from '../../base/editor-frame.js';
import { FrameGroup, type GroupedFrame } from '../../base/frame-group.js';
import { Handlers } from '../../base/handlers.js';
import { Layout } from '../../workspace/layout.js';
import { loadFrame } from './recovered-frame.js';
import { RecoveryDialog } from './recovery-dialog.js';

/** Offers what can be recovered. Resolves to `false` if there is nothing. */
export async function offerRecovery(app: Application): Promise<boolean> {
  const documents = await claimRecoverable(app);
  try {
    await askAbout(app, documents);
    return documents.length > 0;
  } finally {
    for (const document of documents) document.release();
  }
}

/** Asks what to do with the documents until none is left, or the user puts it off. */
async function askAbout(app: Application, documents: readonly Recoverable[]): Promise<void> {
  let listed = documents;
  const discarded = new Set<Recoverable>();
  const report = (error: unknown): void => app.reportError(error);
  while (listed.some((document) => !discarded.has(document)) && !app.disposables.isDisposed) {
    const chosen = await new RecoveryDialog({ app, documents: listed, discarded }).show();
    if (!chosen) break;
    // The list has the newest first, and tabs have it last.
    for (const document of chosen.toReversed()) await recover(app, document).catch(report);
    listed = listed.filter((document) => !chosen.includes(document));
  }
  // A dialog that went with its page was not closed, and the user could still have thought again.
  if (app.disposables.isDisposed) return;
  for (const document of discarded) await document.discard().catch(report);
}

async function recover(app: Application, document: Recoverable): Promise<void> {
  const { label, file } = document;
  const group = app.get(FrameGroup);
  const { frame, editor, isWhole } = await loadFrame(app, document);
  const holder = file && group.locateFile(file.path);
  // A part must not be one Save away from replacing a good file, and a file has only one frame.
  const keepsFile = file !== null && isWhole && !holder?.hasUnsavedWork();
  if (keepsFile && editor instanceof FileBacked) editor.attachFile(file);
  editor.markSaved(null);
  await app.get(Handlers).present(frame);
  if (keepsFile)
    await takeOver(
      frame,
      group.byActivity.filter((view) => view !== frame && view.getPath() === file.path),
    );
  else editor.label = group.uniqueLabel(file ? app.translate`${label} (recovered)` : label, frame);

  // The old records go only once the work is safe under its new owner.
  const isJournalled = editor instanceof BackupAutosave && editor.shouldAutosave();
  if (isJournalled && (await editor.autosave())) await document.discard();
  if (!isWhole)
    throw new UserError(phrase`Only the earlier part of “${label}” could be recovered.`);
}

/** The recovered document takes the place of each view of the saved one. */
async function takeOver(frame: GroupedFrame, views: readonly GroupedFrame[]): Promise<void> {
  for (const [index, view] of views.entries()) {
    const heir = index > 0 && frame instanceof EditorFrame ? frame.showNewView() : frame;
    heir.setViewState(view.getViewState());
    frame.app.get(Layout).takePlace(heir, view);
  }
  for (const view of views) await view.close();
}
