import { Autosaver, phrase, UserError } from 'mortise/core';
import type { Editor } from '../editor/editor.js';
import type { Snapshot, Storable } from '../editor/storable.js';
import type { FileBacked } from '../files/file-backed.js';
import type { BackupAutosave } from './backup-autosave.js';
import { BATCH_SIZE, Journal } from './journal.js';
import type { Entry, Head, Origin } from './records.js';

/** An editor that can be autosaved. */
export type Autosaved = Editor & Storable & FileBacked & BackupAutosave;

/** Follows an editor, and keeps a journal of it for as long as there is work to lose. */
export class JournalKeeper {
  readonly #editor: Autosaved;
  #journal: Journal | null = null;
  #entries: Entry[] = [];
  /** A small document as it was saved. A huge first edit is then stored in one write. */
  #baseline: Snapshot | null = null;
  /** The file of a large document, which stands in for a snapshot until one has been written. */
  #origin: Origin | null = null;
  /** What the stored head was made from. */
  #noted: unknown[] = [];
  #isClosed = false;
  #isFailing = false;

  constructor(editor: Autosaved) {
    this.#editor = editor;
    editor.edited.listen(({ address, change }) => {
      if (this.#journal || this.#origin || this.#baseline)
        this.#entries.push([address, change.toJSON()]);
    });
    editor.replaced.listen(() => this.#discard());
    editor.updated.listen(() => this.#review());
    editor.disposables.add(() => this.#leave());
  }

  /** The content has just been loaded from a file. */
  noteOrigin(origin: Origin): void {
    const isUntouched = !this.#journal && !this.#editor.isModified;
    if (isUntouched && this.#isLarge) this.#origin = origin;
  }

  /** The user no longer wants what was not saved. */
  close(): void {
    this.#isClosed = true;
    this.#discard();
  }

  /** Brings storage up to date, and resolves to whether that worked. */
  async flush(): Promise<boolean> {
    // In an edit sequence, or while listeners are told of one, the content is ahead of the entries.
    await Promise.resolve();
    return new Promise((resolve) => {
      this.#editor.runAfterEditSequence(() => {
        resolve(this.#editor.disposables.isDisposed || this.#write());
      });
    });
  }

  get #isLarge(): boolean {
    return this.#editor.takeSnapshot().size > BATCH_SIZE;
  }

  get #isEnabled(): boolean {
    return !this.#isClosed && !this.#editor.parent && this.#editor.shouldAutosave();
  }

  /** A large snapshot takes too long to start at the first key, so one is kept ready. */
  get #isWanted(): boolean {
    if (!this.#isEnabled) return false;
    const { isModified, file } = this.#editor;
    const isUntouched = !this.#journal && this.#entries.length === 0;
    const isAsLoaded = isUntouched && file !== null && this.#origin?.stamp === file.stamp;
    return isModified || (!isAsLoaded && this.#isLarge);
  }

  get #facts(): unknown[] {
    const { revision, isModified, file, label } = this.#editor;
    return [revision, isModified, file, label];
  }

  #review(): void {
    const editor = this.#editor;
    if (!this.#isWanted) {
      if (this.#journal || this.#entries.length > 0) this.#discard();
      this.#baseline = this.#isEnabled && !this.#origin ? editor.takeSnapshot() : null;
    } else if (this.#facts.some((fact, index) => fact !== this.#noted[index])) {
      // Saved work must not be offered for recovery, however soon the page is reloaded.
      if (this.#journal && !editor.isModified) void this.flush();
      editor.app.get(Autosaver).request(editor);
    }
  }

  async #write(): Promise<boolean> {
    const editor = this.#editor;
    if (!this.#isWanted) return true;
    try {
      const journal = (this.#journal ??= new Journal(editor.app, editor.getAutosaveName()));
      this.#noted = this.#facts;
      const writes = [journal.append(this.#describe(journal), this.#entries.splice(0))];
      if (this.#baseline) writes.push(journal.writeSnapshot(this.#baseline, 0));
      this.#baseline = null;
      if (journal.isSnapshotDue) writes.push(journal.writeSnapshot(editor.takeSnapshot()));
      await Promise.all([...writes, journal.settled()]);
      if (journal !== this.#journal) return true;
      if (journal.hasSnapshot) this.#isFailing = false;
      return journal.hasSnapshot;
    } catch (cause) {
      if (!this.#isFailing) editor.app.reportError(explain(cause, editor.label));
      this.#isFailing = true;
      return false;
    }
  }

  #describe(journal: Journal): Head {
    const { label, file, handlerName, isModified } = this.#editor;
    const origin = journal.hasSnapshot ? null : this.#origin;
    return { label, file, handlerName, isModified, writtenAt: Date.now(), origin };
  }

  /** Disposal asks nobody, so unsaved work must stay recoverable. */
  #leave(): void {
    if (!this.#editor.isModified) return this.#discard();
    void this.#write();
    if (this.#journal) this.#editor.app.track(this.#journal.release());
  }

  #discard(): void {
    if (this.#journal) this.#editor.app.track(this.#journal.discard());
    this.#journal = this.#origin = this.#baseline = null;
    this.#entries = [];
    this.#noted = [];
  }
}

function explain(cause: unknown, label: string): UserError {
  const message =
    cause instanceof Error && cause.name === 'QuotaExceededError'
      ? phrase`Browser storage is full, so “${label}” is not being autosaved. Save your work elsewhere, or make room.`
      : phrase`“${label}” is not being autosaved, so save your work. The cause: ${cause}`;
  return new UserError(message, { cause });
}
