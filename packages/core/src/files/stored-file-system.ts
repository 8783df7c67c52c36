import { isRecord } from '../application/json.js';
import { phrase } from '../application/phrase.js';
import { MemoryStore } from '../storage/memory-store.js';
import type { Store, StoreWrites } from '../storage/stores.js';
import {
  FileError,
  type FileContent,
  type FileInfo,
  type FileSystem,
  type WriteOptions,
} from './file-system.js';
import { fileName, parentFolder } from './paths.js';

const FORMAT_VERSION = 1;
/** Entries are keyed by path and contents by stamp, so listing and moving never touch contents. */
const ENTRY = 'entry:';
const CONTENT = 'content:';

interface Entry extends Pick<FileInfo, 'kind' | 'size' | 'modifiedAt' | 'stamp'> {
  readonly version: number;
}
type Entries = Map<string, unknown>;

const ROOT: Entry = { version: FORMAT_VERSION, kind: 'folder', size: 0, modifiedAt: 0, stamp: '' };

/** An empty file system that lasts as long as the page, to mount in {@link Files}. */
export function createMemoryFileSystem(options: { label?: string } = {}): FileSystem {
  const store = new MemoryStore();
  return new StoredFileSystem({ label: options.label ?? 'Memory', getStore: () => store });
}

/** Files and folders kept in a {@link Store}: browser storage, or memory. */
export class StoredFileSystem implements FileSystem {
  readonly label: string;
  readonly #getStore: () => Store;

  constructor(options: { label: string; getStore: () => Store }) {
    this.label = options.label;
    this.#getStore = options.getStore;
  }

  async stat(path: string): Promise<FileInfo | null> {
    const entry = toEntry(path, await this.#access((store) => store.get(ENTRY + path)));
    return entry && toInfo(path, entry);
  }

  async list(folder: string): Promise<FileInfo[]> {
    const entries = await this.#access((store) => store.entries(ENTRY + folder));
    expectKind(entries, folder, 'folder');
    return pathsIn(entries)
      .filter((path) => parentFolder(path) === folder)
      .map((path) => toInfo(path, entries.get(ENTRY + path) as Entry));
  }

  async read(path: string): Promise<FileContent> {
    let missedStamp: string | null = null;
    for (;;) {
      const stored = await this.#access((store) => store.get(ENTRY + path));
      const entry = expectKind(new Map([[ENTRY + path, stored]]), path, 'file');
      const bytes = await this.#access((store) => store.get(CONTENT + entry.stamp));
      if (bytes instanceof Uint8Array) return { bytes, info: toInfo(path, entry) };
      // Another tab may have replaced the file between the two reads; then the stamp is new.
      if (entry.stamp === missedStamp) throw damaged(path);
      missedStamp = entry.stamp;
    }
  }

  async write(path: string, bytes: Uint8Array, options: WriteOptions = {}): Promise<FileInfo> {
    const entry = newEntry('file', bytes.length);
    // Storing a view would store the whole of its buffer.
    const content = bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
    await this.#update((entries) => {
      expectKind(entries, parentFolder(path), 'folder');
      const old = find(entries, path) && expectKind(entries, path, 'file');
      if (options.expectedStamp !== undefined && options.expectedStamp !== (old?.stamp ?? null)) {
        throw new FileError('changed', phrase`“${fileName(path)}” has been changed elsewhere.`);
      }
      const writes: Entries = new Map(old ? [[CONTENT + old.stamp, undefined]] : []);
      return writes.set(ENTRY + path, entry).set(CONTENT + entry.stamp, content);
    });
    return toInfo(path, entry);
  }

  makeFolder(path: string): Promise<void> {
    return this.#update((entries) => {
      expectFree(entries, path);
      return [[ENTRY + path, newEntry('folder', 0)]];
    });
  }

  move(from: string, to: string): Promise<void> {
    return this.#update((entries) => {
      const tree = treeOf(entries, from);
      if (to.startsWith(`${from}/`)) {
        throw new FileError('bad-path', phrase`“${fileName(from)}” cannot be moved into itself.`);
      }
      expectFree(entries, to);
      return tree.flatMap(([path, entry]) => [
        [ENTRY + path, undefined] as const,
        [ENTRY + to + path.slice(from.length), entry] as const,
      ]);
    });
  }

  remove(path: string): Promise<void> {
    return this.#update((entries) =>
      treeOf(entries, path).flatMap(([inner, entry]) => [
        [ENTRY + inner, undefined] as const,
        [CONTENT + entry.stamp, undefined] as const,
      ]),
    );
  }

  #update(decide: (entries: Entries) => StoreWrites): Promise<void> {
    return this.#access((store) => store.update(ENTRY, decide));
  }

  async #access<T>(use: (store: Store) => Promise<T>): Promise<T> {
    try {
      return await use(this.#getStore());
    } catch (cause) {
      if (cause instanceof FileError) throw cause;
      throw cause instanceof Error && cause.name === 'QuotaExceededError'
        ? new FileError('no-space', phrase`${this.label} is full.`, { cause })
        : new FileError('unavailable', phrase`${this.label} failed: ${cause}`, { cause });
    }
  }
}

function newEntry(kind: Entry['kind'], size: number): Entry {
  const stamp = crypto.getRandomValues(new Uint32Array(3)).join('-');
  return { version: FORMAT_VERSION, kind, size, modifiedAt: Date.now(), stamp };
}

function toEntry(path: string, stored: unknown): Entry | null {
  if (path === '/') return ROOT;
  if (stored === undefined) return null;
  if (!isRecord(stored) || typeof stored.version !== 'number') throw damaged(path);
  if (stored.version > FORMAT_VERSION) {
    throw new FileError('unavailable', phrase`“${fileName(path)}” was stored by a newer version.`);
  }
  return stored as unknown as Entry;
}

function toInfo(path: string, { kind, size, modifiedAt, stamp }: Entry): FileInfo {
  return { name: fileName(path), kind, size, modifiedAt, stamp, isReadOnly: false };
}

function pathsIn(entries: Entries): string[] {
  return [...entries.keys()].map((key) => key.slice(ENTRY.length));
}

function find(entries: Entries, path: string): Entry | null {
  return toEntry(path, entries.get(ENTRY + path));
}

function expectEntry(entries: Entries, path: string): Entry {
  const entry = find(entries, path);
  if (!entry) throw new FileError('not-found', phrase`“${fileName(path)}” does not exist.`);
  return entry;
}

function expectKind(entries: Entries, path: string, kind: Entry['kind']): Entry {
  const entry = expectEntry(entries, path);
  if (entry.kind === kind) return entry;
  throw new FileError(
    'wrong-kind',
    kind === 'file'
      ? phrase`“${fileName(path) || '/'}” is a folder, not a file.`
      : phrase`“${fileName(path)}” is a file, not a folder.`,
  );
}

function expectFree(entries: Entries, path: string): void {
  expectKind(entries, parentFolder(path), 'folder');
  if (find(entries, path))
    throw new FileError('exists', phrase`“${fileName(path)}” already exists.`);
}

/** `top` and everything inside it. */
function treeOf(entries: Entries, top: string): [string, Entry][] {
  if (top === '/') throw new FileError('bad-path', 'The top folder cannot be moved or deleted.');
  const inside = pathsIn(entries).filter((path) => path.startsWith(`${top}/`));
  return [top, ...inside].map((path) => [path, expectEntry(entries, path)]);
}

function damaged(path: string): FileError {
  return new FileError('unavailable', phrase`The stored copy of “${fileName(path)}” is damaged.`);
}
