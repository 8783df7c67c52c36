import { Exit, Stores, UserError, type Json, type ServiceKey, type Store } from 'mortise/core';
import type { Editor } from '../editor/editor.js';
import type { Storable } from '../editor/storable.js';
import type { FileBacked } from '../files/file-backed.js';
import { seal } from './records.js';

/** An editor that can be autosaved. */
export type Journalled = Editor & Storable & FileBacked;

const GATHER_MS = 40;
const RETRY_MS = 2000;
const MIN_COMPACTION_SIZE = 65536;

/** Keeps one document's unsaved content in storage, as a snapshot and the edits since. */
export class Journal {
  readonly #editor: Journalled;
  readonly #isWanted: () => boolean;
  readonly #id = Array.from(crypto.getRandomValues(new Uint32Array(4))).join('-');
  /** Keys that may be in storage, apart from the head. */
  #keys: string[] = [];
  #pending: Json[] = [];
  #count = 0;
  /** How many characters of edits may follow before a snapshot is due. */
  #room = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #claim: Promise<void> | undefined;
  #isFailing = false;

  constructor(editor: Journalled, isWanted: () => boolean) {
    this.#editor = editor;
    this.#isWanted = isWanted;
    editor.edited.listen((edit) => {
      if (edit.editor !== editor) this.#room = 0;
      else if (this.#room > 0) this.#pending.push(edit.change.toJSON());
    });
    editor.replaced.listen(() => void (this.#room = 0));
    let { revision, file } = editor;
    let wasWanted = false;
    editor.updated.listen(() => {
      const isChanged = revision !== editor.revision || file !== editor.file;
      if (file !== editor.file) this.#room = 0;
      // Saved work must not be offered for recovery after a quick reload.
      if (wasWanted && !isWanted()) editor.app.track(this.flush());
      else if (isChanged || wasWanted !== isWanted()) this.#schedule(GATHER_MS);
      ({ revision, file } = editor);
      wasWanted = isWanted();
    });
    editor.disposables.add(() => clearTimeout(this.#timer));
  }

  /** Brings storage up to date, and resolves to whether that worked. */
  flush(): Promise<boolean> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const result = this.#last.then(async () => {
      try {
        await this.#write();
        this.#isFailing = false;
      } catch (cause) {
        this.#room = 0;
        const message = `“${this.#editor.label}” could not be autosaved. Storage may be full. Save your work.`;
        if (!this.#isFailing) this.#editor.app.reportError(new UserError(message, { cause }));
        this.#isFailing = true;
        this.#schedule(RETRY_MS);
      }
      return !this.#isFailing;
    });
    this.#last = result;
    return result;
  }

  #schedule(delay: number): void {
    if (this.#editor.disposables.isDisposed) return;
    this.#timer ??= setTimeout(() => void this.flush(), delay);
  }

  async #write(): Promise<void> {
    // In an open sequence the content is ahead of the edits that have been heard.
    await new Promise<void>((resolve) => this.#editor.runAfterEditSequence(resolve));
    const store = this.#editor.app.get(Stores).open('recovery');
    if (!this.#isWanted()) {
      this.#room = 0;
      if (this.#keys.length === 0) return;
      await store.write([`head/${this.#id}`, ...this.#keys].map((key) => [key, undefined]));
      this.#keys = [];
    } else if (this.#room <= 0) {
      await this.#checkpoint(store);
    } else if (this.#pending.length > 0) {
      const changes = this.#pending.splice(0);
      this.#room -= JSON.stringify(changes).length;
      await this.#append(store, changes);
    }
  }

  async #checkpoint(store: Store): Promise<void> {
    const { label, file } = this.#editor;
    const { size, parts } = this.#editor.takeSnapshot();
    this.#pending = [];
    this.#room = Math.max(size, MIN_COMPACTION_SIZE);
    await (this.#claim ??= this.#own());
    const old = [...this.#keys];
    // The gap keeps an unfinished snapshot from being read as edits of the one before.
    const first = ++this.#count;
    try {
      for (const part of parts) await this.#append(store, part);
      const head = seal({ label, file, first, parts: this.#count - first });
      await store.write([
        [`head/${this.#id}`, head],
        ...old.map((key) => [key, undefined] as const),
      ]);
    } catch (error) {
      await store.write(this.#keys.slice(old.length).map((key) => [key, undefined]));
      this.#keys = old;
      throw error;
    }
    this.#keys = this.#keys.slice(old.length);
  }

  async #append(store: Store, value: Json): Promise<void> {
    const key = `data/${this.#id}/${this.#count++}`;
    this.#keys.push(key);
    await store.write([[key, seal(value)]]);
  }

  /** Marks the journal as live until the editor is disposed or its tab ends. */
  async #own(): Promise<void> {
    const { app, disposables } = this.#editor;
    if (disposables.isDisposed) return;
    disposables.add(app.get(Exit).onSuspend(() => void this.flush()));
    const live = app.get(LiveJournals);
    live.add(this.#id);
    disposables.add(() => void live.delete(this.#id));
    const disposed = new Promise<void>((resolve) => disposables.add(resolve));
    await new Promise<void>((granted) => {
      const locks = findLocks();
      if (!locks) return granted();
      const hold = (): Promise<void> => (granted(), disposed);
      locks.request(`mortise:recovery:${this.#id}`, hold).catch(() => granted());
    });
  }
}

/** The ids of the journals that this application is writing. */
export const LiveJournals: ServiceKey<Set<string>> = { create: (): Set<string> => new Set() };

/** Web Locks, which Node and insecure pages may lack. */
export function findLocks(): LockManager | undefined {
  return (globalThis as { navigator?: { locks?: LockManager } }).navigator?.locks;
}
