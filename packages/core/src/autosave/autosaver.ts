import type { Application } from '../application/application.js';
import { Exit } from '../exit/exit.js';

/** Long enough to gather a burst of keys, and short enough to leave time for the write. */
const GATHER_MS = 40;
const RETRY_MS = 2000;

/** Something with unsaved work to store. */
export interface AutosaveClient {
  /** Starts storing before it returns, and resolves to `false` to be asked again later. */
  autosave(): Promise<boolean>;
}

/** The service that decides when to autosave. It never keeps a client from being collected. */
export class Autosaver {
  readonly #app: Application;
  readonly #references = new WeakMap<AutosaveClient, WeakRef<AutosaveClient>>();
  readonly #waiting = new Set<WeakRef<AutosaveClient>>();
  readonly #timers = new Map<number, ReturnType<typeof setTimeout>>();
  #dueAt: number | null = null;

  /** Makes the default service. */
  static create(app: Application): Autosaver {
    return new Autosaver({ app });
  }

  constructor(options: { app: Application }) {
    const { app } = options;
    this.#app = app;
    app.disposables.add(app.get(Exit).onSuspend(() => this.flush()));
    app.disposables.add(() => void this.flush());
  }

  /** Has `client` autosave soon. Further requests never put that off, so no pause is needed. */
  request(client: AutosaveClient): void {
    this.#enqueue(client, GATHER_MS);
    // Chrome holds timers back for as long as keys keep coming.
    this.#dueAt ??= performance.now() + GATHER_MS;
    if (performance.now() >= this.#dueAt) void this.flush();
  }

  /** Has every waiting client autosave now, and resolves when they have. */
  async flush(): Promise<void> {
    for (const timer of this.#timers.values()) clearTimeout(timer);
    this.#timers.clear();
    this.#dueAt = null;
    const clients = [...this.#waiting].flatMap((reference) => reference.deref() ?? []);
    this.#waiting.clear();
    await Promise.all(clients.map((client) => this.#serve(client)));
  }

  async #serve(client: AutosaveClient): Promise<void> {
    try {
      if (!(await client.autosave())) this.#enqueue(client, RETRY_MS);
    } catch (error) {
      this.#app.reportError(error);
    }
  }

  #enqueue(client: AutosaveClient, delay: number): void {
    if (this.#app.disposables.isDisposed) return;
    const reference = this.#references.get(client) ?? new WeakRef(client);
    this.#references.set(client, reference);
    this.#waiting.add(reference);
    if (this.#timers.has(delay)) return;
    this.#timers.set(
      delay,
      setTimeout(() => void this.flush(), delay),
    );
  }
}
