/* eslint-disable import-x/no-restricted-paths -- Every folder shares the one piece, which lies above them all. */
import type * as RareParts from '../../launch/on-demand.js';

let loaded: typeof RareParts | undefined;

/** Fetches the dialogs, and the rest of what a first screen does not need. */
export async function loadRareParts(): Promise<typeof RareParts> {
  return (loaded ??= await import('../../launch/on-demand.js'));
}

/** Uses the rare parts at once if they have arrived, so that the very next key finds what they show. */
export function withRareParts<Result>(
  use: (parts: typeof RareParts) => Promise<Result>,
): Promise<Result> {
  return loaded ? use(loaded) : loadRareParts().then(use);
}
