import { fileName, phrase, UserError, type Removal } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import type { FileBacked } from './file-backed.js';

/**
 * The service that knows which editors the user has open as documents, and keeps any two of them
 * from sharing a file. `EditorFrame` adds its editor. Editors that are not added may share files.
 */
export class OpenDocuments {
  /** Each editor, with the path that it is loading or saving just now. */
  readonly #claims = new Map<Editor & FileBacked, string | null>();

  /** Makes the default service. */
  static create(): OpenDocuments {
    return new OpenDocuments();
  }

  /** The editors, oldest first. */
  get editors(): (Editor & FileBacked)[] {
    return [...this.#claims.keys()];
  }

  /** Counts an editor as an open document. */
  add(editor: Editor & FileBacked): Removal {
    this.#claims.set(editor, null);
    return () => void this.#claims.delete(editor);
  }

  /** @internal Whether `editor` may take a resolved path as its own. */
  isFree(path: string, editor: Editor & FileBacked): boolean {
    if (editor.path === path || !this.#claims.has(editor)) return true;
    return [...this.#claims].every(
      ([other, claimed]) => other === editor || (other.path !== path && claimed !== path),
    );
  }

  /** @internal Reserves a resolved path for the time of a load or a save. Throws if it is not free. */
  claim(path: string, editor: Editor & FileBacked): Removal {
    if (!this.isFree(path, editor)) {
      throw new UserError(
        phrase`“${fileName(path)}” is open as another document. Close that one first.`,
      );
    }
    const note = (claimed: string | null): void => {
      if (this.#claims.has(editor)) this.#claims.set(editor, claimed);
    };
    note(path);
    return () => note(null);
  }
}
