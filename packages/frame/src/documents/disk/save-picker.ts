import {
  fileName,
  phrase,
  UserError,
  type Application,
  type FileContent,
  waitAtMost,
  within,
} from 'mortise/core';
import { OpenDocuments, Storable } from 'mortise/editor';
import { salvage } from '../transfer/salvage.js';
import { download } from '../transfer/transfer.js';
import { storeUpload } from '../transfer/uploads.js';
import type { DiskFileSystem } from './disk-file-system.js';
import type { Handle } from './handles.js';

const PREFIX = 'disk:';
/** Limits on what is read ahead, apart from the files of open documents. */
const MOST_FILES = 100;
const MOST_BYTES = 64 * 2 ** 20;
/** The picker must open within five seconds of the click. */
const READING_TIME_MS = 2500;
const STORING_TIME_MS = 10_000;

/**
 * Shows the save picker, which empties the file that the user chooses. The files that are known are
 * read first, and the chosen one gets its content back before anything else sees it.
 */
export async function pickAndGiveBack(
  app: Application,
  disk: DiskFileSystem,
  showPicker: () => Promise<Handle>,
): Promise<string> {
  const read = new Map<string, FileContent>();
  await waitAtMost(READING_TIME_MS, readAhead(app, disk, read));
  // A read that ends later may have met the emptied file.
  const held = new Map(read);
  const handle = await showPicker();
  const path = await disk.link(handle);
  const content = held.get(path);
  if (content) await rescuing(app, path, content.bytes, () => disk.restore(path, content));
  else await refillFromDocument(app, disk, path);
  return PREFIX + path;
}

async function readAhead(
  app: Application,
  disk: DiskFileSystem,
  read: Map<string, FileContent>,
): Promise<void> {
  const open = app
    .get(OpenDocuments)
    .editors.flatMap(({ path }) => (path?.startsWith(PREFIX) ? path.slice(PREFIX.length) : []));
  const known = (await disk.listKnownFiles()).slice(0, MOST_FILES);
  let room = MOST_BYTES;
  const hold = async (path: string): Promise<void> => {
    if (!open.includes(path)) {
      const size = (await disk.stat(path))?.size ?? Infinity;
      if (size > room) return;
      room -= size;
    }
    read.set(path, await disk.read(path));
  };
  await Promise.allSettled([...new Set([...open, ...known])].map(hold));
}

/** A file that could not be read, as before it is reconnected, may still be open as a document. */
async function refillFromDocument(
  app: Application,
  disk: DiskFileSystem,
  path: string,
): Promise<void> {
  const file = { path: PREFIX + path };
  const editor = app.get(OpenDocuments).editors.find((open) => open.path === file.path);
  if (!(editor instanceof Storable) || (await disk.stat(path))?.size !== 0) return;
  const { bytes, revision } = await salvage(editor, file.path);
  await rescuing(app, path, bytes, async () => {
    editor.attachFile({ ...file, stamp: (await disk.write(path, bytes)).stamp });
    editor.markSaved(revision);
  });
}

/** If the bytes cannot go back to the disk, they go to browser storage, or else are downloaded. */
async function rescuing(
  app: Application,
  path: string,
  bytes: Uint8Array,
  write: () => Promise<void>,
): Promise<void> {
  try {
    await write();
  } catch (cause) {
    const name = fileName(path);
    const storing = storeUpload(app, new File([bytes as Uint8Array<ArrayBuffer>], name));
    const copy = await within(STORING_TIME_MS, storing).catch(() => null);
    if (copy === null) download(document.body, name, bytes);
    const what = phrase`The browser emptied “${name}” when you chose it, and it cannot be written. ${cause}`;
    const where =
      copy === null
        ? phrase`What it held has been downloaded.`
        : phrase`What it held is in browser storage, as “${fileName(copy)}”.`;
    throw new UserError(phrase`${what} ${where}`, { cause });
  }
}
