import { listing, Refusal } from '../base/refusal.js';
import { delay, nextFrame, nextTask } from '../dom/schedule.js';
import { subtree } from '../dom/tree.js';
import { describe } from '../targets/target.js';
import { DialogWatch, type Showing } from './dialogs.js';
import type { ErrorTrap } from './errors.js';

/** One call of an action. */
export interface Run {
  /** The call as a test would write it. */
  readonly call: string;
}

interface Task {
  run: Run | null;
  source: Element | null;
  /** The dialogs that were open before it began, which it cannot be waiting on. */
  earlier: Showing[];
  settled: Promise<unknown>;
}

/** Follows the page's unfinished work: announced tasks and Lit updates. */
export class Work {
  /** The action that new tasks belong to. */
  current: Run | null = null;

  readonly #tasks = new Set<Task>();
  readonly #dialogs: DialogWatch;
  readonly #errors: ErrorTrap;
  readonly #signal: AbortSignal;

  constructor(errors: ErrorTrap, signal: AbortSignal) {
    this.#errors = errors;
    this.#signal = signal;
    this.#dialogs = new DialogWatch(signal);
    this.#look();
    addEventListener('pending-task', (event) => this.#announced(event), { capture: true, signal });
  }

  /** The actions whose tasks have not settled. */
  get unfinished(): Run[] {
    return [...this.#tasks].flatMap(({ run }) => run ?? []);
  }

  /** Counts a promise as a task of the current action. */
  track(complete: unknown, path: EventTarget[] = []): void {
    // A task is announced once it has a promise, by when it may have opened its dialog. So it
    // began at the previous look, unless the announcement comes from inside that dialog.
    const earlier = this.#dialogs.showings;
    this.#look();
    earlier.push(...this.#dialogs.showings.filter(({ dialog }) => path.includes(dialog)));

    const task: Task = {
      run: this.current,
      source: path[0] instanceof Element ? path[0] : null,
      earlier,
      settled: Promise.resolve(complete)
        // Watching a promise marks it handled, so its failure would otherwise go unseen.
        .catch((error: unknown) => this.#errors.keep(error))
        .finally(() => this.#tasks.delete(task)),
    };
    this.#tasks.add(task);
  }

  /** Waits until Lit elements are up to date. */
  async rendered(timeout: number): Promise<void> {
    if (this.#look().length > 0) await this.#until(timeout, () => []);
  }

  /** Waits until, besides, every task has settled or is waiting on a dialog. */
  settled(timeout: number): Promise<void> {
    return this.#until(timeout, () => {
      const { showings } = this.#dialogs;
      return [...this.#tasks].filter((task) =>
        showings.every((each) => task.earlier.includes(each)),
      );
    });
  }

  async #until(timeout: number, busyTasks: () => Task[]): Promise<void> {
    const deadline = performance.now() + timeout;
    while (!this.#signal.aborted) {
      // The browser queues its report of an unhandled rejection behind the first of these.
      await nextTask();
      await nextTask();
      const updating = this.#look();
      const tasks = busyTasks();
      if (this.#dialogs.takeClosed()) {
        // Chromium holds back the close event until the next frame.
        await nextFrame();
      } else if (updating.length + tasks.length === 0) {
        return;
      } else if (performance.now() > deadline) {
        throw new Refusal(
          `The page is still busy after ${timeout} ms.` +
            listing('Waiting for:', [
              ...tasks.map(describeTask),
              ...updating.map((element) => `an update of ${describe(element)}`),
            ]),
        );
      } else {
        // Nothing signals that a dialog has opened, hence the timer.
        await Promise.race([delay(2), ...tasks.map(({ settled }) => settled)]);
      }
    }
  }

  #announced(event: Event): void {
    if ('complete' in event) this.track(event.complete, event.composedPath());
  }

  /** Notes which dialogs are open, and returns the Lit elements that have an update to do. */
  #look(): Element[] {
    const elements = subtree(document.documentElement);
    this.#dialogs.look(elements);
    return elements.filter((element) => 'isUpdatePending' in element && element.isUpdatePending);
  }
}

function describeTask({ source, run }: Task): string {
  return `a task${source ? ` from ${describe(source)}` : ''}${run ? `, begun by ${run.call}` : ''}`;
}
