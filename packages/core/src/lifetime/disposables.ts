/** Takes a registration back. Calling it again does nothing. */
export type Removal = () => void;

/** Adds `item` to `list` until the returned removal is called. An item may be added twice. */
export function addUntilRemoved<T>(list: Set<{ item: T }>, item: T): Removal {
  const entry = { item };
  list.add(entry);
  return () => {
    list.delete(entry);
  };
}

/** Collects the removals of all that one owner registered, to run them when the owner goes. */
export class Disposables {
  readonly #removals = new Set<{ item: Removal }>();
  #isDisposed = false;

  /** Whether `dispose` has been called. */
  get isDisposed(): boolean {
    return this.#isDisposed;
  }

  /**
   * Keeps a removal, or runs it at once if the owner has already gone.
   * The result runs it early and forgets it.
   */
  add(removal: Removal): Removal {
    const entry = { item: removal };
    const run = (): void => {
      if (this.#removals.delete(entry)) removal();
    };
    this.#removals.add(entry);
    if (this.#isDisposed) run();
    return run;
  }

  /** Runs every removal, latest first. Failures are thrown together after all have run. */
  dispose(): void {
    this.#isDisposed = true;
    const failures: unknown[] = [];
    for (const entry of [...this.#removals].reverse()) {
      try {
        if (this.#removals.delete(entry)) entry.item();
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length === 1) throw failures[0];
    if (failures.length > 1) throw new AggregateError(failures, 'Several clean-ups failed.');
  }
}
