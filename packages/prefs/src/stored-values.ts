import {
  isRecord,
  joinTabs,
  StorageWatch,
  Stores,
  UserError,
  type Application,
  type Json,
  type Store,
} from 'mortise/core';

const FORMAT_VERSION = 1;
const STORE = 'preferences';

/** Names with their new values. `undefined` removes one. */
export type Changes = readonly (readonly [name: string, json: Json | undefined])[];

/** The user's values as JSON: a copy in memory of a store that other tabs write too. */
export class StoredValues {
  readonly #app: Application;
  readonly #onChange: (names: readonly string[]) => void;
  readonly #values = new Map<string, Json>();
  /** When each name was last written here, so that an earlier read cannot undo that. */
  readonly #writtenAt = new Map<string, number>();
  #clock = 0;
  #tellTabs: ((names: string[]) => void) | null = null;
  #isFailing = false;

  constructor(app: Application, onChange: (names: readonly string[]) => void) {
    this.#app = app;
    this.#onChange = onChange;
  }

  get(name: string): Json | undefined {
    return this.#values.get(name);
  }

  /** Reads all, and from then on follows other tabs. */
  async load(): Promise<void> {
    this.#connect();
    await this.#read();
  }

  /** Changes values at once, and stores them in one transaction that touches no other key. */
  write(changes: Changes): void {
    for (const [name] of changes) this.#writtenAt.set(name, ++this.#clock);
    this.#app.track(this.#persist(changes));
    this.#apply(changes);
  }

  get #store(): Store {
    return this.#app.get(Stores).open(STORE);
  }

  async #read(only?: readonly string[]): Promise<void> {
    const began = this.#clock;
    const records = await this.#store.entries();
    const names = (only ?? [...records.keys()]).filter(
      (name) => (this.#writtenAt.get(name) ?? 0) <= began,
    );
    this.#apply(names.map((name) => [name, unwrap(records.get(name))]));
  }

  #apply(changes: Changes): void {
    for (const [name, json] of changes) {
      if (json === undefined) this.#values.delete(name);
      else this.#values.set(name, json);
    }
    this.#onChange(changes.map(([name]) => name));
  }

  async #persist(changes: Changes): Promise<void> {
    try {
      await this.#store.write(changes.map(([name, json]) => [name, wrap(json)]));
    } catch (cause) {
      if (this.#isFailing) return;
      this.#isFailing = true;
      throw new UserError('Preferences could not be stored. They last until this page closes.', {
        cause,
      });
    }
    this.#isFailing = false;
    // Only names travel. The store decides between racing tabs, so that they all end up agreeing.
    this.#tellTabs?.(changes.map(([name]) => name));
  }

  #connect(): void {
    if (this.#tellTabs) return;
    const app = this.#app;
    this.#tellTabs = joinTabs(app, 'preferences', (names) => {
      if (Array.isArray(names)) app.track(this.#read(names.map(String)));
    });
    app.get(StorageWatch).reopened.listen(({ store, isEmptied }) => {
      if (store === STORE && isEmptied) app.track(this.#persist([...this.#values]));
    });
  }
}

function wrap(value: Json | undefined): unknown {
  return value === undefined ? undefined : { version: FORMAT_VERSION, value };
}

function unwrap(record: unknown): Json | undefined {
  return isRecord(record) && record.version === FORMAT_VERSION ? (record.value as Json) : undefined;
}
