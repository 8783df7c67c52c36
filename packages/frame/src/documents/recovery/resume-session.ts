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
import { FrameGroup, type GroupedFrame } from '../../base/frame-group.js';
import { Handlers, isUntouched } from '../../base/handlers.js';
import { arrangeViews } from '../../workspace/layout-record.js';
import { Layout } from '../../workspace/layout.js';
import { reportCulprit } from '../../workspace/stored-layout.js';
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

/**
 * Brings back all that the first session had open, and the unsaved work of the others. They take
 * the place of the frame that the application started with, unless the user has begun to use it.
 */
export async function resumeSession(
  app: Application,
  [session, ...others]: readonly [Session, ...Session[]],
  starter: GroupedFrame,
): Promise<void> {
  const due = await listDue(app, session, others);
  const returned: Returned[] = [];
  // A stored scroll position or mode can stop the page too, so arranging is guarded as a document is.
  const arranging = `layout/${session.id}`;
  const open = async (names: readonly string[]): Promise<void> => {
    // All are shown at once, so that no key lands in one that only passes by.
    const first = returned.length;
    for (const next of names.flatMap((name) => due.get(name) ?? [])) {
      const loaded = await load(app, next, session.id);
      if (loaded) returned.push(loaded);
    }
    for (const { frame } of returned.slice(first)) {
      if (app.disposables.isDisposed) frame.dispose();
      else frame.show();
    }
    if (returned.length > 0 && isUntouched(starter)) await starter.close();
    if (names.includes(arranging) && !app.disposables.isDisposed) arrange(app, session, returned);
  };
  const unjournalled = [...due.values()].flatMap(({ document, path }) => (!document && path) || []);
  const culprits = await expectingFiles(app, unjournalled, () =>
    openGuarded(app, [...due.keys(), arranging], open),
  );
  for (const culprit of culprits) {
    const { document, path } = due.get(culprit) ?? {};
    if (culprit !== arranging) reportCulprit(app, document?.label ?? fileName(path ?? ''));
    await (document ? document.giveUp() : forgive(app, [culprit]));
  }
  app.get(Layout).isResumed = session.layout.views.length + returned.length > 0;
  for (const { editor, document } of app.disposables.isDisposed ? [] : returned) {
    if (document && editor instanceof FileBacked) app.track(editor.checkFile({ background: true }));
  }
}

function arrange(app: Application, { layout }: Session, returned: readonly Returned[]): void {
  const group = app.get(FrameGroup);
  const frames = returned.map(({ frame }) => frame);
  const startedMeanwhile = group.byActivity.filter((frame) => !frames.includes(frame));
  for (const frame of [...startedMeanwhile, ...frames.toReversed()]) {
    const editor = frame.getActiveEditor()?.root;
    if (editor && frame.getPath() === null) editor.label = group.uniqueLabel(editor.label, frame);
  }
  arrangeViews(app, layout, ({ document, path }) => {
    const own = returned.find(({ name }) => name === document)?.frame;
    return own ?? (path === null ? null : group.locateFile(path));
  });
  for (const { editor, document } of returned) document?.reselect(editor);
  (startedMeanwhile.at(-1) ?? group.activeFrame)?.show();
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
  // The frame that the application started with is as good, and the user may be in its menus already.
  const isAlone = documents.length === 1 && session.layout.views.length === 1;
  if (isAlone && documents[0]?.isNew && documents[0].handlerName === null)
    await documents.pop()?.giveUp();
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
    // The cause may pass, as a failed download of a handler's code does.
    document?.release();
    if (!(error instanceof FileError && error.code === 'not-found')) app.reportError(error);
    return null;
  }
}

async function loadJournal(
  app: Application,
  { document, path }: { document: SessionDocument; path: string | null },
  session: string,
): Promise<Pick<Returned, 'frame' | 'editor'> | null> {
  const { label, file, handlerName } = document;
  if (handlerName !== null && !app.get(Handlers).findNamed(handlerName)) return null;
  const loadInto = async (editor: Editor): Promise<boolean> => {
    if (!(editor instanceof BackupAutosave)) return false;
    // These come first, as the editor may write the journal's head as soon as it has the journal.
    editor.label = file ? app.translate`${label} (recovered)` : label;
    if (file && path !== null) editor.attachFile(file);
    if (!(await document.resumeIn(editor, session))) return false;
    if (file && path === null) editor.markSaved(null);
    return true;
  };
  const loaded = await loadFrame(app, { ...document, loadInto });
  if (loaded.isWhole) return loaded;
  // The part that was sound must leave no journal of its own.
  loaded.editor.markSaved();
  loaded.frame.dispose();
  return null;
}
