import { FileError, phrase, type FileInfo, type Wording } from 'mortise/core';

type Access = { mode: 'read' | 'readwrite' };

/** A handle, with the methods that only some browsers have. */
export type Handle = (FileSystemFileHandle | FileSystemDirectoryHandle) & {
  queryPermission?(access: Access): Promise<PermissionState>;
  requestPermission?(access: Access): Promise<PermissionState>;
  move?(folder: FileSystemDirectoryHandle, name: string): Promise<void>;
};

/** Whether the browser threw an error with one of these names. */
export function isNamed(error: unknown, ...names: string[]): boolean {
  return error instanceof Error && names.includes(error.name);
}

/** Puts a failure of the File System Access API in the user's words. */
export function toFileError(cause: unknown, name: string): FileError {
  if (cause instanceof FileError) return cause;
  const fail = (code: FileError['code'], message: Wording): FileError =>
    new FileError(code, message, { cause });
  switch (cause instanceof Error && cause.name) {
    case 'NotFoundError':
      return fail('not-found', phrase`“${name}” does not exist.`);
    case 'TypeMismatchError':
      return fail('wrong-kind', phrase`A file and a folder are confused in the path of “${name}”.`);
    case 'NotAllowedError':
    case 'SecurityError':
      return fail('no-permission', phrase`The browser needs your permission to use “${name}”.`);
    case 'NoModificationAllowedError':
      return fail('read-only', phrase`“${name}” is read-only or in use.`);
    case 'QuotaExceededError':
      return fail('no-space', 'The disk is full.');
    case 'TypeError':
      return fail('bad-path', phrase`The browser does not allow the name “${name}”.`);
    default:
      return fail('unavailable', phrase`The disk failed: ${cause}`);
  }
}

/** Describes a file or, given `null`, a folder. */
export function describe(name: string, file: File | null): FileInfo {
  const { size = 0, lastModified: modifiedAt = 0 } = file ?? {};
  const kind = file ? 'file' : 'folder';
  return { name, kind, size, modifiedAt, stamp: `${modifiedAt}-${size}`, isReadOnly: false };
}

/** The entry of either kind that a folder has under a name. */
export async function findChild(
  folder: FileSystemDirectoryHandle,
  name: string,
): Promise<Handle | null> {
  try {
    return await folder.getFileHandle(name);
  } catch (error) {
    if (isNamed(error, 'NotFoundError')) return null;
    if (isNamed(error, 'TypeMismatchError')) return folder.getDirectoryHandle(name);
    throw error;
  }
}

/** Replaces a file's content. The browser fills a swap file, which only `close` puts in place. */
export async function fill(file: FileSystemFileHandle, content: Uint8Array | Blob): Promise<void> {
  const stream = await file.createWritable();
  try {
    await stream.write(content as Uint8Array<ArrayBuffer> | Blob);
    await stream.close();
  } catch (error) {
    await stream.abort().catch(() => undefined);
    throw error;
  }
}

/** Makes a new file, and leaves no empty one behind if that fails. */
export async function createFile(
  folder: FileSystemDirectoryHandle,
  name: string,
  content: Uint8Array | Blob,
): Promise<FileSystemFileHandle> {
  const file = await folder.getFileHandle(name, { create: true });
  try {
    await fill(file, content);
    return file;
  } catch (error) {
    await folder.removeEntry(name).catch(() => undefined);
    throw error;
  }
}
