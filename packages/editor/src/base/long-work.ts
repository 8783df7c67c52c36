import { withProgress } from 'mortise/core';
import type { Editor } from './editor.js';
import type { Storable } from './storable.js';

/** Time for the dialog to be painted, in milliseconds. */
const PAINT_TIME = 50;

/** Whether an editor takes about a third of a second or more to read or write so many bytes. */
export function isLongToStore({ documentKind }: Storable, size: number): boolean {
  return size > (documentKind === 'text' ? 24_000_000 : 4_000_000);
}

/** Runs work that cannot pause. If it is long, a dialog says so first, and Cancel gives `null`. */
export async function announcing<Result>(
  { app }: Editor,
  { title, isLong }: { readonly title: string; readonly isLong: boolean },
  work: () => Result | Promise<Result>,
): Promise<Result | null> {
  if (!isLong) return work();
  return withProgress(app, { title, delay: 0 }, async ({ signal }) => {
    await new Promise((resolve) => setTimeout(resolve, PAINT_TIME));
    signal.throwIfAborted();
    return work();
  });
}
