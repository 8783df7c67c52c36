import { Finder, phrase, UserError, type Application } from 'mortise/core';
import { Handlers } from '../../base/handlers.js';
import { openCopy, storeUpload } from '../transfer/uploads.js';
import { Disk } from './disk.js';
import { origins } from './dropped-files.js';

/**
 * Gives a dropped file a path: where it is on the disk or, failing that, as a copy in browser
 * storage. `check` may refuse a file first, by throwing.
 */
export async function placeDroppedFile(
  app: Application,
  file: File,
  check?: () => void,
): Promise<{ path: string; isFolder?: boolean; isCopy?: boolean }> {
  const origin = origins.get(file);
  const handle = await origin?.handle;
  const isFolder = handle ? handle.kind === 'directory' : origin?.isFolder;
  if (!isFolder) check?.();
  const linking = handle ? app.get(Disk)?.link(handle) : null;
  const path = await linking?.catch(() => null);
  if (path) return { path, isFolder };
  if (!isFolder) return { path: await storeUpload(app, file), isCopy: true };
  throw new UserError(
    phrase`“${file.name}” is a folder, which this browser cannot open. Drop the files that are in it.`,
  );
}

/** Opens each file, and the finder for a folder. */
export async function openDroppedFiles(app: Application, files: readonly File[]): Promise<void> {
  for (const file of files) await open(app, file).catch((error: unknown) => app.reportError(error));
}

async function open(app: Application, file: File): Promise<void> {
  const { path, isFolder, isCopy } = await placeDroppedFile(app, file);
  if (isCopy) return openCopy(app, path);
  const chosen = isFolder ? await app.get(Finder).getFile({ folder: path }) : path;
  if (chosen !== null) await app.get(Handlers).editFile(chosen);
}
