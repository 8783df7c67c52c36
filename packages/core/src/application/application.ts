import { addUntilRemoved, Disposables, type Removal } from '../lifetime/disposables.js';
import { Emitter, throwLater, type Listenable } from '../lifetime/emitter.js';
import { Language } from './language.js';
import { Phrase, write, type Wording } from './phrase.js';

/** Names a service and makes its default. A class with a static `create` is its own key. */
export interface ServiceKey<Service> {
  /** Makes the service that an application uses when none has been provided. */
  create(app: Application): Service;
}

/** What an {@link Application} is made from. */
export interface ApplicationOptions {
  /** Shown in titles and in the About dialog. */
  readonly name: string;
  /** Keeps this application's stored data apart from others'. Defaults to the name. */
  readonly id?: string;
  /** A sentence for the About dialog. */
  readonly description?: string;
  /** The version, before any added specs. */
  readonly version?: string;
}

/** Owns the services that editors and frames share. Two applications on one page never meet. */
export class Application {
  /** Shown in titles and in the About dialog. */
  readonly name: string;
  /** Keeps this application's stored data apart from others'. */
  readonly id: string;
  /** A sentence for the About dialog. */
  readonly description: string;
  /** What is released when the application is disposed. */
  readonly disposables = new Disposables();

  readonly #baseVersion: string;
  readonly #versionSpecs = new Set<{ item: string }>();
  /** For each key, the candidates for its service. The last one serves. */
  readonly #provided = new Map<ServiceKey<unknown>, { service: unknown }[]>();
  readonly #defaults = new Map<ServiceKey<unknown>, unknown>();
  readonly #tasks = new Set<Promise<void>>();
  readonly #taskStarted = new Emitter<Promise<void>>();
  readonly #errorReported = new Emitter<unknown>();

  /** Announces each tracked task, with a promise that resolves when it ends, well or badly. */
  readonly taskStarted: Listenable<Promise<void>> = this.#taskStarted;
  /** Announces each error that had no caller to be thrown to. */
  readonly errorReported: Listenable<unknown> = this.#errorReported;

  constructor(options: ApplicationOptions) {
    const name: unknown = (options as ApplicationOptions | undefined)?.name;
    if (typeof name !== 'string' || name.trim() === '') {
      throw new TypeError("An application needs a name: new Application({ name: 'Notes' }).");
    }
    this.name = name;
    this.id = options.id ?? name;
    this.description = options.description ?? '';
    this.#baseVersion = options.version ?? '';
  }

  /** The version followed by each added spec, such as `45s1`. */
  get version(): string {
    return this.#baseVersion + [...this.#versionSpecs].map(({ item }) => item).join('');
  }

  /** Appends a part's own revision to the version. */
  addVersionSpec(spec: string, revision: string | number): Removal {
    return addUntilRemoved(this.#versionSpecs, `${spec}${revision}`);
  }

  /** The service for `key`: the latest one provided, or else its default, made on first use. */
  get<Service>(key: ServiceKey<Service>): Service {
    const provided = this.#provided.get(key)?.at(-1);
    if (provided) return provided.service as Service;
    if (!this.#defaults.has(key)) this.#defaults.set(key, key.create(this));
    return this.#defaults.get(key) as Service;
  }

  /** Replaces a service. A `fallback` replaces only the default, and yields to all others. */
  provide<Service>(
    key: ServiceKey<Service>,
    service: NoInfer<Service>,
    options: { fallback?: boolean } = {},
  ): Removal {
    const entry = { service };
    const others = this.#provided.get(key) ?? [];
    this.#provided.set(key, options.fallback ? [entry, ...others] : [...others, entry]);
    return () => {
      this.#provided.set(key, this.#provided.get(key)?.filter((other) => other !== entry) ?? []);
    };
  }

  /**
   * A message in the application's {@link Language}. It also tags templates, whose numbers and
   * errors are then written in that language too: translate`Delete “${name}”?`.
   */
  readonly translate = (message: Wording | TemplateStringsArray, ...values: unknown[]): string => {
    const isTemplate = typeof message === 'object' && 'raw' in message;
    return write(isTemplate ? new Phrase(message, values) : message, this.get(Language));
  };

  /** Watches work that nobody awaits: a failure is reported, and `idle` and tests wait for it. */
  track(work: Promise<unknown>): void {
    const task = work
      .catch((error: unknown) => this.reportError(error))
      .then(() => {
        this.#tasks.delete(task);
      });
    this.#tasks.add(task);
    this.#taskStarted.emit(task);
  }

  /** Resolves when no tracked work is left, including work that is tracked meanwhile. */
  async idle(): Promise<void> {
    while (this.#tasks.size > 0) await Promise.all(this.#tasks);
  }

  /** Passes an error to `errorReported`. With no listener it is raised as uncaught, never lost. */
  reportError(error: unknown): void {
    if (this.#errorReported.hasListeners) this.#errorReported.emit(error);
    else throwLater(error);
  }

  /** Releases all that the application's services and frames hold, without asking the user. */
  dispose(): void {
    this.disposables.dispose();
  }
}
