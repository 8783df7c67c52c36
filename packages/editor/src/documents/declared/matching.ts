// Which format a file is in. Every list of formats here has the latest first.
import { fileName, type Application } from 'mortise/core';
import { traitsOf } from '../files/file-traits.js';
import { isDocument } from '../format/document-format.js';
import type { Document } from './drafts.js';
import { can, extensionsOf, isSavable, serves, type FileFormat } from './file-format.js';

const START_BYTES = 4096;

/** An editor that may have a file. */
export type Filed = Document & { readonly path?: string | null };

/** The longest of a format's extensions that a path ends in, with its dot, or else `''`. */
export function endingOf(format: FileFormat, path: string): string {
  const endings = extensionsOf(format).map((extension) => `.${extension}`);
  const found = endings.filter((ending) => path.toLowerCase().endsWith(ending));
  return found.sort((a, b) => b.length - a.length)[0] ?? '';
}

/** The formats that have a path's extension, those with the longest first. */
export function listByName(formats: readonly FileFormat[], path: string): FileFormat[] {
  const lengthOf = (format: FileFormat): number => endingOf(format, path).length;
  return formats.filter(lengthOf).sort((a, b) => lengthOf(b) - lengthOf(a));
}

/** The formats that a file may be in, the likeliest first. Its bytes count for more than its name. */
export function listForReading(
  app: Application,
  formats: readonly FileFormat[],
  { path, bytes }: { path: string; bytes: Uint8Array },
): FileFormat[] {
  const readable = formats.filter((format) => can(format, 'read'));
  const named = listByName(readable, path);
  if (bytes.length === 0) {
    // No test knows an empty file, so one goes to such a format only if that can fill it.
    return named.filter((format) => !format.shouldSave && (!format.test || isSavable(format)));
  }
  const first = bytes.subarray(0, START_BYTES);
  const start = { bytes: first, text: new TextDecoder(encodingOf(first)).decode(first) };
  const passes = (format: FileFormat): boolean => {
    try {
      return format.test?.(start) ?? false;
    } catch (error) {
      // One faulty test must not keep every file from opening.
      app.reportError(error);
      return false;
    }
  };
  const found = [...new Set([...named, ...readable])].filter(passes);
  found.push(...named.filter((format) => !format.test));
  return found.length > 0 && isDocument(bytes) ? [] : found;
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** The format that saves a document to a path, unless the editor does so itself. */
export function findForSaving(
  formats: readonly FileFormat[],
  editor: Filed,
  path: string,
): FileFormat | undefined {
  const savable = formats.filter((format) => isSavable(format) && serves(format, editor));
  const named = listByName(savable, path);
  const ownName = traitsOf(editor).format;
  const own = savable.find(({ name }) => name === ownName);
  // A name does not tell what its file holds, so a file and its namesakes keep their format.
  if (editor.path && typeOf(savable, editor.path) === typeOf(savable, path)) {
    if (!ownName) return named.find((format) => format.shouldSave?.(editor));
    if (own || path === editor.path) return own;
  }
  if (own && named[0] && endingOf(own, path) === endingOf(named[0], path)) return own;
  return named.find((format) => format.shouldSave?.(editor) ?? true);
}

/** The format that would read a path, and cannot write it. */
export function findReadOnly(
  formats: readonly FileFormat[],
  editor: Filed,
  path: string,
): FileFormat | undefined {
  const readOnly = formats.filter((format) => !can(format, 'write') && serves(format, editor));
  return path === editor.path
    ? readOnly.find(({ name }) => name === traitsOf(editor).format)
    : listByName(readOnly, path).find((format) => !format.test);
}

/** A path's extension with its dot, which is longer than the last if a format says so. */
export function typeOf(formats: readonly FileFormat[], path: string): string {
  const [format] = listByName(formats, path);
  if (format) return endingOf(format, path);
  return /(?<=.)\.[^.]*$/.exec(fileName(path).toLowerCase())?.[0] ?? '';
}
