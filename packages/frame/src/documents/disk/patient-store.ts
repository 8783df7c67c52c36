import { within, type Store } from 'mortise/core';

const USUAL_LIMIT_MS = 2000;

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
