import type { Application } from '../application/application.js';
import { Dialogs } from '../dialogs/dialogs.js';
import { addUntilRemoved, type Removal } from '../lifetime/disposables.js';
import { Emitter, type Listenable } from '../lifetime/emitter.js';
import { waitAtMost } from '../lifetime/time-limit.js';

/** How long an exit waits for one clean-up, in milliseconds. */
const CLEAN_UP_LIMIT = 3000;

type Veto = () => boolean | Promise<boolean>;
type CleanUp = () => unknown;

/** The service that ends an application: all may object, and only then does anyone clean up. */
export class Exit {
  readonly #app: Application;
  readonly #vetoes = new Set<{ item: Veto }>();
  readonly #cleanUps = new Set<{ item: CleanUp }>();
  readonly #flushes = new Set<{ item: CleanUp }>();
  readonly #exited = new Emitter();
  #asking: Promise<boolean> | null = null;
  #exiting: Promise<boolean> | null = null;

  /** The application has exited, and is disposed. */
  readonly exited: Listenable = this.#exited;

  /** Makes the default service. */
  static create(app: Application): Exit {
    return new Exit({ app });
  }

  constructor(options: { app: Application }) {
    this.#app = options.app;
  }

  /** Lets `veto` stop an exit by giving `false`. It may ask the user, and must not clean up. */
  addVeto(veto: Veto): Removal {
    return addUntilRemoved(this.#vetoes, veto);
  }

  /** Calls `callback` once all have agreed to exit. A promise is awaited, for three seconds. */
  onExit(callback: CleanUp): Removal {
    return addUntilRemoved(this.#cleanUps, callback);
  }

  /**
   * Calls `callback` when the page is hidden or going, and last in an exit. It must start its
   * writes before it returns, as the page may never run again.
   */
  onSuspend(callback: CleanUp): Removal {
    return addUntilRemoved(this.#flushes, callback);
  }

  /** Runs the `onSuspend` callbacks, all before returning. `launch` ties this to the page. */
  suspend(): void {
    this.#app.track(this.#flush());
  }

  /** Asks the vetoes one at a time, in the order they were added, until one says no. */
  canExit(): Promise<boolean> {
    return (this.#asking ??= this.#ask().finally(() => (this.#asking = null)));
  }

  /** Cleans up and disposes the application, unless a veto objects. Resolves to whether it did. */
  exit(): Promise<boolean> {
    if (this.#app.disposables.isDisposed) return Promise.resolve(true);
    return (this.#exiting ??= this.#exit().finally(() => (this.#exiting = null)));
  }

  /**
   * @internal
   * Asks whether to exit in spite of a failure, as is done for a veto that throws. A failed save
   * must neither trap the user nor lose work unasked.
   */
  async askToIgnore(error: unknown): Promise<boolean> {
    const answer = await this.#app.get(Dialogs).ask({
      title: 'Quit in spite of this problem?',
      message: this.#app.translate`${error}`,
      choices: [{ id: 'quit', label: 'Quit Anyway', role: 'destructive' }],
    });
    return answer === 'quit';
  }

  async #ask(): Promise<boolean> {
    for (const { item: veto } of this.#vetoes) {
      try {
        const answer: unknown = await veto();
        if (answer === false) return false;
      } catch (error) {
        if (!(await this.askToIgnore(error))) return false;
      }
    }
    return true;
  }

  async #exit(): Promise<boolean> {
    if (!(await this.canExit())) return false;
    for (const { item } of this.#cleanUps) await waitAtMost(CLEAN_UP_LIMIT, this.#attempt(item));
    await waitAtMost(CLEAN_UP_LIMIT, this.#flush());
    await this.#attempt(() => this.#app.dispose());
    this.#exited.emit();
    return true;
  }

  #flush(): Promise<unknown> {
    return Promise.all([...this.#flushes].map(({ item }) => this.#attempt(item)));
  }

  async #attempt(callback: CleanUp): Promise<void> {
    try {
      await callback();
    } catch (error) {
      this.#app.reportError(error);
    }
  }
}
