import type { Wording } from '../application/phrase.js';
import { UserError } from '../application/user-error.js';

/** What is known of a file or folder without reading it. */
export interface FileInfo {
  /** The last part of its path. */
  readonly name: string;
  /** Whether it holds bytes or other entries. */
  readonly kind: 'file' | 'folder';
  /** Its length in bytes; 0 for a folder. */
  readonly size: number;
  /** When it was last written, in milliseconds since 1970. */
  readonly modifiedAt: number;
  /** An opaque value that differs after every write, by whatever program. */
  readonly stamp: string;
  /** Whether writing it would be refused. */
  readonly isReadOnly: boolean;
}

/** A file's bytes, with its information as of the same moment. */
export interface FileContent {
  readonly bytes: Uint8Array;
  readonly info: FileInfo;
}

/** Conditions on a write. */
export interface WriteOptions {
  /** Fails as `changed` unless the file has this stamp or, given `null`, does not exist. */
  readonly expectedStamp?: string | null;
}

/**
 * A place that holds files. Its paths are absolute and normalised, such as `/notes/today.txt`.
 * Failures are {@link FileError}s.
 */
export interface FileSystem {
  /** What users call the place. */
  readonly label: string;
  /** Describes an entry, or resolves to `null` if there is none. */
  stat(path: string): Promise<FileInfo | null>;
  /** The entries of a folder, in any order. */
  list(folder: string): Promise<FileInfo[]>;
  /** Reads a whole file. */
  read(path: string): Promise<FileContent>;
  /** Creates or replaces a file in an existing folder. If it fails, the old file is left whole. */
  write(path: string, bytes: Uint8Array, options?: WriteOptions): Promise<FileInfo>;
  /** Creates a folder in an existing folder. */
  makeFolder(path: string): Promise<void>;
  /** Renames or moves a file or a folder. It never replaces another. */
  move(from: string, to: string): Promise<void>;
  /** Deletes a file, or a folder with all that it holds. */
  remove(path: string): Promise<void>;
  /** Asks the user for a permission that has lapsed. Only this and `reconnectAll` may prompt. */
  reconnect?(path: string): Promise<boolean>;
  /** Like `reconnect`, for several paths on one click. Resolves to whether each can be used. */
  reconnectAll?(paths: readonly string[]): Promise<boolean[]>;
}

/** Why a file operation failed. */
export type FileErrorCode =
  | 'not-found'
  | 'exists'
  | 'wrong-kind'
  | 'bad-path'
  | 'changed'
  | 'read-only'
  | 'no-permission'
  | 'no-space'
  | 'too-large'
  | 'unavailable';

/** A failed file operation. */
export class FileError extends UserError {
  override readonly name = 'FileError';
  /** Why it failed, for programs to act on. */
  readonly code: FileErrorCode;

  constructor(code: FileErrorCode, message: Wording, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
