import { fileName } from '../files/paths.js';

/** The path of a file's backup, which lies beside it: `a.txt~`, or `a.txt~.bak` on the disk. */
export function generateBackupName(path: string): string {
  // Chromium allows no name on the disk to end in a tilde, and `a.txt.bak` may be the user's own.
  return path.startsWith('disk:/') ? `${path}~.bak` : `${path}~`;
}

/** A name for a document's recovery data, which no other has. It holds no slash. */
export function generateAutosaveName(path: string | null): string {
  const unique = crypto.getRandomValues(new Uint32Array(3)).join('-');
  return `#${fileName(path ?? '')}#${unique}`;
}
