import {
  Emitter,
  isRecord,
  Stores,
  type Application,
  type Removal,
  type Store,
} from 'mortise/core';
import type { Preference } from './preference.js';

const FORMAT_VERSION = 1;

/** The preference service. Reads are synchronous; each change is stored under its own key. */
export class Preferences {
  readonly #app: Application;
  readonly #values = new Map<string, unknown>();
  readonly #changed: Emitter<string>;

  /** Makes the default service. */
  static create(app: Application): Preferences {
    return new Preferences({ app });
  }

  constructor(options: { app: Application }) {
    this.#app = options.app;
    this.#changed = new Emitter({ onError: (error) => this.#app.reportError(error) });
  }

  get #store(): Store {
    return this.#app.get(Stores).open('preferences');
  }

  /** Reads the stored values. `launch` does this before it makes the first frame. */
  async load(): Promise<void> {
    for (const [name, record] of await this.#store.entries()) {
      if (this.#values.has(name) || !isRecord(record) || record.version !== FORMAT_VERSION)
        continue;
      this.#values.set(name, record.value);
      this.#changed.emit(name);
    }
  }

  /** The user's value, or the default if there is no valid one. */
  get<Value>(preference: Preference<Value>): Value {
    const value = this.#values.get(preference.name);
    return value !== undefined && preference.validate(value)
      ? (value as Value)
      : preference.default;
  }

  /** Changes a value and stores it. An invalid value is an error. */
  set<Value>(preference: Preference<Value>, value: NoInfer<Value>): void {
    const { name } = preference;
    if (!preference.validate(value)) {
      throw new TypeError(`${JSON.stringify(value)} is not a valid value for ${name}.`);
    }
    this.#values.set(name, value);
    this.#app.track(this.#store.write([[name, { version: FORMAT_VERSION, value }]]));
    this.#changed.emit(name);
  }

  /** Calls `listener` after each change of a preference. */
  listen<Value>(preference: Preference<Value>, listener: (value: Value) => void): Removal {
    return this.#changed.listen((name) => {
      if (name === preference.name) listener(this.get(preference));
    });
  }
}
