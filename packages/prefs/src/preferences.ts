import {
  Emitter,
  phrase,
  UserError,
  type Application,
  type Json,
  type Removal,
} from 'mortise/core';
import { readExport, writeExport, type NamedValues } from './exchange-format.js';
import { decode, encode, type Preference } from './preference.js';
import { StoredValues, type Changes } from './stored-values.js';

/** What the service holds for a preference that it knows. */
interface Entry {
  readonly preference: Preference<unknown>;
  readonly changed: Emitter;
  readonly vetoes: Set<{ allows(value: unknown): boolean }>;
  /** The value in force, already validated, and its JSON text to tell a real change by. */
  value: unknown;
  text: string;
}

/** The preference service. Reads are synchronous; each change is stored under its own key. */
export class Preferences {
  readonly #app: Application;
  readonly #entries = new Map<string, Entry>();
  readonly #stored: StoredValues;
  #siteLayers: readonly ReadonlyMap<string, Json | undefined>[] = [];

  /** Makes the default service. */
  static create(app: Application): Preferences {
    return new Preferences({ app });
  }

  constructor(options: { app: Application }) {
    this.#app = options.app;
    this.#stored = new StoredValues(options.app, (names) => this.#refresh(names));
  }

  /** Reads the stored values, and follows other tabs. `launch` does this before the first frame. */
  load(): Promise<void> {
    return this.#stored.load();
  }

  /** Makes preferences known by name before their first use, which also does so. */
  register(...preferences: readonly Preference<unknown>[]): void {
    for (const preference of preferences) this.#entryOf(preference);
  }

  /** The known settings, in the order they became known. State is left out. */
  list(): Preference<unknown>[] {
    return [...this.#entries.values()].flatMap(({ preference }) =>
      preference.isState ? [] : preference,
    );
  }

  /** The known preference that has a name. An unknown name is an error. */
  getNamed(name: string): Preference<unknown> {
    const entry = this.#entries.get(name);
    if (!entry) throw new UserError(phrase`There is no preference called “${name}”.`);
    return entry.preference;
  }

  /** The first valid one of the user's value, the site's and the default. Do not mutate it. */
  get<Value>(preference: Preference<Value>): Value {
    return this.#entryOf(preference).value as Value;
  }

  /** Changes a value and stores it, or returns `false` if vetoed. An invalid value is an error. */
  set<Value>(preference: Preference<Value>, value: NoInfer<Value>): boolean {
    this.#entryOf(preference);
    return this.#change([[preference.name, encode(preference, value)]]);
  }

  /** Forgets the user's value. Returns `false` if that is vetoed. */
  reset(preference: Preference<unknown>): boolean {
    this.#entryOf(preference);
    return this.#change([[preference.name, undefined]]);
  }

  /** Resets every known setting. Returns `false` if a veto kept any as it was. */
  restoreDefaults(): boolean {
    const resets = this.list().map(({ name }) => [name, undefined] as const);
    const allowed = resets.filter((reset) => this.#allows(...reset));
    this.#stored.write(allowed);
    return allowed.length === resets.length;
  }

  /** Calls `listener` after each change, from whatever tab, following those added earlier. */
  listen<Value>(preference: Preference<Value>, listener: (value: Value) => void): Removal {
    return this.#entryOf(preference).changed.listen(() => listener(this.get(preference)));
  }

  /** Lets `allows` refuse a change made in this tab, by returning `false`. */
  addVeto<Value>(preference: Preference<Value>, allows: (value: Value) => boolean): Removal {
    const { vetoes } = this.#entryOf(preference);
    const veto = { allows };
    vetoes.add(veto);
    return () => void vetoes.delete(veto);
  }

  /** Replaces the defaults of known preferences, over earlier calls. Nothing is stored. */
  addSiteDefaults(values: NamedValues): Removal {
    const layer = new Map(this.#check(values));
    this.#siteLayers = [layer, ...this.#siteLayers];
    this.#refresh([...layer.keys()]);
    return () => {
      this.#siteLayers = this.#siteLayers.filter((other) => other !== layer);
      this.#refresh([...layer.keys()]);
    };
  }

  /** The settings that the user has chosen, as the text of a file. */
  export(): string {
    const chosen = this.list().flatMap((preference) => {
      const json = this.#stored.get(preference.name);
      return json !== undefined && decode(preference, json)
        ? [[preference.name, json] as const]
        : [];
    });
    return writeExport(Object.fromEntries(chosen));
  }

  /** Sets all the values in an exported text, or none: a fault throws, and a veto gives `false`. */
  import(text: string): boolean {
    return this.#change(this.#check(readExport(text)));
  }

  #check(values: NamedValues): Changes {
    return Object.entries(values).map(([name, json]) => {
      if (decode(this.getNamed(name), json)) return [name, json];
      throw new UserError(phrase`The value given for the preference “${name}” is not valid.`);
    });
  }

  #change(changes: Changes): boolean {
    if (!changes.every((change) => this.#allows(...change))) return false;
    this.#stored.write(changes);
    return true;
  }

  #allows(name: string, json: Json | undefined): boolean {
    const entry = this.#entryOf(this.getNamed(name));
    const { value, text } = this.#resolve(entry.preference, json);
    if (text === entry.text) return true;
    return ![...entry.vetoes].some((veto) => (veto.allows(value) as unknown) === false);
  }

  #resolve(preference: Preference<unknown>, own: Json | undefined): Pick<Entry, 'value' | 'text'> {
    for (const json of [own, ...this.#siteLayers.map((layer) => layer.get(preference.name))]) {
      const found = json !== undefined && decode(preference, json);
      if (found) return { value: found.value, text: JSON.stringify(json) };
    }
    const { default: value, marshal } = preference;
    return { value, text: JSON.stringify(marshal ? marshal.toJSON(value) : value) };
  }

  #refresh(names: readonly string[]): void {
    const changed: Entry[] = [];
    for (const entry of names.flatMap((name) => this.#entries.get(name) ?? [])) {
      const now = this.#resolve(entry.preference, this.#stored.get(entry.preference.name));
      if (now.text !== entry.text) changed.push(Object.assign(entry, now));
    }
    // Listeners come last, so that none sees half of an import.
    for (const entry of changed) entry.changed.emit();
  }

  #entryOf(preference: Preference<unknown>): Entry {
    const known = this.#entries.get(preference.name);
    if (known?.preference === preference) return known;
    if (known) throw new Error(`Two different preferences are called ${preference.name}.`);
    if (!(preference as Partial<Preference<unknown>>).validate) {
      throw new TypeError(`${JSON.stringify(preference)} is not a preference's definition.`);
    }
    const entry: Entry = {
      preference,
      changed: new Emitter({ onError: (error) => this.#app.reportError(error) }),
      vetoes: new Set(),
      ...this.#resolve(preference, this.#stored.get(preference.name)),
    };
    this.#entries.set(preference.name, entry);
    return entry;
  }
}
