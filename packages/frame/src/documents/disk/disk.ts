import {
  Files,
  StorageWatch,
  Stores,
  type Application,
  type FileSystem,
  type ServiceKey,
} from 'mortise/core';
import { loadRareParts } from '../../ui/controls/rare-parts.js';
import type { DiskFileSystem } from './disk-file-system.js';
import type { Handle } from './handles.js';

/** The top folder of the user's disk. */
export const DISK_ROOT = 'disk:/';

/** The way onto the user's disk. */
export interface Disk {
  /** Gives a picked or dropped file or folder its path. */
  link(handle: Handle): Promise<string>;
  /** Shows the save picker, and gives the path. If the file's content was known, it still has it. */
  pickToSave(showPicker: () => Promise<Handle>): Promise<string>;
}

/** The disk service: `null` before `launch`, and in browsers that cannot write to picked files. */
export const Disk: ServiceKey<Disk | null> = { create: () => null };

/** Mounts the disk where the browser can use it. Its code loads on first use. */
export function mountDisk(app: Application): void {
  const files = app.get(Files);
  const isSupported =
    typeof Reflect.get(globalThis, 'showOpenFilePicker') === 'function' &&
    typeof FileSystemFileHandle === 'function' &&
    'createWritable' in FileSystemFileHandle.prototype;
  if (!isSupported || files.systems.has('disk')) return;
  let disk: DiskFileSystem | undefined;
  let picking: Promise<unknown> | undefined;
  const load = async (): Promise<DiskFileSystem> => {
    const { DiskFileSystem } = await loadRareParts();
    // A closing picker returns the focus, at which a document would reload its emptied file.
    await picking;
    return (disk ??= new DiskFileSystem(app.get(Stores).open('disk')));
  };
  const system: FileSystem = {
    label: 'This computer',
    stat: async (path) => (await load()).stat(path),
    list: async (path) => (await load()).list(path),
    read: async (path) => (await load()).read(path),
    write: async (...args) => (await load()).write(...args),
    makeFolder: async (path) => (await load()).makeFolder(path),
    move: async (from, to) => (await load()).move(from, to),
    remove: async (path) => (await load()).remove(path),
    reconnect: async (path) => (await load()).reconnect(path),
    reconnectAll: async (paths) => (await load()).reconnectAll(paths),
  };
  app.disposables.add(files.mount('disk', system));
  app.get(StorageWatch).reopened.listen(({ isEmptied }) => {
    if (isEmptied && disk) app.track(disk.storeLinksAgain());
  });
  app.provide(Disk, {
    link: async (handle) => `disk:${await (await load()).link(handle)}`,
    async pickToSave(showPicker) {
      const { pickAndGiveBack } = await loadRareParts();
      const picked = pickAndGiveBack(app, await load(), showPicker);
      picking = picked.catch(() => undefined);
      return picked;
    },
  });
}
