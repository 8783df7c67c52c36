import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, runScript } from './process.js';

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
