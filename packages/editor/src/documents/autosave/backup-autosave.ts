import { defineMixin, generateAutosaveName, generateBackupName, type Mixin } from 'mortise/core';
import type { Editor, EditorOptions } from '../../base/editor.js';
import { Storable, type LoadOptions } from '../../base/storable.js';
import { FileBacked, type FileOutcome, type FileRequest } from '../files/file-backed.js';
import { backupCommands, keepBackup } from './backups.js';
import { JournalKeeper } from './journal-keeper.js';

/** An editor whose unsaved work outlives a crash, and whose file outlives a regretted save. */
export interface BackupAutosave {
  /** Hook: whether unsaved work is journalled. */
  shouldAutosave(): boolean;
  /** Hook: whether a file is backed up before this editor first replaces it. */
  shouldBackUp(): boolean;
  /** Hook: where a file's backup goes. */
  getBackupPath(path: string): string;
  /** Hook: names a new journal. The name must be unique, and hold no slash. */
  getAutosaveName(): string;
  /** Autosaves now, and resolves to whether all unsaved work is safely stored. */
  autosave(): Promise<boolean>;
}

/** `editor:backup-autosave`: a recovery journal, and a backup at the first save. */
export const BackupAutosave: Mixin<Editor & Storable & FileBacked, BackupAutosave> = defineMixin(
  { id: 'editor:backup-autosave', requires: [FileBacked, Storable] },
  (Base) =>
    class extends Base implements BackupAutosave {
      readonly #keeper = new JournalKeeper(this);
      #loadedEncoding: string | undefined;
      #ownStamp: string | null = null;

      constructor(options?: EditorOptions) {
        super(options);
        this.commands.add(backupCommands);
      }

      shouldAutosave(): boolean {
        return true;
      }

      shouldBackUp(): boolean {
        return true;
      }

      getBackupPath(path: string): string {
        return generateBackupName(path);
      }

      getAutosaveName(): string {
        return generateAutosaveName(this.path);
      }

      autosave(): Promise<boolean> {
        return this.#keeper.flush();
      }

      override loadBytes(bytes: Uint8Array, options?: LoadOptions): boolean {
        this.#loadedEncoding = options?.encoding;
        return super.loadBytes(bytes, options);
      }

      override afterLoadFile(outcome: FileOutcome): void {
        if (outcome.succeeded && this.file) {
          this.#keeper.noteOrigin({ ...this.file, encoding: this.#loadedEncoding });
        }
        super.afterLoadFile(outcome);
      }

      override async onSaveFile(request: FileRequest): Promise<void> {
        await super.onSaveFile(request);
        if (this.shouldBackUp()) await keepBackup(this, { ...request, ownStamp: this.#ownStamp });
      }

      override afterSaveFile(outcome: FileOutcome): void {
        if (outcome.succeeded) this.#ownStamp = this.file?.stamp ?? null;
        super.afterSaveFile(outcome);
      }

      override onClose(): void {
        this.#keeper.close();
        super.onClose();
      }
    },
);
