import { Finder, type Application } from 'mortise/core';
import { Handlers } from '../group/handlers.js';
import { Disk } from './disk.js';
import type { Handle } from './handles.js';
import { openUploads } from './transfer.js';

type DroppedItem = DataTransferItem & { getAsFileSystemHandle?(): Promise<Handle | null> };

const handles = new WeakMap<File, Promise<Handle | null> | undefined>();

/** The files of a drop. Call it during the event: afterwards their handles are out of reach. */
export function takeDroppedFiles(app: Application, transfer: DataTransfer | null): File[] {
  return Array.from(transfer?.items ?? []).flatMap((item: DroppedItem) => {
    const file = item.getAsFile();
    if (file && app.get(Disk))
      handles.set(
        file,
        item.getAsFileSystemHandle?.().catch(() => null),
      );
    return file ?? [];
  });
}

/** Opens each file where it is on the disk or, failing that, as a copy in browser storage. */
export async function openDroppedFiles(app: Application, files: readonly File[]): Promise<void> {
  for (const file of files) await open(app, file).catch((error: unknown) => app.reportError(error));
}

async function open(app: Application, file: File): Promise<void> {
  const handle = await handles.get(file);
  const path =
    handle &&
    (await app
      .get(Disk)
      ?.link(handle)
      .catch(() => null));
  if (!path) return openUploads(app, [file]);
  const chosen = handle.kind === 'file' ? path : await app.get(Finder).getFile({ folder: path });
  if (chosen !== null) await app.get(Handlers).editFile(chosen);
}
