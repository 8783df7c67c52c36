import {
  FileError,
  fileName,
  parentFolder,
  phrase,
  type FileContent,
  type FileInfo,
  type FileSystem,
  type Store,
  type WriteOptions,
} from 'mortise/core';
import { DiskLinks } from './disk-links.js';
import { DiskTurns } from './disk-turns.js';
import { createFile, describe, fill, findChild, isNamed, toFileError } from './handles.js';
import type { Handle } from './handles.js';
import { PatientStore } from './patient-store.js';
import { RestoredStamps } from './restored-stamps.js';

/** File times advance in steps of a few milliseconds, and two writes must not share a stamp. */
const CLOCK_STEP_MS = 20;

type Mode = 'read' | 'readwrite';

/** The user's disk. Its top folder holds the files and folders that the user has picked. */
export class DiskFileSystem implements Omit<FileSystem, 'label'> {
  readonly #links: DiskLinks;
  readonly #stamps: RestoredStamps;
  readonly #turns = new DiskTurns();
  /** What was picked inside a linked folder. It serves where the folder's own handle is refused. */
  readonly #pickedInside = new Map<string, Handle>();
  readonly #used = new Set<string>();

  constructor(store: Store) {
    const patient = new PatientStore(store);
    this.#links = new DiskLinks(patient);
    this.#stamps = new RestoredStamps(patient);
  }

  /** The files that this page has read or written, the latest first, and then those picked alone. */
  async listKnownFiles(): Promise<string[]> {
    await this.#turns.whenIdle();
    const links = await this.#links.all();
    const alone = links.flatMap(([name, { kind }]) => (kind === 'file' ? `/${name}` : []));
    return [...[...this.#used].reverse(), ...alone];
  }

  /** Stores the links again, after the site's data was cleared. */
  storeLinksAgain(): Promise<void> {
    return this.#links.storeAgain();
  }

  /** Puts a file back as it was read, under the stamp that it had then. */
  async restore(path: string, { bytes, info }: FileContent): Promise<void> {
    const { stamp } = await this.write(path, bytes);
    await this.#stamps.note(path, { actual: stamp, shown: info.stamp });
  }

  /** Gives a picked file or folder a path: the one that it has already, if any. */
  link(handle: Handle): Promise<string> {
    return this.#change(handle.name, async () => {
      const links = await this.#links.all();
      for (const [name, other] of links) {
        if (await other.isSameEntry(handle).catch(() => false)) {
          return `/${await this.#links.keep(handle, name)}`;
        }
      }
      for (const [name, other] of links) {
        const inner = other.kind === 'directory' && (await other.resolve(handle).catch(() => null));
        if (!inner) continue;
        const path = `/${[name, ...inner].join('/')}`;
        this.#pickedInside.set(path, handle);
        return path;
      }
      return `/${await this.#links.keep(handle)}`;
    });
  }

  async reconnect(path: string): Promise<boolean> {
    if (path === '/') return true;
    return attempt(path, async () => {
      const handle = await this.#links.get(path.split('/')[1] ?? '');
      const state = await handle?.requestPermission?.({ mode: 'readwrite' });
      return handle !== null && (state ?? 'granted') === 'granted';
    });
  }

  /** A click is spent by the time that one prompt is answered, but Chromium queues those made together. */
  reconnectAll(paths: readonly string[]): Promise<boolean[]> {
    const requests = new Map<string, Promise<boolean>>();
    return Promise.all(
      paths.map((path) => {
        const top = path.split('/')[1] ?? '';
        const request = requests.get(top) ?? this.reconnect(path).catch(() => false);
        requests.set(top, request);
        return request;
      }),
    );
  }

  async stat(path: string): Promise<FileInfo | null> {
    if (path === '/') return describe('', null);
    try {
      const handle = await this.#find(path, 'read');
      return handle && (await this.#stamps.apply(path, await inspect(fileName(path), handle)));
    } catch (error) {
      if (isNamed(error, 'NotFoundError')) return null;
      throw toFileError(error, fileName(path));
    }
  }

  list(folder: string): Promise<FileInfo[]> {
    return attempt(folder, async () => {
      const entries: [string, Handle][] = folder === '/' ? await this.#links.all() : [];
      if (folder !== '/') {
        for await (const entry of await this.#folder(folder, 'read')) entries.push(entry);
      }
      // A file that cannot be read just now is still listed, with no size or date.
      const unread = new File([], '', { lastModified: 0 });
      return Promise.all(
        entries.map(([name, handle]) => inspect(name, handle).catch(() => describe(name, unread))),
      );
    });
  }

  read(path: string): Promise<FileContent> {
    return attempt(path, async () => {
      const file = await asFile(path, await this.#expect(path, 'read')).getFile();
      const bytes = new Uint8Array(await file.arrayBuffer());
      this.#noteUse(path);
      return { bytes, info: await this.#stamps.apply(path, describe(fileName(path), file)) };
    });
  }

  write(path: string, bytes: Uint8Array, options: WriteOptions = {}): Promise<FileInfo> {
    const name = fileName(path);
    return this.#change(path, async () => {
      const found = await this.#find(path, 'readwrite');
      const existing = found && asFile(path, found);
      const old = await this.stat(path);
      if (options.expectedStamp !== undefined && options.expectedStamp !== (old?.stamp ?? null)) {
        throw new FileError('changed', phrase`“${name}” has been changed elsewhere.`);
      }
      this.#noteUse(path);
      if (!existing) return inspect(name, await createFile(await this.#parent(path), name, bytes));
      if (old && Math.abs(Date.now() - old.modifiedAt) < CLOCK_STEP_MS) {
        await new Promise((resolve) => setTimeout(resolve, CLOCK_STEP_MS));
      }
      await fill(existing, bytes);
      return inspect(name, existing);
    });
  }

  makeFolder(path: string): Promise<void> {
    return this.#change(path, async () => {
      await (await this.#parentOfNew(path)).getDirectoryHandle(fileName(path), { create: true });
    });
  }

  move(from: string, to: string): Promise<void> {
    return this.#change(from, async () => {
      const handle = await this.#expect(from, 'readwrite');
      if (to.startsWith(`${from}/`)) {
        throw new FileError('bad-path', phrase`“${fileName(from)}” cannot be moved into itself.`);
      }
      const [source, target] = [await this.#parent(from), await this.#parentOfNew(to)];
      try {
        if (handle.move) {
          await handle.move(target, fileName(to));
          return;
        }
      } catch (error) {
        if (!isNamed(error, 'NotSupportedError', 'NotAllowedError')) throw error;
      }
      // Copying a folder would lose the links and other entries that browsers hide.
      if (handle.kind === 'directory') {
        throw new FileError('unavailable', 'This browser cannot rename folders on the disk.');
      }
      await createFile(target, fileName(to), await handle.getFile());
      await source.removeEntry(fileName(from));
    });
  }

  /** An entry of the top folder is only forgotten, and stays on the disk. */
  remove(path: string): Promise<void> {
    return this.#change(path, async () => {
      if (path === '/') throw new FileError('bad-path', 'The top folder cannot be deleted.');
      if (parentFolder(path) === '/') return this.#links.forget(fileName(path));
      await (await this.#parent(path)).removeEntry(fileName(path), { recursive: true });
    });
  }

  #change<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
    return attempt(path, () => this.#turns.take(work));
  }

  #noteUse(path: string): void {
    this.#used.delete(path);
    this.#used.add(path);
  }

  async #find(path: string, mode: Mode): Promise<Handle | null> {
    try {
      return await this.#walk(path, mode);
    } catch (error) {
      const picked = this.#pickedInside.get(path);
      if (picked && (await isPermitted(picked, mode))) return picked;
      throw error;
    }
  }

  async #walk(path: string, mode: Mode): Promise<Handle | null> {
    const [, top = '', ...names] = path.split('/');
    let handle = await this.#links.get(top);
    if (handle && !(await isPermitted(handle, mode))) {
      throw new FileError(
        'no-permission',
        phrase`The browser needs your permission to use “${top}”.`,
      );
    }
    for (const name of names) {
      handle = handle?.kind === 'directory' ? await findChild(handle, name) : null;
    }
    return handle;
  }

  async #expect(path: string, mode: Mode): Promise<Handle> {
    const handle = await this.#find(path, mode);
    if (handle) return handle;
    throw new FileError('not-found', phrase`“${fileName(path)}” does not exist.`);
  }

  async #folder(path: string, mode: Mode): Promise<FileSystemDirectoryHandle> {
    const handle = await this.#expect(path, mode);
    if (handle.kind === 'directory') return handle;
    throw new FileError('wrong-kind', phrase`“${fileName(path)}” is a file, not a folder.`);
  }

  #parent(path: string): Promise<FileSystemDirectoryHandle> {
    if (parentFolder(path) !== '/') return this.#folder(parentFolder(path), 'readwrite');
    throw new FileError(
      'bad-path',
      phrase`“${fileName(path)}” is not in a folder that you have opened.`,
    );
  }

  async #parentOfNew(path: string): Promise<FileSystemDirectoryHandle> {
    const parent = await this.#parent(path);
    if (!(await findChild(parent, fileName(path)))) return parent;
    throw new FileError('exists', phrase`“${fileName(path)}” already exists.`);
  }
}

function attempt<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  return work().catch((error: unknown) => {
    throw toFileError(error, fileName(path));
  });
}

/** Asking first keeps the browser from prompting in the middle of an operation. */
async function isPermitted(handle: Handle, mode: Mode): Promise<boolean> {
  return ((await handle.queryPermission?.({ mode })) ?? 'granted') === 'granted';
}

async function inspect(name: string, handle: Handle): Promise<FileInfo> {
  return describe(name, handle.kind === 'file' ? await handle.getFile() : null);
}

function asFile(path: string, handle: Handle): FileSystemFileHandle {
  if (handle.kind === 'file') return handle;
  throw new FileError('wrong-kind', phrase`“${fileName(path)}” is a folder, not a file.`);
}
