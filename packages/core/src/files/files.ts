import type { Application } from '../application/application.js';
import { phrase } from '../application/phrase.js';
import type { Removal } from '../lifetime/disposables.js';
import { Emitter, type Listenable } from '../lifetime/emitter.js';
import { Stores } from '../storage/stores.js';
import {
  FileError,
  type FileContent,
  type FileInfo,
  type FileSystem,
  type WriteOptions,
} from './file-system.js';
import { fileName, parsePath } from './paths.js';
import { StoredFileSystem } from './stored-file-system.js';

const DEFAULT_SYSTEM = 'browser';
const MEGABYTE = 1024 * 1024;

/** The largest file that is opened, in bytes. Twice this would pass the longest string in V8. */
const MAX_FILE_SIZE = 256 * MEGABYTE;

/** Throws if a file is too large to open, so that it is refused before it is read. */
export function checkFileSize(file: { name: string; size: number }): void {
  if (file.size <= MAX_FILE_SIZE) return;
  const size = Math.ceil(file.size / MEGABYTE);
  throw new FileError(
    'too-large',
    phrase`“${file.name}” is ${size} MB, and the limit is ${MAX_FILE_SIZE / MEGABYTE} MB.`,
  );
}

/** A file or folder that was written, made, moved or deleted. Its paths are resolved. */
export interface FileChange {
  readonly path: string;
  /** Where it is now, if it was moved. What a folder holds moves with it. */
  readonly movedTo?: string;
}

/** Where a resolved path is after a change, or `null` if the change does not concern it. */
export function pathAfter({ path: changed, movedTo }: FileChange, path: string): string | null {
  if (path !== changed && !path.startsWith(changed.replace(/\/?$/, '/'))) return null;
  return movedTo === undefined ? path : movedTo + path.slice(changed.length);
}

/**
 * The file service: every mounted file system, behind paths such as `browser:/notes/today.txt`.
 * A path that names no file system is in `browser`, which lives in the application's stores.
 */
export class Files {
  readonly #systems = new Map<string, FileSystem>();
  readonly #changed = new Emitter<FileChange>();

  /** Follows each change made through this service and, after `launch`, in other tabs. */
  readonly changed: Listenable<FileChange> = this.#changed;

  /** Makes the default service. */
  static create(app: Application): Files {
    const files = new Files();
    const getStore = (): ReturnType<Stores['open']> => app.get(Stores).open('files');
    files.mount(DEFAULT_SYSTEM, new StoredFileSystem({ label: 'Browser storage', getStore }));
    return files;
  }

  /** The mounted file systems, by id. */
  get systems(): ReadonlyMap<string, FileSystem> {
    return this.#systems;
  }

  /** Makes `system` serve the paths that start with `id:/`. */
  mount(id: string, system: FileSystem): Removal {
    if (parsePath(`${id}:/`).system !== id) {
      throw new TypeError(`"${id}" cannot be a file system's id. Use a lower-case word.`);
    }
    if (this.#systems.has(id)) throw new Error(`A file system called "${id}" is already mounted.`);
    this.#systems.set(id, system);
    return () => {
      if (this.#systems.get(id) === system) this.#systems.delete(id);
    };
  }

  /** The one spelling of a path, by which two paths can be compared. */
  resolve(path: string): string {
    const { system, local } = parsePath(path);
    return `${system ?? DEFAULT_SYSTEM}:${local}`;
  }

  /** Describes a file or folder, or resolves to `null` if there is none. */
  async stat(path: string): Promise<FileInfo | null> {
    const [system, local] = this.#locate(path);
    return system.stat(local);
  }

  /** The entries of a folder: folders first, then by name. */
  async list(folder: string): Promise<FileInfo[]> {
    const [system, local] = this.#locate(folder);
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    return (await system.list(local)).sort(
      (a, b) => Number(a.kind === 'file') - Number(b.kind === 'file') || compare(a.name, b.name),
    );
  }

  /** Reads a whole file, unless it is past the size limit. */
  async read(path: string): Promise<FileContent> {
    const [system, local] = this.#locate(path);
    const info = await system.stat(local);
    if (info) checkFileSize(info);
    return system.read(local);
  }

  /** Creates or replaces a file. If it fails, the old file is left whole. */
  async write(path: string, bytes: Uint8Array, options?: WriteOptions): Promise<FileInfo> {
    const [system, local] = this.#locate(path);
    const info = await system.write(local, bytes, options);
    this.announce({ path });
    return info;
  }

  /** Creates a folder. */
  async makeFolder(path: string): Promise<void> {
    const [system, local] = this.#locate(path);
    await system.makeFolder(local);
    this.announce({ path });
  }

  /** Renames or moves an entry within its file system. */
  async move(from: string, to: string): Promise<void> {
    const [system, source] = this.#locate(from);
    const [other, destination] = this.#locate(to);
    if (system !== other) {
      throw new FileError(
        'bad-path',
        phrase`“${fileName(from)}” cannot be moved out of ${system.label}.`,
      );
    }
    await system.move(source, destination);
    this.announce({ path: from, movedTo: to });
  }

  /** Deletes a file, or a folder with all that it holds. */
  async remove(path: string): Promise<void> {
    const [system, local] = this.#locate(path);
    await system.remove(local);
    this.announce({ path });
  }

  /**
   * Asks the user for a permission that has lapsed, and resolves to whether the path can be used.
   * It needs a click or key press just before.
   */
  async reconnect(path: string): Promise<boolean> {
    const [system, local] = this.#locate(path);
    return system.reconnect?.(local) ?? true;
  }

  /** Tells the listeners of `changed` about a change that was made elsewhere, as on a server. */
  announce({ path, movedTo }: FileChange): void {
    this.#changed.emit({
      path: this.resolve(path),
      ...(movedTo !== undefined && { movedTo: this.resolve(movedTo) }),
    });
  }

  #locate(path: string): [FileSystem, string] {
    const { system: id, local } = parsePath(path);
    const system = this.#systems.get(id ?? DEFAULT_SYSTEM);
    if (system) return [system, local];
    throw new FileError(
      'unavailable',
      phrase`“${fileName(path)}” is in “${id ?? ''}”, which is not connected.`,
    );
  }
}
