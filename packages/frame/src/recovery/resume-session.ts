import { FileError, fileName, type Application } from 'mortise/core';
import {
  BackupAutosave,
  claimSessionDocument,
  expectingFiles,
  FileBacked,
  forgive,
  openGuarded,
  type Editor,
  type SessionDocument,
} from 'mortise/editor';
import { FrameGroup, type GroupedFrame } from '../group/frame-group.js';
import { Handlers } from '../group/handlers.js';
import { arrangeViews } from '../workspace/layout-record.js';
import { Layout } from '../workspace/layout.js';
import { reportCulprit } from '../workspace/stored-layout.js';
import { loadFrame } from './recovered-frame.js';
import type { Session } from './sessions.js';

/** A document on its way back: from its journal, or else from its file. */
interface Returning {
  /** What the layout calls it. */
  readonly name: string;
  readonly document: SessionDocument | null;
  readonly path: string | null;
  readonly handlerName: string | null;
}

/** A document that is back. `document` is `null` if it came from its file. */
interface Returned extends Returning {
  readonly frame: GroupedFrame;
  readonly editor: Editor;
}

/** Brings back all that a session had open, and the unsaved work of the others. */
export async function resumeSession(
  app: Application,
  session: Session,
  others: readonly Session[],
): Promise<void> {
  const group = app.get(FrameGroup);
  const due = await listDue(app, session, others);
  const returned: Returned[] = [];
  const open = async (names: readonly string[]): Promise<void> => {
    // All are shown at once, so that no key lands in one that only passes by.
    const first = returned.length;
    for (const name of names) {
      const loaded = await load(app, due.get(name) as Returning, session.id);
      if (loaded) returned.push(loaded);
    }
    for (const { frame } of returned.slice(first)) {
      if (app.disposables.isDisposed) frame.dispose();
      // Only the document that the application started with gives way.
      else if (frame === returned[0]?.frame) await app.get(Handlers).present(frame);
      else frame.show();
    }
  };
  const unjournalled = [...due.values()].flatMap(({ document, path }) => (!document && path) || []);
  const culprits = await expectingFiles(app, unjournalled, () =>
    openGuarded(app, [...due.keys()], open),
  );
  for (const culprit of culprits) {
    const { document, path } = due.get(culprit) as Returning;
    reportCulprit(app, document?.label ?? fileName(path ?? ''));
    await (document ? document.giveUp() : forgive(app, [culprit]));
  }
  if (app.disposables.isDisposed) return;

  const isOthers = (frame: GroupedFrame): boolean => returned.every((one) => one.frame !== frame);
  const startedMeanwhile = group.frames.filter(
    (frame) => isOthers(frame) && frame.hasUnsavedWork(),
  );
  for (const frame of [...startedMeanwhile, ...returned.map(({ frame }) => frame).reverse()]) {
    const editor = frame.getActiveEditor()?.root;
    if (editor && frame.getPath() === null) editor.label = group.uniqueLabel(editor.label, frame);
  }
  arrangeViews(app, session.layout, ({ document, path }) => {
    const own = returned.find(({ name }) => name === document)?.frame;
    return own ?? (path === null ? null : group.locateFile(path));
  });
  for (const { editor, document } of returned) document?.reselect(editor);
  (startedMeanwhile.at(-1) ?? group.activeFrame)?.show();
  app.get(Layout).isResumed = session.layout.views.length + returned.length > 0;
  for (const { editor, document } of returned) {
    if (document && editor instanceof FileBacked) app.track(editor.checkFile({ background: true }));
  }
}

/** What is to come back, by the name of its journal or its file. */
async function listDue(
  app: Application,
  session: Session,
  others: readonly Session[],
): Promise<Map<string, Returning>> {
  const claim = async (ids: readonly string[]): Promise<SessionDocument[]> =>
    (await Promise.all(ids.map((id) => claimSessionDocument(app, id)))).flatMap((one) => one ?? []);
  const documents = await claim(session.journals);
  for (const document of await claim(others.flatMap(({ journals }) => journals))) {
    if (document.isModified) documents.push(document);
    else await document.giveUp();
  }
  const due = new Map<string, Returning>();
  // A file has only one frame, and unsaved work has the first call on it.
  const taken = new Set(app.get(FrameGroup).frames.map((frame) => frame.getPath()));
  const take = (path: string): boolean => taken.size < taken.add(path).size;
  for (const document of documents.toSorted(
    (a, b) => Number(b.isModified) - Number(a.isModified),
  )) {
    const { id, name, file, handlerName, isModified } = document;
    const path = file && take(file.path) ? file.path : null;
    if (file && !path && !isModified) await document.giveUp();
    else due.set(id, { name, document, path, handlerName });
  }
  for (const { document: name, path, handlerName } of session.layout.views) {
    const hasJournal = documents.some((document) => document.name === name);
    if (path !== null && !hasJournal && take(path))
      due.set(path, { name, document: null, path, handlerName });
  }
  return due;
}

/** Makes a document's frame, not yet shown. One failure must not keep the others away. */
async function load(app: Application, due: Returning, session: string): Promise<Returned | null> {
  if (app.disposables.isDisposed) return null;
  const { document, path, handlerName } = due;
  try {
    const resumed = document && (await loadJournal(app, { document, path }, session));
    if (resumed) return { ...due, ...resumed };
    // Recovery says what is wrong with unsaved work, and offers what is left of it.
    await document?.giveUp();
    if (path === null || document?.isModified) return null;
    const handlers = app.get(Handlers);
    const handler = handlers.findNamed(handlerName ?? '')?.name;
    const frame = await handlers.editFile(path, { handler });
    const editor = frame?.getActiveEditor()?.root;
    return frame && editor ? { ...due, document: null, frame, editor } : null;
  } catch (error) {
    if (!(error instanceof FileError && error.code === 'not-found')) app.reportError(error);
    return null;
  }
}

async function loadJournal(
  app: Application,
  { document, path }: { document: SessionDocument; path: string | null },
  session: string,
): Promise<Pick<Returned, 'frame' | 'editor'> | null> {
  const { label, file } = document;
  const loadInto = async (editor: Editor): Promise<boolean> => {
    if (!(editor instanceof BackupAutosave && (await document.resumeIn(editor, session))))
      return false;
    editor.label = file ? app.translate`${label} (recovered)` : label;
    if (file && path !== null) editor.attachFile(file);
    else if (file) editor.markSaved(null);
    return true;
  };
  const loaded = await loadFrame(app, { ...document, loadInto }).catch(() => null);
  if (!loaded || loaded.isWhole) return loaded;
  // The part that was sound must leave no journal of its own.
  loaded.editor.markSaved();
  loaded.frame.dispose();
  return null;
}
