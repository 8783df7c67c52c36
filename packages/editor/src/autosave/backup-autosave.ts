import { defineMixin, type Mixin } from 'mortise/core';
import type { EditorOptions } from '../editor/editor.js';
import { Storable } from '../editor/storable.js';
import { FileBacked } from '../files/file-backed.js';
import { Journal, type Journalled } from './journal.js';

/** An editor whose unsaved content outlives a crash. */
export interface BackupAutosave {
  /** Hook: whether this editor is autosaved. */
  shouldAutosave(): boolean;
  /** Autosaves now, and resolves to whether storage is up to date. */
  autosave(): Promise<boolean>;
}

/** `editor:backup-autosave`: journals unsaved edits, for `listRecoverable` to find. */
export const BackupAutosave: Mixin<Journalled, BackupAutosave> = defineMixin(
  { id: 'editor:backup-autosave', requires: [FileBacked, Storable] },
  (Base) =>
    class extends Base implements BackupAutosave {
      readonly #journal: Journal;
      #isClosed = false;

      constructor(options?: EditorOptions) {
        super(options);
        this.#journal = new Journal(
          this,
          () => !this.#isClosed && !this.parent && this.isModified && this.shouldAutosave(),
        );
      }

      shouldAutosave(): boolean {
        return true;
      }

      autosave(): Promise<boolean> {
        return this.#journal.flush();
      }

      override onClose(): void {
        super.onClose();
        this.#isClosed = true;
        this.app.track(this.autosave());
      }
    },
);
