import { FileError, isRecord, phrase, type Store } from 'mortise/core';
import type { Handle } from './handles.js';
import { numberedName } from './numbered-name.js';

const FORMAT_VERSION = 1;

/** The files and folders that the user has picked, each under a name that outlives the page. */
export class DiskLinks {
  readonly #store: Store;
  /** Handles picked in this page are preferred to their stored copies, for their permission. */
  readonly #picked = new Map<string, { id: string; handle: Handle }>();

  constructor(store: Store) {
    this.#store = store;
  }

  async get(name: string): Promise<Handle | null> {
    const record = await this.#store.get(name);
    const handle = this.#toHandle(name, record);
    if (handle || record === undefined) return handle;
    throw new FileError(
      'unavailable',
      phrase`The link to “${name}” cannot be read. Open it again.`,
    );
  }

  async all(): Promise<[string, Handle][]> {
    return [...(await this.#store.entries())].flatMap(([name, record]): [string, Handle][] => {
      const handle = this.#toHandle(name, record);
      return handle ? [[name, handle]] : [];
    });
  }

  /** Keeps a handle under `known`, or else under a free name. Resolves to the name. */
  async keep(handle: Handle, known?: string): Promise<string> {
    const id = crypto.randomUUID();
    let name = known ?? handle.name;
    await this.#store.update('', (records) => {
      for (let n = 2; !known && records.has(name); n++) name = numberedName(handle.name, n);
      return [[name, { version: FORMAT_VERSION, id, handle }]];
    });
    this.#picked.set(name, { id, handle });
    return name;
  }

  forget(name: string): Promise<void> {
    return this.#store.write([[name, undefined]]);
  }

  #toHandle(name: string, record: unknown): Handle | null {
    if (!isRecord(record) || record.version !== FORMAT_VERSION) return null;
    const picked = this.#picked.get(name);
    if (picked && picked.id === record.id) return picked.handle;
    const handle: unknown = record.handle;
    return handle instanceof FileSystemHandle ? (handle as Handle) : null;
  }
}
