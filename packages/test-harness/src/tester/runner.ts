import { formatCall } from '../actions/format.js';
import type { Stage } from '../actions/stage.js';
import { Refusal } from '../base/refusal.js';
import { ErrorTrap } from '../completion/errors.js';
import { Work, type Run } from '../completion/work.js';
import { delay, nextFrame } from '../dom/schedule.js';
import type { Driver } from '../input/driver.js';
import type { Finder } from '../targets/find.js';

/** The times that a runner keeps to, in milliseconds. It reads them afresh for every action. */
export interface Pace {
  runInterval: number;
  timeout: number;
}

/** Runs actions one after another, and decides when each is complete. */
export class Runner {
  readonly #lifetime = new AbortController();
  readonly errors = new ErrorTrap(this.#lifetime.signal);
  readonly work = new Work(this.errors, this.#lifetime.signal);

  readonly #pace: Pace;
  readonly #stage: Stage;
  readonly #running = new Set<Run>();
  #turn: Promise<unknown> = Promise.resolve();

  constructor(finder: Finder, driver: Driver, pace: Pace) {
    this.#pace = pace;
    this.#stage = {
      finder,
      send: (inputs) => {
        this.#checkAlive();
        return driver.send(inputs);
      },
      settle: () => this.#settle(),
    };
  }

  /** The actions that have begun and not finished, plus one for an error not yet raised. */
  get pending(): number {
    return new Set([...this.#running, ...this.work.unfinished]).size + Number(this.errors.holding);
  }

  /** Runs `body` as the action `name(...args)`. */
  async run(name: string, args: unknown[], body: (stage: Stage) => unknown): Promise<void> {
    const run: Run = { call: shorten(formatCall(name, args)) };
    // Only the input takes turns, so a test can act again while a slow task is under way.
    const input = this.#turn.then(async () => {
      this.#checkAlive();
      this.errors.reraise();
      await this.work.rendered(this.#pace.timeout);
      this.work.current = run;
      await body(this.#stage);
    });
    this.#turn = input.catch(() => undefined);
    this.#running.add(run);
    try {
      await input;
      if (this.#pace.runInterval > 0) await delay(this.#pace.runInterval);
      await this.#settle();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // An error in the application is the likely reason that something was missing.
      this.errors.reraise();
      throw new Refusal(`${run.call}: ${error.message}`);
    } finally {
      this.#running.delete(run);
      if (this.work.current === run) this.work.current = null;
    }
  }

  async idle(): Promise<void> {
    this.#checkAlive();
    await this.#turn;
    await this.#settle();
    await nextFrame();
    await this.#settle();
  }

  async waitFor<T>(condition: () => T, timeout: number): Promise<NonNullable<Awaited<T>>> {
    const deadline = performance.now() + timeout;
    for (;;) {
      this.#checkAlive();
      this.errors.reraise();
      let cause: unknown;
      try {
        const value = await condition();
        if (value) return value;
      } catch (error) {
        cause = error;
      }
      if (performance.now() > deadline) {
        const reason = cause instanceof Error ? cause.message : `${String(condition)} is not true.`;
        throw new Refusal(`waitFor gave up after ${timeout} ms: ${reason}`, { cause });
      }
      await delay(4);
    }
  }

  dispose(): void {
    this.#lifetime.abort();
    this.errors.reraise();
  }

  async #settle(): Promise<void> {
    await this.work.settled(this.#pace.timeout);
    this.errors.reraise();
  }

  #checkAlive(): void {
    if (this.#lifetime.signal.aborted) throw new Refusal('This tester has been disposed.');
  }
}

function shorten(call: string): string {
  return call.length > 120 ? `${call.slice(0, 118)}…)` : call;
}
