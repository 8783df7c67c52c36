import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { root } from './process.js';

/** The paths of the packages' TypeScript files, without tests and their helpers. */
export function listSources() {
  return readdirSync(join(root, 'packages')).flatMap((name) => {
    const folder = join(root, 'packages', name, 'src');
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((path) => join(folder, path).replaceAll(sep, '/'))
      .filter(
        (path) =>
          path.endsWith('.ts') &&
          !/\.test\.ts$|\/(testing|fixtures)\//.test(path.slice(folder.length)),
      );
  });
}
