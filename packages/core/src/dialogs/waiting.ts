import type { Application, ServiceKey } from '../application/application.js';
import type { Removal } from '../lifetime/disposables.js';
import { Dialogs, type Progress, type ProgressDisplay } from './dialogs.js';

/** Work that ends sooner than this, in milliseconds, shows nothing. */
const USUAL_DELAY = 300;

/** Shows that the application is busy, until the result is called. `launch` provides a cursor. */
export const BusyIndicator: ServiceKey<() => Removal> = { create: () => () => () => undefined };

/** What work gets from {@link withProgress}. */
export interface ProgressReporter {
  /** Aborted when the user cancels. */
  readonly signal: AbortSignal;
  /** Says how far the work is. It throws once the user has cancelled, which ends the work. */
  readonly report: (progress: Progress) => void;
}

/** Runs work, with a busy cursor from `delay` milliseconds on. Calls may overlap. */
export function whileBusy<Result>(
  app: Application,
  work: () => Promise<Result>,
  { delay = USUAL_DELAY } = {},
): Promise<Result> {
  return showingAfter(delay, app.get(BusyIndicator), work);
}

/** Runs work, with a progress dialog from `delay` milliseconds on. `null` if the user cancels. */
export async function withProgress<Result>(
  app: Application,
  { title, delay = USUAL_DELAY }: { readonly title: string; readonly delay?: number },
  work: (reporter: ProgressReporter) => Promise<Result>,
): Promise<Result | null> {
  const cancelling = new AbortController();
  const { signal } = cancelling;
  let latest: Progress = {};
  let display: ProgressDisplay | undefined;
  const show = (): Removal => {
    display = app.get(Dialogs).showProgress({ title, cancel: () => cancelling.abort() });
    display.update(latest);
    return () => display?.close();
  };
  const report = (progress: Progress): void => {
    signal.throwIfAborted();
    latest = progress;
    display?.update(progress);
  };
  try {
    const result = await showingAfter(delay, show, () => work({ signal, report }));
    return signal.aborted ? null : result;
  } catch (error) {
    if (signal.aborted && error === signal.reason) return null;
    throw error;
  }
}

async function showingAfter<Result>(
  delay: number,
  show: () => Removal,
  work: () => Promise<Result>,
): Promise<Result> {
  let hide = delay === 0 ? show() : undefined;
  const timer = setTimeout(() => (hide ??= show()), delay);
  try {
    return await work();
  } finally {
    clearTimeout(timer);
    hide?.();
  }
}
