import type { Store } from 'mortise/core';

/** Waiting is counted in steps, so that a long task of this page uses up only one. */
const STEP_MS = 100;
const USUAL_LIMIT_MS = 2000;

/** The result of `work`, or a rejection if it takes longer than `limit` milliseconds. */
export function within<Result>(limit: number, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    let waited = 0;
    const timer = setInterval(() => {
      waited += STEP_MS;
      if (waited < limit) return;
      clearInterval(timer);
      reject(new DOMException('It does not answer.', 'TimeoutError'));
    }, STEP_MS);
    void work.then(resolve, reject).finally(() => clearInterval(timer));
  });
}

/** A store that may fail, or be held for ever by a tab that is paused in the debugger. */
export class PatientStore {
  readonly #store: Store;
  #overdue = 0;

  constructor(store: Store) {
    this.#store = store;
  }

  /** The result of `work`, or `null` if it fails or is late. Once one is late, none is waited for. */
  async use<Result>(
    work: (store: Store) => Promise<Result>,
    limit = USUAL_LIMIT_MS,
  ): Promise<Result | null> {
    const working = Promise.resolve(this.#store).then(work);
    try {
      return await within(this.#overdue > 0 ? 0 : limit, working);
    } catch {
      this.#overdue++;
      void working.catch(() => undefined).then(() => this.#overdue--);
      return null;
    }
  }
}
