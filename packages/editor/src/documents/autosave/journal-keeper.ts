import { Autosaver, phrase, UserError } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import type { Snapshot, Storable } from '../../base/storable.js';
import type { FileBacked } from '../files/file-backed.js';
import { traitsOf } from '../files/file-traits.js';
import type { BackupAutosave } from './backup-autosave.js';
import { BATCH_SIZE, Journal, type Inherited } from './journal.js';
import type { Entry, Head, Origin, SessionNote, Write } from './records.js';

/** An editor that can be autosaved. */
export type Autosaved = Editor & Storable & FileBacked & BackupAutosave;

/** What hot exit adds to a journal. */
export interface SessionWriter {
  /** Values that change whenever there is something new to write. */
  readonly facts: unknown[];
  /** What brings a journal up to date. It counts as written unless `forget` is called. */
  take(journal: Journal): { note: SessionNote; writes: Write[] };
  forget(): void;
}

const keepers = new WeakMap<Editor, JournalKeeper>();

/** The keeper of an editor that has `BackupAutosave`. */
export function findKeeper(editor: Editor): JournalKeeper | undefined {
  return keepers.get(editor);
}

/** Follows an editor, and keeps a journal of it for as long as there is work to lose. */
export class JournalKeeper {
  readonly #editor: Autosaved;
  #journal: Journal | null = null;
  /** Journals in doubt, which stay until the present one is whole. */
  readonly #superseded: Journal[] = [];
  #session: SessionWriter | null = null;
  #entries: Entry[] = [];
  /** A small document as it was saved. A huge first edit is then stored in one write. */
  #baseline: Snapshot | null = null;
  /** The file of a large document, which stands in for a snapshot until one has been written. */
  #origin: Origin | null = null;
  /** What the stored head was made from. */
  #noted: unknown[] = [];
  #isNotedAsModified = false;
  #isClosed = false;
  #isFailing = false;

  constructor(editor: Autosaved) {
    this.#editor = editor;
    keepers.set(editor, this);
    editor.edited.listen(({ address, change }) => {
      if (this.#journal || this.#origin || this.#baseline)
        this.#entries.push([address, change.toJSON()]);
    });
    editor.replaced.listen(() => this.#discard());
    editor.updated.listen(() => this.#review());
    editor.disposables.add(() => this.#leave());
  }

  /** Whether every edit so far is in storage. */
  get isStored(): boolean {
    return this.#entries.length === 0 && (this.#journal?.isCurrent ?? false);
  }

  /** From now on the journal is kept while the document is open, saved or not. */
  joinSession(session: SessionWriter): void {
    this.#session = session;
    this.#review();
  }

  /** Goes on with the journal that the content has just been replayed from. */
  inherit(id: string, inherited: Inherited, origin: Origin | null): void {
    this.#discard();
    this.#journal = this.#open(id, inherited);
    this.#origin = origin;
  }

  /** Starts a new journal at once, with a snapshot of its own. */
  renew(): void {
    if (!this.#journal || this.#editor.disposables.isDisposed) return;
    this.#superseded.push(this.#journal);
    this.#reset();
    this.#editor.app.get(Autosaver).request(this.#editor);
    this.#editor.app.track(this.flush());
  }

  /** The content has just been loaded from a file. */
  noteOrigin(origin: Origin): void {
    const isUntouched = !this.#journal && !this.#editor.isModified;
    // A declared format would give the snips other ids the next time, and the edits would not fit.
    if (isUntouched && this.#isLarge && !traitsOf(this.#editor).format) this.#origin = origin;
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
    return isModified || (!isAsLoaded && (this.#session !== null || this.#isLarge));
  }

  get #facts(): unknown[] {
    const { revision, isModified, file, label } = this.#editor;
    return [revision, isModified, file, label, ...(this.#session?.facts ?? [])];
  }

  get #hasNews(): boolean {
    return this.#facts.some((fact, index) => fact !== this.#noted[index]);
  }

  #review(): void {
    const editor = this.#editor;
    if (!this.#isWanted) {
      if (this.#journal || this.#superseded.length + this.#entries.length > 0) this.#discard();
      this.#baseline = this.#isEnabled && !this.#origin ? editor.takeSnapshot() : null;
    } else if (this.#hasNews) {
      // Saved work must not be offered for recovery, however soon the page is reloaded.
      if (this.#journal && this.#isNotedAsModified && !editor.isModified) void this.flush();
      editor.app.get(Autosaver).request(editor);
    }
  }

  async #write(): Promise<boolean> {
    const editor = this.#editor;
    if (!this.#isWanted) return true;
    try {
      const journal = (this.#journal ??= this.#open(editor.getAutosaveName()));
      this.#noted = this.#facts;
      this.#isNotedAsModified = editor.isModified;
      const session = this.#session?.take(journal);
      const head = { ...this.#describe(journal), session: session?.note };
      const writes = [journal.append(head, this.#entries.splice(0), session?.writes)];
      const { kept } = traitsOf(editor);
      if (this.#baseline) writes.push(journal.writeSnapshot(this.#baseline, kept, 0));
      this.#baseline = null;
      if (journal.isSnapshotDue) writes.push(journal.writeSnapshot(editor.takeSnapshot(), kept));
      await Promise.all([...writes, journal.settled()]);
      if (journal === this.#journal) await journal.verify();
      if (journal !== this.#journal)
        return this.#superseded.includes(journal) ? await this.flush() : true;
      if (!journal.isSound) return false;
      this.#isFailing = false;
      for (const old of this.#superseded.splice(0)) editor.app.track(old.discard());
      return true;
    } catch (cause) {
      this.#session?.forget();
      if (!this.#isFailing) editor.app.reportError(explain(cause, editor.label));
      this.#isFailing = true;
      return false;
    }
  }

  #describe(journal: Journal): Head {
    const { label, file, handlerName, isModified } = this.#editor;
    const origin = journal.hasSnapshot ? null : this.#origin;
    const traits = { ...traitsOf(this.#editor), kept: undefined };
    return { label, file, handlerName, isModified, writtenAt: Date.now(), origin, traits };
  }

  #open(id: string, inherited?: Inherited): Journal {
    const onLoss = (): void => {
      if (journal === this.#journal) this.renew();
    };
    const journal: Journal = new Journal(this.#editor.app, { id, onLoss, inherited });
    return journal;
  }

  /** Disposal asks nobody, so unsaved work must stay recoverable, and a session whole. */
  #leave(): void {
    const { app, isModified } = this.#editor;
    if (!isModified && !(this.#session && app.disposables.isDisposed)) return this.#discard();
    if (!this.isStored || this.#hasNews) void this.#write();
    for (const journal of this.#takeJournals()) app.track(journal.release());
  }

  #discard(): void {
    for (const journal of this.#takeJournals()) this.#editor.app.track(journal.discard());
    this.#reset();
  }

  #takeJournals(): Journal[] {
    return this.#superseded.splice(0).concat(this.#journal ?? []);
  }

  #reset(): void {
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
