import { fileName, type FileInfo, type Removal } from 'mortise/core';
import type { Editor } from '../../base/editor.js';

/** A file as it was when it was last read or written. */
export interface FileVersion {
  readonly path: string;
  readonly stamp: string;
}

/** What an editor knows of its file, with the label, lock and modified flag that follow from it. */
export class FileLink {
  /** The version that the document is based on. */
  version: FileVersion | null = null;
  /** The version last saved from here. Its encoding need not be guessed. */
  written: { stamp: string; encoding: string } | null = null;
  /** Whether the user knows that the file has changed, and has yet to decide. */
  isConflictKnown = false;

  readonly #editor: Editor;
  #unlock: Removal | null = null;
  /** While the file is missing: the revision that it held, if the document was unmodified. */
  #lost: { revision: number | null } | null = null;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  get isReadOnly(): boolean {
    return this.#unlock !== null;
  }

  set isReadOnly(isReadOnly: boolean) {
    if (isReadOnly === this.isReadOnly) return;
    this.#unlock?.();
    this.#unlock = isReadOnly ? this.#editor.lock() : null;
  }

  /** Bases the document on a version of a file. */
  bind(path: string, info: Pick<FileInfo, 'stamp' | 'isReadOnly'>): void {
    this.version = { path, stamp: info.stamp };
    this.isConflictKnown = false;
    this.#lost = null;
    this.isReadOnly = info.isReadOnly;
    this.#editor.label = fileName(path);
  }

  /** The same file has another path. */
  rename(path: string): void {
    this.version &&= { ...this.version, path };
    this.#editor.label = fileName(path);
  }

  /** Takes in what the file system says now. Without its file, a document counts as unsaved. */
  observe(info: FileInfo | null): void {
    const editor = this.#editor;
    this.isReadOnly = info?.isReadOnly ?? false;
    if (!info && !this.#lost) {
      this.#lost = { revision: editor.isModified ? null : editor.revision };
      editor.markSaved(null);
    } else if (info && this.#lost) {
      // Many programs replace a file by deleting it first.
      editor.markSaved(this.#lost.revision);
      this.#lost = null;
    }
  }
}
