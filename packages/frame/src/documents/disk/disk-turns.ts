/** How long another tab may keep its turn, in milliseconds. It may be paused in the debugger. */
const PATIENCE_MS = 2000;
const LOCK = 'mortise:disk';

/** Changes to the disk take turns, across tabs too, so that none comes between a check and its write. */
export class DiskTurns {
  #last: Promise<unknown> = Promise.resolve();
  #isLockStuck = false;

  /** Runs `work` after this page's earlier changes and, if Web Locks serve, after other tabs'. */
  take<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#last.then(() => this.#locking(work));
    this.#last = result.catch(() => undefined);
    return result;
  }

  /** Resolves once the changes that this page has begun are over. */
  async whenIdle(): Promise<void> {
    await this.#last;
  }

  async #locking<Result>(work: () => Promise<Result>): Promise<Result> {
    let working: Promise<Result> | undefined;
    const start = (): Promise<Result> => (working ??= work());
    try {
      const options = this.#isLockStuck
        ? { ifAvailable: true }
        : { signal: AbortSignal.timeout(PATIENCE_MS) };
      await navigator.locks.request(LOCK, options, (lock) => {
        this.#isLockStuck = lock === null;
        return start().catch(() => undefined);
      });
    } catch {
      // The stamp is still checked just before each write.
      this.#isLockStuck = true;
    }
    return start();
  }
}
