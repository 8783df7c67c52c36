import { addUntilRemoved, type Removal } from './disposables.js';

/** An event, as its listeners see it. */
export interface Listenable<Payload = void> {
  /** Calls `listener` each time the event happens, after those that were added earlier. */
  listen(listener: (payload: Payload) => void): Removal;
}

/** Raises `error` as uncaught without interrupting the caller. */
export function throwLater(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}

/** The source of an event. Keep it private and publish it as a {@link Listenable}. */
export class Emitter<Payload = void> implements Listenable<Payload> {
  readonly #listeners = new Set<{ item: { call(payload: Payload): void } }>();
  readonly #onError: (error: unknown) => void;

  /** `onError` receives what listeners throw; by default that is raised as an uncaught error. */
  constructor(options: { onError?: (error: unknown) => void } = {}) {
    this.#onError = options.onError ?? throwLater;
  }

  /** Whether anyone would hear the event. */
  get hasListeners(): boolean {
    return this.#listeners.size > 0;
  }

  listen(listener: (payload: Payload) => void): Removal {
    return addUntilRemoved(this.#listeners, { call: listener });
  }

  /** Tells every listener. One that throws does not stop the others, nor the caller. */
  emit(payload: Payload): void {
    for (const entry of [...this.#listeners]) {
      try {
        if (this.#listeners.has(entry)) entry.item.call(payload);
      } catch (error) {
        this.#onError(error);
      }
    }
  }
}
