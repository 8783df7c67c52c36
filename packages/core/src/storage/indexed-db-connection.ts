import { promisifyRequest } from 'idb-keyval';

const OBJECT_STORE = 'values';
/** Starts the name of an empty object store, by which a database differs from an earlier one. */
const IDENTITY = 'id:';
/** The pauses before each further try to reopen a database, in milliseconds. */
const REOPENING_PAUSES = [20, 50, 100, 250, 500, 1000];

/**
 * A database of values. It stands in for idb-keyval's own `createStore`, which neither
 * asks for strict durability nor recovers when a browser drops the connection without an event.
 */
export class IndexedDbConnection {
  readonly #name: string;
  readonly #onReopen: (isEmptied: boolean) => void;
  #opening: Promise<IDBDatabase> | null = null;
  #database: IDBDatabase | null = null;
  #identity = '';
  #isLost = false;
  #isClosed = false;

  /** `onReopen` hears that the browser had closed the connection, and whether the data went too. */
  constructor(name: string, onReopen: (isEmptied: boolean) => void) {
    this.#name = name;
    this.#onReopen = onReopen;
  }

  /** Runs `use` in a new transaction. While connected, that starts before this method returns. */
  async transact<T>(
    mode: IDBTransactionMode,
    use: (store: IDBObjectStore) => T | PromiseLike<T>,
  ): Promise<T> {
    const begin = (database: IDBDatabase): IDBObjectStore =>
      database.transaction(OBJECT_STORE, mode, { durability: 'strict' }).objectStore(OBJECT_STORE);
    const database = this.#database ?? (await this.#open());
    let store: IDBObjectStore;
    try {
      store = begin(database);
    } catch {
      this.#lose(database);
      store = begin(await this.#open());
    }
    return use(store);
  }

  /** Lets go of the connection once its transactions end. Later use opens another. */
  close(): void {
    this.#isClosed = true;
    this.#opening?.then(
      (database) => this.#forget(database),
      () => undefined,
    );
  }

  #open(): Promise<IDBDatabase> {
    this.#opening ??= this.#connectPatiently().catch((error: unknown) => {
      this.#opening = null;
      throw error;
    });
    return this.#opening;
  }

  /** Chrome aborts an opening for as long as it is still clearing the site's data. */
  async #connectPatiently(): Promise<IDBDatabase> {
    for (const pause of this.#isLost ? REOPENING_PAUSES : []) {
      try {
        return await this.#connect();
      } catch {
        await new Promise((resolve) => setTimeout(resolve, pause));
      }
    }
    return this.#connect();
  }

  async #connect(): Promise<IDBDatabase> {
    const request = indexedDB.open(this.#name);
    request.onupgradeneeded = () => {
      request.result.createObjectStore(OBJECT_STORE);
      // Another tab may be the one to make it anew, so this event alone would not show a loss.
      request.result.createObjectStore(
        IDENTITY + crypto.getRandomValues(new Uint32Array(2)).join(),
      );
    };
    const database = await promisifyRequest(request);
    database.onclose = database.onversionchange = () => {
      this.#lose(database);
      // A last write may have opened it again, for an owner that has ended since.
      if (this.#isClosed) return;
      // Not at the next write, which may be long in coming. That write reports a failure.
      this.#open().catch(() => undefined);
    };
    this.#database = database;
    const [before, wasLost] = [this.#identity, this.#isLost];
    [this.#identity, this.#isLost] = [Array.from(database.objectStoreNames).join(), false];
    if (wasLost) this.#onReopen(this.#identity !== before);
    return database;
  }

  #lose(database: IDBDatabase): void {
    if (this.#database === database) this.#isLost = true;
    this.#forget(database);
  }

  #forget(database: IDBDatabase): void {
    database.close();
    if (this.#database === database) this.#database = this.#opening = null;
  }
}
