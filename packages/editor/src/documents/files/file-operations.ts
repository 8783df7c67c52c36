import {
  allowsAsync,
  FileError,
  fileName,
  Files,
  Finder,
  loadEncodings,
  parentFolder,
  phrase,
  type Phrase,
  UserError,
  whileBusy,
} from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import { announcing, isLongToStore } from '../../base/long-work.js';
import type { LoadOptions, Storable } from '../../base/storable.js';
import * as basics from './basics.js';
import type { FileBacked } from './file-backed.js';
import type { FileLink } from './file-link.js';
import { askToOverwrite } from './file-questions.js';
import { traitsOf } from './file-traits.js';
import { FormatDoor, readIncoming, takeOutgoing, type Loader } from './format-door.js';
import { OpenDocuments } from './open-documents.js';
import type { PickerSave } from './picker-save.js';
import type { Need } from './reconnection.js';

/** An editor with its link to a file. */
export interface Linked {
  readonly editor: Editor & Storable & FileBacked;
  readonly link: FileLink;
}

/** What a load takes. Edits made after `revision` stop it, as nobody has agreed to lose them. */
interface Load extends LoadOptions {
  readonly path: string;
  readonly revision: number;
  readonly isRouted?: boolean;
}

/** Loads a file, with the hooks. */
export async function load({ editor, link }: Linked, request: Load): Promise<boolean> {
  const { path } = request;
  const release = editor.app.get(OpenDocuments).claim(path, editor);
  let succeeded = false;
  try {
    if (!(await allowsAsync(editor as FileBacked, 'canLoadFile', { path }))) return false;
    try {
      await editor.onLoadFile({ path });
      const content = await reconnecting(editor, { path, step: 'load' }, (files) =>
        files.read(path),
      );
      if (content === DECLINED) return false;
      const encoding =
        request.encoding ?? (path === editor.path ? traitsOf(editor).encoding : undefined);
      const own = link.written?.stamp === content.info.stamp ? link.written.encoding : undefined;
      const file = { ...request, bytes: content.bytes, encoding: encoding ?? own };
      await loadEncodings(file);
      const loader = await readIncoming(editor, file);
      if (!loader) return false;
      const title = editor.app.translate`Opening “${fileName(path)}”`;
      const isLong = isLongToStore(editor, content.bytes.length);
      await announcing(editor, { title, isLong }, () => {
        succeeded = replace({ editor, link }, loader, { ...request, encoding: file.encoding });
        if (!succeeded) return;
        traitsOf(editor).encoding = encoding;
        link.bind(path, content.info);
      });
      return succeeded;
    } finally {
      editor.afterLoadFile({ path, succeeded });
    }
  } catch (cause) {
    throw explained(cause, phrase`“${fileName(path)}” could not be opened.`);
  } finally {
    release();
  }
}

function replace(
  { editor, link }: Linked,
  loader: Loader,
  { revision, path: _, isRouted: __, ...options }: Load,
): boolean {
  if (editor.disposables.isDisposed) return false;
  if (editor.isModified && editor.revision !== revision)
    throw new UserError('The document was edited meanwhile.');
  const wasReadOnly = link.isReadOnly;
  link.isReadOnly = false;
  try {
    return loader(options);
  } finally {
    link.isReadOnly = wasReadOnly;
  }
}

/** Saves to a path, or else to one that the user chooses, with the hooks. */
export async function save(linked: Linked, wanted: string | null): Promise<boolean> {
  const { editor } = linked;
  await loadEncodings({ encoding: editor.format?.encoding });
  const choice = wanted === null ? await askForPath(editor) : { path: wanted };
  if (choice === null) return false;
  const path = editor.app.get(Files).resolve(choice.path);
  let outcome: boolean | 'save-as' = false;
  try {
    outcome = await saveTo(linked, { ...choice, path }, { isChosen: wanted === null });
  } finally {
    if (outcome !== true) await choice.picker?.fillIfEmpty(path);
  }
  return outcome === 'save-as' ? save(linked, null) : outcome;
}

/** Where a save goes. With a `picker`, the questions have been asked, and the file may be empty. */
interface Destination {
  readonly path: string;
  readonly picker?: PickerSave;
}

async function saveTo(
  linked: Linked,
  destination: Destination,
  { isChosen }: { isChosen: boolean },
): Promise<boolean | 'save-as'> {
  const { editor, link } = linked;
  const { path, picker } = destination;
  const release = editor.app.get(OpenDocuments).claim(path, editor);
  try {
    const isAllowed =
      picker?.canSaveFile(path) ?? allowsAsync(editor as FileBacked, 'canSaveFile', { path });
    if (!(await isAllowed)) return false;
    const found = await reconnecting(editor, { path, step: 'save' }, (files) => files.stat(path));
    if (found === DECLINED) return false;
    // A finder has already warned that the file it gives is replaced.
    const isConflict =
      !isChosen && found && path === editor.path && found.stamp !== link.version?.stamp;
    let answer: 'overwrite' | 'save' | 'save-as' | null = isConflict
      ? await askToOverwrite(editor)
      : 'overwrite';
    if (answer === 'overwrite') answer = await (picker ?? editor).confirmFormat({ path });
    if (answer !== 'save') return answer ?? false;
    return await write(linked, destination, found?.stamp ?? null);
  } catch (cause) {
    throw explained(cause, phrase`“${fileName(path)}” could not be saved.`);
  } finally {
    release();
  }
}

async function write(
  { editor, link }: Linked,
  { path, picker }: Destination,
  expectedStamp: string | null,
): Promise<boolean> {
  let succeeded = false;
  try {
    await editor.onSaveFile({ path });
    const title = editor.app.translate`Saving “${fileName(path)}”`;
    const taken = await announcing(
      editor,
      { title, isLong: !picker && isLongToSave(editor) },
      () => {
        editor.breakUndoRun();
        return takeOutgoing(editor, path);
      },
    );
    if (!taken) return false;
    const { revision, bytes, format } = taken;
    const info = await reconnecting(editor, { path, step: 'write' }, (files) =>
      whileBusy(editor.app, () => files.write(path, bytes, { expectedStamp })),
    );
    if (info === DECLINED) return false;
    // The user may have converted the text since choosing how to read it.
    traitsOf(editor).encoding &&= format?.encoding;
    traitsOf(editor).format = taken.formatName;
    link.written =
      format && !format.isGuess ? { stamp: info.stamp, encoding: format.encoding } : null;
    link.bind(path, info);
    editor.markSaved(revision);
    taken.afterSave?.();
    succeeded = true;
    return true;
  } finally {
    editor.afterSaveFile({ path, succeeded });
  }
}

function isLongToSave(editor: Linked['editor']): boolean {
  return isLongToStore(editor, editor.takeSnapshot().size);
}

async function askForPath(editor: Linked['editor']): Promise<Destination | null> {
  const { app, label } = editor;
  const fail = (cause: unknown): never => {
    throw explained(cause, phrase`“${label}” could not be saved.`);
  };
  // The platform's picker empties the file that it gives, so first see that there are bytes.
  const work = { title: app.translate`Saving “${label}”`, isLong: isLongToSave(editor) };
  const door = app.get(FormatDoor);
  const bytes = await announcing(
    editor,
    work,
    () => door?.copy(editor).then((copy) => copy.bytes) ?? editor.toBytes(),
  ).catch(fail);
  if (!bytes) return null;
  const name = editor.suggestFileName();
  const choice: { picker?: PickerSave; isPicked?: true } = {};
  try {
    const path = await app.get(Finder).putFile({
      name,
      filters: door?.listSaveFilters(editor, name),
      folder: editor.path === null ? undefined : parentFolder(editor.path),
      defaultExtension: (editor.extension ?? /\.mtext$/.exec(name)?.[0])?.slice(1),
      async confirmPicker(suggested) {
        const { PickerSave } = await import('../on-demand.js');
        choice.picker ??= new PickerSave(editor, { basics, bytes, isLong: work.isLong });
        return choice.picker.confirm(suggested).catch(fail);
      },
      afterPicker: () => (choice.isPicked = true),
    });
    return path === null ? null : { path, picker: choice.isPicked && choice.picker };
  } finally {
    if (!choice.isPicked) choice.picker?.withdraw();
  }
}

const DECLINED = Symbol();

/** Uses a file, offering to reconnect if the permission for it has lapsed. */
async function reconnecting<Result>(
  { app }: Editor,
  need: Need,
  use: (files: Files) => Promise<Result>,
): Promise<Result | typeof DECLINED> {
  for (let isLastTry = false; ;) {
    try {
      return await use(app.get(Files));
    } catch (error) {
      if (isLastTry || !(error instanceof FileError && error.code === 'no-permission')) throw error;
    }
    const { reconnect } = await import('../on-demand.js');
    const outcome = await reconnect(app, need, basics);
    if (outcome === 'declined') return DECLINED;
    isLastTry = outcome === 'tried';
  }
}

/** Says which operation failed, before the cause. A program's own faults pass unchanged. */
function explained(cause: unknown, what: Phrase): unknown {
  const message = phrase`${what} ${cause}`;
  if (cause instanceof FileError) return new FileError(cause.code, message, { cause });
  return cause instanceof UserError ? new UserError(message, { cause }) : cause;
}
