import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root, runScript, ScriptError } from './process.js';
import { listSources } from './sources.js';

/**
 * Compiles the packages into an emptied `dist`.
 * @param {import('./process.js').ToolOptions & { isChecked?: boolean }} [options] `isChecked` says that
 * something else checks the types.
 * @returns {Promise<boolean>} Whether it succeeded.
 */
export function build({ isChecked, ...options } = {}) {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  return runScript(join(root, 'scripts/lib/compile.js'), isChecked ? ['--noCheck'] : [], options);
}

/** Builds the package, unless `dist` is newer than all of its sources. */
export async function buildIfStale() {
  const timeOf = (/** @type {string} */ path) =>
    statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const builtAt = timeOf(join(root, 'dist'));
  if (listSources().every((path) => timeOf(path) < builtAt)) return;
  if (!(await build({ isChecked: true }))) throw new ScriptError('The build failed.');
}
