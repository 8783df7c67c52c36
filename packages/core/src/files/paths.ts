import { FileError } from './file-system.js';

/** A path taken apart. */
export interface ParsedPath {
  /** The id of the file system, or `null` if the path names none. */
  readonly system: string | null;
  /** The absolute, normalised path inside that file system. */
  readonly local: string;
}

/** Splits `browser:/a/../b.txt` into its file system and a normalised local path. */
export function parsePath(path: string): ParsedPath {
  const [, system = null, rest = ''] = /^(?:([a-z][\w-]*):(?=\/))?(.*)$/s.exec(path) ?? [];
  if (/\p{Cc}/u.test(rest)) {
    throw new FileError('bad-path', 'A file name cannot hold line breaks or control characters.');
  }
  const names: string[] = [];
  for (const name of rest.split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return { system, local: `/${names.join('/')}` };
}

/** The last part of a path; empty for a root. */
export function fileName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The folder that holds `path`. A root is its own parent. */
export function parentFolder(path: string): string {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  return folder.indexOf('/') === folder.length - 1 ? folder : folder.slice(0, -1);
}

/** The path of `name` inside `folder`. */
export function joinPath(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}
