import type { Store, StoreWrites } from './stores.js';

/** A store that lasts as long as the page. It clones values, as IndexedDB does. */
export class MemoryStore implements Store {
  readonly #values = new Map<string, unknown>();

  get(key: string): Promise<unknown> {
    return Promise.resolve(structuredClone(this.#values.get(key)));
  }

  entries(prefix = ''): Promise<Map<string, unknown>> {
    return Promise.resolve(this.#read(prefix));
  }

  write(writes: StoreWrites): Promise<void> {
    return this.#commit(() => writes);
  }

  update(prefix: string, decide: (entries: Map<string, unknown>) => StoreWrites): Promise<void> {
    return this.#commit(() => decide(this.#read(prefix)));
  }

  #read(prefix: string): Map<string, unknown> {
    const keys = [...this.#values.keys()].filter((key) => key.startsWith(prefix)).sort();
    return new Map(keys.map((key) => [key, structuredClone(this.#values.get(key))]));
  }

  #commit(getWrites: () => StoreWrites): Promise<void> {
    return new Promise((resolve) => {
      // Cloning all first keeps a value that cannot be stored from leaving half a write.
      for (const [key, value] of structuredClone([...getWrites()])) {
        if (value === undefined) this.#values.delete(key);
        else this.#values.set(key, value);
      }
      resolve();
    });
  }
}
