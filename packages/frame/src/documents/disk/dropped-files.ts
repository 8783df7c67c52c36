import type { Application } from 'mortise/core';
import { Disk } from './disk.js';
import type { Handle } from './handles.js';

type DroppedItem = DataTransferItem & { getAsFileSystemHandle?(): Promise<Handle | null> };

/** What a drop tells of each file only during its event. */
export const origins: WeakMap<File, { handle?: Promise<Handle | null>; isFolder?: boolean }> =
  new WeakMap();

/** The files of a drop. Call it during the event: afterwards their handles are out of reach. */
export function takeDroppedFiles(app: Application, transfer: DataTransfer | null): File[] {
  return Array.from(transfer?.items ?? []).flatMap((item: DroppedItem) => {
    const file = item.getAsFile();
    if (!file) return [];
    origins.set(file, {
      handle: app.get(Disk) ? item.getAsFileSystemHandle?.().catch(() => null) : undefined,
      isFolder: item.webkitGetAsEntry()?.isDirectory,
    });
    return file;
  });
}
