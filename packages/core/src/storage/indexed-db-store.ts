import { promisifyRequest, type UseStore } from 'idb-keyval';
import type { Application } from '../application/application.js';
import { IndexedDbConnection } from './indexed-db-connection.js';
import { StorageWatch } from './storage-watch.js';
import { cacheStores, type Store, type Stores, type StoreWrites } from './stores.js';

/** The application's stores in IndexedDB, one database each, closed when it is disposed. */
export function createIndexedDbStores(app: Application): Stores {
  return cacheStores((name) => {
    const connection = new IndexedDbConnection(`mortise:${app.id}:${name}`, (isEmptied) =>
      app.get(StorageWatch).reopened.emit({ store: name, isEmptied }),
    );
    app.disposables.add(() => connection.close());
    return new IndexedDbStore((mode, use) => connection.transact(mode, use));
  });
}

class IndexedDbStore implements Store {
  readonly #use: UseStore;

  constructor(use: UseStore) {
    this.#use = use;
  }

  get(key: string): Promise<unknown> {
    return this.#read((store) => promisifyRequest<unknown>(store.get(key)));
  }

  entries(prefix = ''): Promise<Map<string, unknown>> {
    return this.#read((store) => readEntries(store, prefix));
  }

  write(writes: StoreWrites): Promise<void> {
    return this.#use('readwrite', (store) => commit(store, writes));
  }

  update(prefix: string, decide: (entries: Map<string, unknown>) => StoreWrites): Promise<void> {
    return this.#use('readwrite', async (store) =>
      commit(store, decide(await readEntries(store, prefix))),
    );
  }

  #read<T>(request: (store: IDBObjectStore) => Promise<T>): Promise<T> {
    return this.#use('readonly', (store) => {
      const result = request(store);
      // Otherwise every later write waits until a busy page has got round to the answer.
      store.transaction.commit();
      return result;
    });
  }
}

async function readEntries(store: IDBObjectStore, prefix: string): Promise<Map<string, unknown>> {
  const range = keysStartingWith(prefix);
  const [keys, values] = await Promise.all([
    promisifyRequest(store.getAllKeys(range)),
    promisifyRequest<unknown[]>(store.getAll(range)),
  ]);
  return new Map(keys.map((key, index) => [key as string, values[index]]));
}

function keysStartingWith(prefix: string): IDBKeyRange | undefined {
  if (prefix === '') return undefined;
  const next = String.fromCharCode(prefix.charCodeAt(prefix.length - 1) + 1);
  return IDBKeyRange.bound(prefix, prefix.slice(0, -1) + next, false, true);
}

function commit(store: IDBObjectStore, writes: StoreWrites): Promise<void> {
  const { transaction } = store;
  try {
    for (const [key, value] of writes) {
      if (value === undefined) store.delete(key);
      else store.put(value, key);
    }
  } catch (error) {
    transaction.abort();
    throw error;
  }
  // Committing now, not when the requests are answered, lets a write outlive a closing page.
  transaction.commit();
  // A full quota aborts the transaction after its requests have succeeded, so await the whole.
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve();
    // The cause is known only by now: it is still missing at the `error` event.
    transaction.onabort = () =>
      reject(transaction.error ?? new DOMException('The browser stopped the write.', 'AbortError'));
  });
}
