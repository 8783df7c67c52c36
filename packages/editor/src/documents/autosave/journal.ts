import { Claims, StorageWatch, type Application, type Removal, type Store } from 'mortise/core';
import type { Snapshot } from '../../base/storable.js';
import {
  keys,
  RECOVERY_STORE,
  recoveryStore,
  seal,
  type Entry,
  type Head,
  type PartIndex,
  type Sealed,
  type Write,
} from './records.js';

/** How many characters of a snapshot one task writes. */
export const BATCH_SIZE = 262_144;
const LEAST_ROOM = 65_536;
/** Roughly what a record costs to store and replay, apart from its content. */
const RECORD_OVERHEAD = 200;
/** A large snapshot that failed waits this many times as long as the attempt took. */
const BACK_OFF = 10;

/** A journal that an earlier page wrote, as replaying it found it. */
export interface Inherited {
  readonly claim: Removal;
  readonly snapshotKeys: readonly string[];
  readonly snapshotSize: number;
  readonly firstEdit: number;
  /** The size of each edit record from `firstEdit` on. */
  readonly editSizes: readonly number[];
  readonly attachedKeys: readonly string[];
}

/** What a journal is made from. */
export interface JournalOptions {
  readonly id: string;
  /** The records may be gone, so that appending to them keeps nothing safe. */
  readonly onLoss: () => void;
  readonly inherited?: Inherited;
}

/**
 * One document's records in storage: a head, a snapshot, and the edits since. Edits never wait for
 * a snapshot or for each other, and nothing is deleted until what replaces it is whole.
 */
export class Journal {
  readonly id: string;
  /** The keys that `append` has been given records for, whether or not they are still in use. */
  readonly attachedKeys: Set<string>;
  readonly #store: Store;
  readonly #onLoss: () => void;
  readonly #stopWatching: Removal;
  readonly #claim: Promise<Removal | null>;
  readonly #writing = new Set<Promise<unknown>>();
  /** Edit records whose write failed. */
  readonly #unwritten = new Map<number, Sealed>();
  /** The head as last given, whether or not its write worked. */
  #head: Sealed | undefined;
  #firstEdit = 0;
  #nextEdit = 0;
  /** How many edit records are being written. */
  #editsUnderWay = 0;
  #snapshotKeys: readonly string[] = [];
  /** The keys of the snapshot that is being written. */
  #draftKeys: string[] | null = null;
  /** How many characters of edits may follow before the next snapshot is due. */
  #room = 0;
  #nextAttemptAt = 0;
  #isDiscarded = false;

  constructor(app: Application, { id, onLoss, inherited }: JournalOptions) {
    this.id = id;
    this.attachedKeys = new Set(inherited?.attachedKeys);
    this.#store = recoveryStore(app);
    this.#onLoss = onLoss;
    this.#stopWatching = Journal.#watchStorage(app, new WeakRef(this));
    this.#claim = inherited ? Promise.resolve(inherited.claim) : app.get(Claims).claim(id);
    if (!inherited) return;
    const { snapshotKeys, snapshotSize, firstEdit, editSizes } = inherited;
    this.#snapshotKeys = snapshotKeys;
    this.#firstEdit = firstEdit;
    this.#nextEdit = firstEdit + editSizes.length;
    const room = this.hasSnapshot ? Math.max(snapshotSize, LEAST_ROOM) : 0;
    this.#room = editSizes.reduce((left, size) => left - size - RECORD_OVERHEAD, room);
  }

  /** The application must not keep an editor from being collected. */
  static #watchStorage(app: Application, reference: WeakRef<Journal>): Removal {
    return app.get(StorageWatch).reopened.listen(({ store }) => {
      const journal = reference.deref();
      if (journal && store === RECOVERY_STORE) journal.#onLoss();
    });
  }

  /** Whether every append that has ended is stored, and can be replayed. */
  get isSound(): boolean {
    return this.hasSnapshot && this.#unwritten.size === 0;
  }

  /** Whether it is sound, and no edit is on its way. */
  get isCurrent(): boolean {
    return this.isSound && this.#editsUnderWay === 0;
  }

  /** Whether a whole snapshot is stored. */
  get hasSnapshot(): boolean {
    return this.#snapshotKeys.length > 0;
  }

  /** Whether to call `writeSnapshot`. */
  get isSnapshotDue(): boolean {
    return this.#room <= 0 && !this.#draftKeys && Date.now() >= this.#nextAttemptAt;
  }

  /** Writes the head, the edits and what is attached together, with any edits that failed before. */
  append(head: Head, entries: readonly Entry[], attached: readonly Write[] = []): Promise<void> {
    const records = new Map(this.#unwritten);
    this.#unwritten.clear();
    if (entries.length > 0) {
      const record = seal(entries);
      records.set(this.#nextEdit++, record);
      this.#room -= record.json.length + RECORD_OVERHEAD;
    }
    const edits = [...records]
      .filter(([index]) => index >= this.#firstEdit)
      .map(([index, record]): Write => [keys.edits(this.id, index), record]);
    for (const [key] of attached) this.attachedKeys.add(key);
    this.#head = seal({ ...head, position: this.#nextEdit });
    const written = this.#store.write([[keys.head(this.id), this.#head], ...edits, ...attached]);
    this.#editsUnderWay += records.size;
    return this.#watch(written, () => {
      for (const [index, record] of records) this.#unwritten.set(index, record);
    }).finally(() => (this.#editsUnderWay -= records.size));
  }

  /** Looks whether the snapshot is still there. Not every way of deleting it raises an event. */
  async verify(): Promise<void> {
    const snapshotKeys = this.#snapshotKeys;
    const end = snapshotKeys.at(-1);
    if (end === undefined || (await this.#store.get(end)) !== undefined) return;
    if (snapshotKeys === this.#snapshotKeys && !this.#draftKeys) this.#onLoss();
  }

  /** Replaces the records before `position`, by default all so far, a batch at a time. */
  writeSnapshot(
    snapshot: Snapshot,
    kept: unknown,
    position: number = this.#nextEdit,
  ): Promise<void> {
    const draft: string[] = (this.#draftKeys = []);
    const startedAt = Date.now();
    this.#room = Math.max(snapshot.size, LEAST_ROOM);
    return this.#watch(this.#writeParts(snapshot, kept, position, draft), async () => {
      const now = Date.now();
      if (snapshot.size > BATCH_SIZE) this.#nextAttemptAt = now + BACK_OFF * (now - startedAt);
      // With an older snapshot, the edits alone keep the work safe.
      if (!this.hasSnapshot) this.#room = 0;
      await this.#delete(draft);
      this.#draftKeys = null;
    });
  }

  /** Resolves when the writes under way have ended, well or badly. */
  async settled(): Promise<void> {
    await Promise.allSettled(this.#writing);
  }

  /** Gives the records up, for a later start to find. */
  async release(): Promise<void> {
    this.#stopWatching();
    await this.settled();
    (await this.#claim)?.();
  }

  /** Deletes the records. */
  async discard(): Promise<void> {
    this.#isDiscarded = true;
    const all = [keys.head(this.id), ...this.#keysBefore(this.#nextEdit), ...this.attachedKeys];
    await this.#delete([...all, ...(this.#draftKeys ?? [])]);
    await this.release();
  }

  async #writeParts(
    { parts }: Snapshot,
    kept: unknown,
    position: number,
    draft: string[],
  ): Promise<void> {
    let batch: Write[] = [];
    let size = 0;
    const add = (index: PartIndex, value: unknown): void => {
      const [key, record] = [keys.part(this.id, position, index), seal(value)];
      draft.push(key);
      batch.push([key, record]);
      size += record.json.length;
    };
    for (const part of parts) {
      add(draft.length, part);
      if (size < BATCH_SIZE) continue;
      await this.#store.write(batch);
      if (this.#isDiscarded) return;
      [batch, size] = [[], 0];
    }
    add('end', draft.length);
    if (kept) add('kept', kept);
    // Under an older head, which a failed write leaves, new content could pass for saved.
    if (this.#head) batch.push([keys.head(this.id), this.#head]);
    await this.#store.write([...batch, ...this.#keysBefore(position).map(deletion)]);
    [this.#snapshotKeys, this.#draftKeys, this.#firstEdit] = [draft, null, position];
  }

  #keysBefore(position: number): string[] {
    const length = position - this.#firstEdit;
    const edits = Array.from({ length }, (_, n) => keys.edits(this.id, this.#firstEdit + n));
    return [...this.#snapshotKeys, ...edits];
  }

  /** Records that cannot be deleted lose nothing: a later start offers or removes them. */
  #delete(doomed: string[]): Promise<void> {
    return this.#store.write(doomed.map(deletion)).catch(() => undefined);
  }

  #watch(write: Promise<void>, afterFailure: () => unknown): Promise<void> {
    const watched = write
      .catch(async (error: unknown) => {
        await afterFailure();
        throw error;
      })
      .finally(() => this.#writing.delete(watched));
    this.#writing.add(watched);
    return watched;
  }
}

function deletion(key: string): Write {
  return [key, undefined];
}
