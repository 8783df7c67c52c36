import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The folder that holds the example's files. It lies where Vite serves nothing: a saved page would
 * otherwise run with this site's rights. Files that were kept inside the example are moved there.
 * @param {string} repository
 */
export function prepareServedPlace(repository) {
  const place = join(repository, '.server-files');
  const former = join(repository, 'examples', 'server-files', 'files');
  if (existsSync(former)) {
    renameSync(former, existsSync(place) ? join(place, `files-${Date.now()}`) : place);
  }
  return place;
}
