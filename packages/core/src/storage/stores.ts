import type { ServiceKey } from '../application/application.js';
import { MemoryStore } from './memory-store.js';

/** Keys with their new values. `undefined` deletes a key. */
export type StoreWrites = Iterable<readonly [key: string, value: unknown]>;

/** Structured-cloneable values under string keys. A write is whole or it does not happen. */
export interface Store {
  /** The value under `key`, or `undefined`. */
  get(key: string): Promise<unknown>;
  /** The entries whose keys start with `prefix`, in key order. */
  entries(prefix?: string): Promise<Map<string, unknown>>;
  /** Makes all of the writes, and resolves once they are durable. */
  write(writes: StoreWrites): Promise<void>;
  /**
   * Reads the entries under `prefix` and makes the writes that `decide` returns, with no other
   * write in between, even from another tab. If `decide` throws, nothing is written.
   */
  update(prefix: string, decide: (entries: Map<string, unknown>) => StoreWrites): Promise<void>;
}

/** Where an application keeps what outlives the page. */
export interface Stores {
  /** The store called `name`: the same one each time. */
  open(name: string): Store;
}

/** Makes a {@link Stores} that opens each store once. */
export function cacheStores(create: (name: string) => Store): Stores {
  const opened = new Map<string, Store>();
  return {
    open(name) {
      const store = opened.get(name) ?? create(name);
      opened.set(name, store);
      return store;
    },
  };
}

/** The storage service. Its default is memory; `launch` provides IndexedDB. */
export const Stores: ServiceKey<Stores> = {
  create: () => cacheStores(() => new MemoryStore()),
};
