/* eslint-disable import-x/no-restricted-paths -- Every folder shares the one piece, which lies above them all. */
import type { Application } from 'mortise/core';
import type * as RareParts from '../../stacks/on-demand.js';

let loaded: typeof RareParts | undefined;

/** Fetches the dialogs, and the rest of what a first screen does not need. */
export async function loadRareParts(): Promise<typeof RareParts> {
  return (loaded ??= await import('../../stacks/on-demand.js'));
}

/** The same parts at once, if they have arrived and have run. */
export function getRareParts(): typeof RareParts | undefined {
  return loaded;
}

/** Uses them at once if they are here, and otherwise when they arrive. */
export function withRareParts(app: Application, use: (parts: typeof RareParts) => void): void {
  if (loaded) use(loaded);
  else app.track(loadRareParts().then(use));
}
