import { askToSave, defineMixin, Files, type Keymap, type Mixin, type Removal } from 'mortise/core';
import type { CloseRequest } from '../../base/edit.js';
import type { Editor, EditorOptions } from '../../base/editor.js';
import { Keymapped } from '../../base/keymapped.js';
import { Storable, type LoadOptions } from '../../base/storable.js';
import { fileCommands, FileKeymap } from './file-commands.js';
import { FileLink, type FileVersion } from './file-link.js';
import { load, save, type Linked } from './file-operations.js';
import { FormatDoor } from './format-door.js';
import { reconcile, watchFile } from './outside-changes.js';

/** The file that a load or a save concerns. */
export interface FileRequest {
  readonly path: string;
  /** For `confirmFormat`: the platform's picker has given the file, so it is too late to cancel. */
  readonly isPicked?: boolean;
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
  /** Whether the file cannot be written, which locks the editor. */
  readonly isReadOnly: boolean;
  /** Binds the document to a version of a file, as recovery does. Nothing is read or written. */
  attachFile(file: FileVersion): void;
  /** Replaces the content with a file's, and starts a new history. */
  loadFile(path: string, options?: LoadOptions): Promise<boolean>;
  /** Loads the editor's file again, keeping the caret and an encoding that the user chose. */
  revertFile(): Promise<boolean>;
  /** Saves to the editor's file, asking for one if it has none. */
  saveFile(): Promise<boolean>;
  /** Saves to another file, asking which unless given, and makes that the editor's file. */
  saveFileAs(path?: string): Promise<boolean>;
  /**
   * Looks whether the file was changed elsewhere: reloads an unmodified document, and asks about a
   * modified one. In the `background`, the question waits until the editor has the focus.
   */
  checkFile(options?: { background?: boolean }): Promise<void>;
  /** Veto hook: whether the file may be loaded. */
  canLoadFile(request: FileRequest): boolean | Promise<boolean>;
  /** Hook: the file is about to be loaded. */
  onLoadFile(request: FileRequest): void | Promise<void>;
  /** Hook: follows every `onLoadFile`. */
  afterLoadFile(outcome: FileOutcome): void;
  /** Hook: the name that Save As and Download offer. */
  suggestFileName(): string;
  /** Hook: whether the document fits the file's format, needs another file, or is not to be saved. */
  confirmFormat(request: FileRequest): Promise<'save' | 'save-as' | null>;
  /** Veto hook: whether the file may be saved. */
  canSaveFile(request: FileRequest): boolean | Promise<boolean>;
  /** Hook: all questions are answered, and the old file is still there. Edits are saved too. */
  onSaveFile(request: FileRequest): void | Promise<void>;
  /** Hook: follows every `onSaveFile`. */
  afterSaveFile(outcome: FileOutcome): void;
}

/** `editor:file`: loading, saving, changes made elsewhere, and the question before closing. */
export const FileBacked: Mixin<Editor & Keymapped & Storable, FileBacked> = defineMixin(
  { id: 'editor:file', requires: [Keymapped, Storable] },
  (Base) =>
    class extends Base implements FileBacked {
      readonly #linked: Linked = { editor: this, link: new FileLink(this) };
      #stopWatching: Removal | null = null;
      #lastOperation: Promise<unknown> | null = null;
      #isCheckDue = false;

      constructor(options?: EditorOptions) {
        super(options);
        this.commands.add(fileCommands);
      }

      get path(): string | null {
        return this.file?.path ?? null;
      }

      get file(): FileVersion | null {
        return this.#linked.link.version;
      }

      get isReadOnly(): boolean {
        return this.#linked.link.isReadOnly;
      }

      attachFile({ path, stamp }: FileVersion): void {
        this.#linked.link.bind(this.app.get(Files).resolve(path), { stamp, isReadOnly: false });
        this.#watch();
      }

      loadFile(path: string, options?: LoadOptions): Promise<boolean> {
        const { revision } = this;
        return this.#inTurn(() =>
          load(this.#linked, { ...options, path: this.app.get(Files).resolve(path), revision }),
        );
      }

      revertFile(): Promise<boolean> {
        const { revision } = this;
        return this.#inTurn(async () => {
          const { path } = this;
          return path !== null && load(this.#linked, { path, revision, keepSelection: true });
        });
      }

      saveFile(): Promise<boolean> {
        return this.#inTurn(() => save(this.#linked, this.path));
      }

      saveFileAs(path?: string): Promise<boolean> {
        return this.#inTurn(() => save(this.#linked, path ?? null));
      }

      checkFile({ background = false } = {}): Promise<void> {
        if (background && this.#lastOperation) {
          // However many are asked for during an operation, one check afterwards will do.
          this.#isCheckDue = true;
          return Promise.resolve();
        }
        return this.#inTurn(() =>
          reconcile(this.#linked, () => !background || this.activeEditor.hasFocus),
        );
      }

      canLoadFile(): boolean {
        return true;
      }

      onLoadFile(_request: FileRequest): void | Promise<void> {}

      afterLoadFile(_outcome: FileOutcome): void {}

      suggestFileName(): string {
        const { label, extension = '' } = this;
        const name = label.toLowerCase().endsWith(extension) ? label : label + extension;
        return this.app.get(FormatDoor)?.suggestName(this, name) ?? name;
      }

      confirmFormat(request: FileRequest): Promise<'save' | 'save-as' | null> {
        return this.app.get(FormatDoor)?.confirm(this, request) ?? Promise.resolve('save');
      }

      canSaveFile(): boolean {
        return true;
      }

      onSaveFile(_request: FileRequest): void | Promise<void> {}

      afterSaveFile(_outcome: FileOutcome): void {}

      override getKeymaps(): Keymap[] {
        return [this.app.get(FileKeymap), ...super.getKeymaps()];
      }

      override onFocus(hasFocus: boolean): void {
        super.onFocus(hasFocus);
        if (hasFocus) this.#checkSoon();
      }

      override async canClose(_request: CloseRequest): Promise<boolean> {
        // Keys typed during the save leave the editor modified, and are asked about in turn.
        for (;;) {
          // Taking a turn keeps a question about the file from opening on top of this one.
          const verdict = await this.#inTurn(async () => {
            if (!this.isModified) return true;
            const answer = await askToSave(this.app, { label: this.label });
            return answer === 'save' ? answer : answer === 'discard';
          });
          if (verdict !== 'save') return verdict;
          if (!(await this.saveFile())) return false;
          if (this.app.get(FormatDoor)?.isLossAgreed(this)) return true;
        }
      }

      #inTurn<Result>(operation: () => Promise<Result>): Promise<Result> {
        const result = Promise.resolve(this.#lastOperation).then(operation);
        const end = (): void => {
          if (this.#lastOperation !== ended) return;
          this.#lastOperation = null;
          this.#watch();
          if (this.#isCheckDue) this.#checkSoon();
        };
        const ended: Promise<void> = result.then(end, end);
        this.#lastOperation = ended;
        return result;
      }

      /** Only an editor with a file listens, so that the application holds on to no other. */
      #watch(): void {
        if (this.#stopWatching || !this.file) return;
        this.#stopWatching = this.disposables.add(watchFile(this.#linked, () => this.#checkSoon()));
      }

      #checkSoon(): void {
        this.#isCheckDue = false;
        if (this.file && !this.disposables.isDisposed) {
          this.app.track(this.checkFile({ background: true }));
        }
      }
    },
);
