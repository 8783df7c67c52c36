import {
  allowsAsync,
  defineMixin,
  Dialogs,
  FileError,
  fileName,
  Files,
  Finder,
  messageOf,
  parentFolder,
  UserError,
  type FileInfo,
  type Keymap,
  type Mixin,
  type Removal,
} from 'mortise/core';
import type { CloseRequest } from '../editor/edit.js';
import { Editor, type EditorOptions } from '../editor/editor.js';
import { Storable } from '../editor/storable.js';
import { fileCommands, FileKeymap } from './file-commands.js';
import { Keymapped } from './keymapped.js';

/** The file that a load or a save concerns. */
export interface FileRequest {
  readonly path: string;
}

/** A file as it was when it was last read or written. */
export interface FileVersion {
  readonly path: string;
  readonly stamp: string;
}

/** How a load or a save ended. */
export interface FileOutcome extends FileRequest {
  readonly succeeded: boolean;
}

/**
 * An editor that loads and saves a file. Its operations take turns, in the order they were asked
 * for. Each resolves to `false` if it was cancelled or vetoed, and rejects if it failed.
 */
export interface FileBacked {
  /** The editor's file, or `null` if it has none yet. */
  readonly path: string | null;
  /** The version of the file that the document is based on. */
  readonly file: FileVersion | null;
  /** Binds the document to a version of a file, as recovery does. Nothing is read or written. */
  attachFile(file: FileVersion): void;
  /** Replaces the content with a file's, and starts a new history. */
  loadFile(path: string): Promise<boolean>;
  /** Loads the editor's file again. */
  revertFile(): Promise<boolean>;
  /** Saves to the editor's file, asking for one if it has none. */
  saveFile(): Promise<boolean>;
  /** Saves to another file, asking which unless given, and makes that the editor's file. */
  saveFileAs(path?: string): Promise<boolean>;
  /** Veto hook: whether the file may be loaded. */
  canLoadFile(request: FileRequest): boolean | Promise<boolean>;
  /** Hook: the file is about to be loaded. */
  onLoadFile(request: FileRequest): void | Promise<void>;
  /** Hook: follows every `onLoadFile`. */
  afterLoadFile(outcome: FileOutcome): void;
  /** Veto hook: whether the file may be saved. */
  canSaveFile(request: FileRequest): boolean | Promise<boolean>;
  /** Hook: the file is about to be saved. Edits made here are saved too. */
  onSaveFile(request: FileRequest): void | Promise<void>;
  /** Hook: follows every `onSaveFile`. */
  afterSaveFile(outcome: FileOutcome): void;
}

/** `editor:file`: loading, saving, and the question before unsaved changes are closed. */
export const FileBacked: Mixin<Editor & Keymapped & Storable, FileBacked> = defineMixin(
  { id: 'editor:file', requires: [Keymapped, Storable] },
  (Base) =>
    class extends Base implements FileBacked {
      #file: { path: string; stamp: string } | null = null;
      #unlock: Removal | null = null;
      #lastOperation: Promise<unknown> = Promise.resolve();

      constructor(options?: EditorOptions) {
        super(options);
        this.commands.add(fileCommands);
      }

      get path(): string | null {
        return this.#file?.path ?? null;
      }

      get file(): FileVersion | null {
        return this.#file;
      }

      attachFile(file: FileVersion): void {
        this.#file = { path: this.app.get(Files).resolve(file.path), stamp: file.stamp };
        this.label = fileName(file.path);
      }

      loadFile(path: string): Promise<boolean> {
        const { revision } = this;
        return this.#inTurn(() => this.#load(this.app.get(Files).resolve(path), revision));
      }

      revertFile(): Promise<boolean> {
        return this.path === null ? Promise.resolve(false) : this.loadFile(this.path);
      }

      saveFile(): Promise<boolean> {
        return this.#inTurn(async () => this.#save(this.path ?? (await this.#askForPath())));
      }

      saveFileAs(path?: string): Promise<boolean> {
        return this.#inTurn(async () => this.#save(path ?? (await this.#askForPath())));
      }

      canLoadFile(): boolean {
        return true;
      }

      onLoadFile(_request: FileRequest): void | Promise<void> {}

      afterLoadFile(_outcome: FileOutcome): void {}

      canSaveFile(): boolean {
        return true;
      }

      onSaveFile(_request: FileRequest): void | Promise<void> {}

      afterSaveFile(_outcome: FileOutcome): void {}

      override getKeymaps(): Keymap[] {
        return [this.app.get(FileKeymap), ...super.getKeymaps()];
      }

      override async canClose(_request: CloseRequest): Promise<boolean> {
        await this.#lastOperation;
        // Keys typed during the save leave the editor modified, and are asked about in turn.
        while (this.isModified) {
          const answer = await this.app.get(Dialogs).ask({
            title: `Save changes to “${this.label}”?`,
            message: "Your changes will be lost if you don't save them.",
            choices: [
              { id: 'save', label: 'Save', role: 'default' },
              { id: 'discard', label: "Don't Save", role: 'destructive' },
            ],
          });
          if (answer !== 'save') return answer === 'discard';
          if (!(await this.saveFile())) return false;
        }
        return true;
      }

      #inTurn(operation: () => Promise<boolean>): Promise<boolean> {
        const result = this.#lastOperation.then(operation);
        this.#lastOperation = result.catch(() => undefined);
        return result;
      }

      #askForPath(): Promise<string | null> {
        const folder = this.path === null ? undefined : parentFolder(this.path);
        return this.app.get(Finder).putFile({ name: this.label, folder });
      }

      async #load(path: string, revision: number): Promise<boolean> {
        if (!(await allowsAsync(this as FileBacked, 'canLoadFile', { path }))) return false;
        let succeeded = false;
        try {
          await this.onLoadFile({ path });
          const { bytes, info } = await this.app.get(Files).read(path);
          if (this.isModified && this.revision !== revision) {
            throw new UserError('The document was edited meanwhile.');
          }
          const wasReadOnly = this.#unlock !== null;
          this.#setReadOnly(false);
          try {
            succeeded = this.loadBytes(bytes);
          } finally {
            this.#setReadOnly(wasReadOnly);
          }
          if (succeeded) this.#adopt(path, info);
          return succeeded;
        } catch (cause) {
          throw explained(cause, `“${fileName(path)}” could not be opened.`);
        } finally {
          this.afterLoadFile({ path, succeeded });
        }
      }

      async #save(chosen: string | null): Promise<boolean> {
        if (chosen === null) return false;
        const files = this.app.get(Files);
        const path = files.resolve(chosen);
        if (!(await allowsAsync(this as FileBacked, 'canSaveFile', { path }))) return false;
        let succeeded = false;
        try {
          await this.onSaveFile({ path });
          const { revision } = this;
          this.breakUndoRun();
          const expectedStamp = this.#file?.path === path ? this.#file.stamp : undefined;
          this.#adopt(path, await files.write(path, this.toBytes(), { expectedStamp }));
          this.markSaved(revision);
          succeeded = true;
          return true;
        } catch (cause) {
          throw explained(cause, `“${fileName(path)}” could not be saved.`);
        } finally {
          this.afterSaveFile({ path, succeeded });
        }
      }

      #adopt(path: string, info: FileInfo): void {
        this.#file = { path, stamp: info.stamp };
        this.#setReadOnly(info.isReadOnly);
        this.label = fileName(path);
      }

      #setReadOnly(isReadOnly: boolean): void {
        this.#unlock?.();
        this.#unlock = isReadOnly ? this.lock() : null;
      }
    },
);

/** Says which operation failed, before the cause. A program's own faults pass unchanged. */
function explained(cause: unknown, what: string): unknown {
  const message = `${what} ${messageOf(cause)}`;
  if (cause instanceof FileError) return new FileError(cause.code, message, { cause });
  return cause instanceof UserError ? new UserError(message, { cause }) : cause;
}
