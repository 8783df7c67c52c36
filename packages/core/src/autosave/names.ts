import { fileName } from '../files/paths.js';

/** The path of a file's backup, which lies beside it. */
export function generateBackupName(path: string): string {
  return `${path}~`;
}

/** A name for a document's recovery data, which no other has. It holds no slash. */
export function generateAutosaveName(path: string | null): string {
  const unique = crypto.getRandomValues(new Uint32Array(3)).join('-');
  return `#${fileName(path ?? '')}#${unique}`;
}
