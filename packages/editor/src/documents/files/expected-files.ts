import type { Application, ServiceKey } from 'mortise/core';

/** The batches of files that are being opened one after another. */
export const ExpectedFiles: ServiceKey<Set<readonly string[]>> = { create: () => new Set() };

/** Runs work that opens files in turn. If one must be reconnected, the same click serves them all. */
export function expectingFiles<Result>(
  app: Application,
  paths: readonly string[],
  work: () => Promise<Result>,
): Promise<Result> {
  const batches = app.get(ExpectedFiles).add(paths);
  return work().finally(() => batches.delete(paths));
}
