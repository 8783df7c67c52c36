import { promisifyRequest } from 'idb-keyval';

const OBJECT_STORE = 'values';

/**
 * A database with one object store. It stands in for idb-keyval's own `createStore`, which neither
 * asks for strict durability nor recovers when a browser drops the connection without an event.
 */
export class IndexedDbConnection {
  readonly #name: string;
  #opening: Promise<IDBDatabase> | null = null;
  #database: IDBDatabase | null = null;

  constructor(name: string) {
    this.#name = name;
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
      this.#forget(database);
      store = begin(await this.#open());
    }
    return use(store);
  }

  /** Lets go of the connection once its transactions end. Later use opens another. */
  close(): void {
    this.#opening?.then(
      (database) => this.#forget(database),
      () => undefined,
    );
  }

  #open(): Promise<IDBDatabase> {
    this.#opening ??= this.#connect().catch((error: unknown) => {
      this.#opening = null;
      throw error;
    });
    return this.#opening;
  }

  async #connect(): Promise<IDBDatabase> {
    const request = indexedDB.open(this.#name);
    request.onupgradeneeded = () => request.result.createObjectStore(OBJECT_STORE);
    const database = await promisifyRequest(request);
    database.onclose = database.onversionchange = () => this.#forget(database);
    this.#database = database;
    return database;
  }

  #forget(database: IDBDatabase): void {
    database.close();
    if (this.#database === database) this.#database = this.#opening = null;
  }
}
