/** Keeps the first error that escapes the application, until it is raised in the test. */
export class ErrorTrap {
  #kept: { error: unknown } | null = null;

  constructor(signal: AbortSignal) {
    const onError = (event: ErrorEvent): void => {
      // Browsers report this as an error, but it only means that a resize waits one frame.
      if (event.message.startsWith('ResizeObserver loop')) return;
      event.preventDefault();
      this.keep(event.error ?? new Error(event.message));
    };
    const onRejection = (event: PromiseRejectionEvent): void => {
      event.preventDefault();
      this.keep(event.reason);
    };
    addEventListener('error', onError);
    addEventListener('unhandledrejection', onRejection);

    // Mocha's handler would fail the test on the spot, even one that expects the error.
    const { onerror } = window;
    window.onerror = null;
    signal.addEventListener('abort', () => {
      // Vitest ignores errors for as long as it counts a listener, and cannot see a signal end one.
      removeEventListener('error', onError);
      removeEventListener('unhandledrejection', onRejection);
      window.onerror ??= onerror;
    });
  }

  /** Whether an error is waiting to be raised. */
  get holding(): boolean {
    return this.#kept !== null;
  }

  keep(error: unknown): void {
    this.#kept ??= { error };
  }

  /** Throws the kept error, if there is one, and makes room for the next. */
  reraise(): void {
    const kept = this.#kept;
    this.#kept = null;
    if (kept) throw kept.error;
  }
}
