import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, runTool } from './process.js';

/**
 * Compiles the packages into an emptied `dist`.
 * @returns {boolean} Whether it succeeded.
 */
export function build() {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  return runTool('typescript', 'tsc', ['-p', 'tsconfig.build.json']);
}
