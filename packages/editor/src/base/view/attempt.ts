import type { Application } from 'mortise/core';

/** Does what an event asks for, at once or in time. It has no caller, so its errors are reported. */
export function attempt(app: Application, work: () => unknown): void {
  try {
    const result = work();
    if (result instanceof Promise) app.track(result);
  } catch (error) {
    app.reportError(error);
  }
}
