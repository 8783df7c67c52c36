import type { Editor } from '../../base/editor.js';
import type { Storable } from '../../base/storable.js';
import type * as Basics from './basics.js';
import type { FileBacked, FileRequest } from './file-backed.js';

type Answer = 'save' | 'save-as' | null;
type Document = Editor & Storable & FileBacked;

/** A request that notes whether a hook reads its path. An answer that does not holds for any file. */
function watchedRequest(path: string): { request: FileRequest; isPathRead: boolean } {
  const watched = {
    isPathRead: false,
    request: {
      get path(): string {
        watched.isPathRead = true;
        return path;
      },
    },
  };
  return watched;
}

/**
 * A save through the platform's picker, which empties the file that the user chooses. The hooks are
 * asked before it opens, about the path that it suggests, and afterwards only if their answer hung
 * on that path.
 */
export class PickerSave {
  readonly #editor: Document;
  readonly #basics: typeof Basics;
  readonly #isLong: boolean;
  /** The document as it could last be written. */
  #bytes: Uint8Array;
  #agreed: { path: string; isVetoByPath: boolean; isFormatByPath: boolean } | null = null;
  /** The revision that `confirmFormat` made, as by removing the formatting. */
  #converted: number | null = null;

  constructor(
    editor: Document,
    { basics, bytes, isLong }: { basics: typeof Basics; bytes: Uint8Array; isLong: boolean },
  ) {
    this.#basics = basics;
    this.#editor = editor;
    this.#bytes = bytes;
    this.#isLong = isLong;
  }

  /** Asks every question. The picker may open only if the answer is `save`. */
  async confirm(path: string): Promise<Answer> {
    // A slow hook uses up the click that the picker needs, and must not use up the next one too.
    if (this.#agreed?.path === path) return 'save';
    this.withdraw();
    const editor = this.#editor;
    const { allowsAsync, takeOutgoing } = this.#basics;
    const veto = watchedRequest(path);
    if (!(await allowsAsync(editor as FileBacked, 'canSaveFile', veto.request))) {
      return veto.isPathRead ? 'save-as' : null;
    }
    editor.breakUndoRun();
    const { revision } = editor;
    const format = watchedRequest(path);
    const answer = await editor.confirmFormat(format.request);
    if (editor.revision !== revision) this.#converted = editor.revision;
    if (answer !== 'save') return answer;
    if (!this.#isLong || this.#converted !== null) {
      this.#bytes = (await takeOutgoing(editor, path)).bytes;
    }
    this.#agreed = { path, isVetoByPath: veto.isPathRead, isFormatByPath: format.isPathRead };
    return answer;
  }

  /** Takes back what was agreed, as the picker gave no file. */
  withdraw(): void {
    // An extension's effects may lie on top, as steps that keep the revision.
    while (this.#converted === this.#editor.revision && this.#editor.undo());
    this.#agreed = this.#converted = null;
  }

  /** Whether the file that the picker gave may be saved. */
  async canSaveFile(path: string): Promise<boolean> {
    const agreed = this.#agreed;
    if (agreed && (!agreed.isVetoByPath || agreed.path === path)) return true;
    return this.#basics.allowsAsync(this.#editor as FileBacked, 'canSaveFile', { path });
  }

  /** Whether the document fits the file that the picker gave. */
  async confirmFormat({ path }: FileRequest): Promise<Answer> {
    const agreed = this.#agreed;
    if (agreed && (!agreed.isFormatByPath || this.#isSameFormat(agreed.path, path))) return 'save';
    return this.#editor.confirmFormat({ path, isPicked: true });
  }

  /** The save has not happened. A file whose old content is gone gets a copy of the document. */
  async fillIfEmpty(path: string): Promise<void> {
    const editor = this.#editor;
    const { app } = editor;
    const { fileName, Files, OpenDocuments, phrase, UserError } = this.#basics;
    const name = fileName(path);
    try {
      const info = await app.get(Files).stat(path);
      const wasEmpty = info?.stamp === editor.file?.stamp;
      if (info?.size !== 0 || wasEmpty || !app.get(OpenDocuments).isFree(path, editor)) return;
      await app.get(Files).write(path, await this.#takeBytes(path), { expectedStamp: info.stamp });
      const message = phrase`The browser emptied “${name}” when you chose it, so it now holds a copy of “${editor.label}”.`;
      app.reportError(new UserError(message));
    } catch (cause) {
      const message = phrase`The browser emptied “${name}” when you chose it, and it cannot be written. ${cause}`;
      app.reportError(new UserError(message, { cause }));
    }
  }

  /** An editor's own file may have a format that its extension does not tell. */
  #isSameFormat(suggested: string, picked: string): boolean {
    if (suggested === this.#editor.path) return picked === suggested;
    const extensionOf = (path: string): unknown => /\.[^./]*$/.exec(path.toLowerCase())?.[0];
    return extensionOf(suggested) === extensionOf(picked);
  }

  async #takeBytes(path: string): Promise<Uint8Array> {
    try {
      return (await this.#basics.takeOutgoing(this.#editor, path)).bytes;
    } catch {
      // This may be why the save failed, which has been said.
      return this.#bytes;
    }
  }
}
