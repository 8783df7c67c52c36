import { FileError, isRecord, phrase } from 'mortise/core';
import { numberedName } from '../transfer/numbered-name.js';
import type { Handle } from './handles.js';
import type { PatientStore } from './patient-store.js';

const FORMAT_VERSION = 1;
/** How long to wait for a link that only the store has, in milliseconds. */
const LONG_WAIT_MS = 10_000;

interface Link {
  readonly id: string;
  readonly handle: Handle;
  /** Whether the store has taken it. If not, what the store has under its name is another file. */
  readonly isStored: boolean;
}

/**
 * The files and folders that the user has picked, each under a name that outlives the page. Where
 * the store fails or is cleared, those that this page has met last as long as the page.
 */
export class DiskLinks {
  readonly #store: PatientStore;
  /** Handles picked in this page are preferred to their stored copies, for their permission. */
  readonly #links = new Map<string, Link>();
  /** Names that were asked for while the store did not answer. No other file may take them. */
  readonly #unanswered = new Set<string>();

  constructor(store: PatientStore) {
    this.#store = store;
  }

  async get(name: string): Promise<Handle | null> {
    const limit = this.#links.has(name) ? undefined : LONG_WAIT_MS;
    const record = await this.#store.use((store) => store.get(name), limit);
    this.#learn(name, record);
    const handle = this.#links.get(name)?.handle ?? null;
    if (handle || record === undefined) return handle;
    this.#unanswered.add(name);
    throw new FileError(
      'unavailable',
      phrase`The link to “${name}” cannot be read. Open it again.`,
    );
  }

  async all(): Promise<[string, Handle][]> {
    const records = await this.#store.use((store) => store.entries());
    for (const [name, record] of records ?? []) this.#learn(name, record);
    return Array.from(this.#links, ([name, { handle }]) => [name, handle]);
  }

  /** Keeps a handle under `known`, or else under a free name. Resolves to the name. */
  async keep(handle: Handle, known?: string): Promise<string> {
    const id = crypto.randomUUID();
    const isRenewal = known !== undefined && this.#links.get(known)?.isStored;
    let name = known;
    const isStored = await this.#store.use(async (store) => {
      let isFree = true;
      await store.update('', (records) => {
        name ??= this.#findFreeName(handle, records);
        isFree = isRenewal === true || !records.has(name);
        return isFree ? [[name, { version: FORMAT_VERSION, id, handle }]] : [];
      });
      return isFree;
    });
    name ??= this.#findFreeName(handle, new Map());
    this.#links.set(name, { id, handle, isStored: isStored === true });
    return name;
  }

  /** Gives an emptied store the links that this page knows. */
  async storeAgain(): Promise<void> {
    await this.#store.use((store) =>
      store.update('', (records) =>
        [...this.#links]
          .filter(([name]) => !records.has(name))
          .map(([name, { id, handle }]) => [name, { version: FORMAT_VERSION, id, handle }]),
      ),
    );
  }

  async forget(name: string): Promise<void> {
    await this.#store.use((store) => store.write([[name, undefined]]));
    this.#links.delete(name);
  }

  #findFreeName(handle: Handle, records: ReadonlyMap<string, unknown>): string {
    for (let count = 1; ; count++) {
      const name = numberedName(handle.name, count);
      if (![records, this.#links, this.#unanswered].some((taken) => taken.has(name))) return name;
    }
  }

  #learn(name: string, record: unknown): void {
    if (!isRecord(record) || record.version !== FORMAT_VERSION) return;
    const { id } = record;
    const handle: unknown = record.handle;
    const link = this.#links.get(name);
    if (link && (link.id === id || !link.isStored)) return;
    if (typeof id === 'string' && handle instanceof FileSystemHandle) {
      this.#links.set(name, { id, handle: handle as Handle, isStored: true });
    }
  }
}
