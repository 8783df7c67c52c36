import { Claims, type Application, type Removal, type Store } from 'mortise/core';
import type { Snapshot } from '../editor/storable.js';
import { keys, recoveryStore, seal, type Entry, type Head, type Sealed } from './records.js';

/** How many characters of a snapshot one task writes. */
export const BATCH_SIZE = 262_144;
const LEAST_ROOM = 65_536;
/** Roughly what a record costs to store and replay, apart from its content. */
const RECORD_OVERHEAD = 200;
/** A large snapshot that failed waits this many times as long as the attempt took. */
const BACK_OFF = 10;

type Write = readonly [key: string, value: Sealed | undefined];

/**
 * One document's records in storage: a head, a snapshot, and the edits since. Edits never wait for
 * a snapshot or for each other, and nothing is deleted until what replaces it is whole.
 */
export class Journal {
  readonly #store: Store;
  readonly #id: string;
  readonly #claim: Promise<Removal | null>;
  readonly #writing = new Set<Promise<unknown>>();
  /** Edit records whose write failed. */
  readonly #unwritten = new Map<number, Sealed>();
  #firstEdit = 0;
  #nextEdit = 0;
  #snapshotKeys: string[] = [];
  /** The keys of the snapshot that is being written. */
  #draftKeys: string[] | null = null;
  /** How many characters of edits may follow before the next snapshot is due. */
  #room = 0;
  #nextAttemptAt = 0;
  #isDiscarded = false;

  constructor(app: Application, id: string) {
    this.#store = recoveryStore(app);
    this.#id = id;
    this.#claim = app.get(Claims).claim(id);
  }

  /** Whether a whole snapshot is stored. */
  get hasSnapshot(): boolean {
    return this.#snapshotKeys.length > 0;
  }

  /** Whether to call `writeSnapshot`. */
  get isSnapshotDue(): boolean {
    return this.#room <= 0 && !this.#draftKeys && Date.now() >= this.#nextAttemptAt;
  }

  /** Writes the head and the edits together, with any edits that failed before. */
  append(head: Head, entries: readonly Entry[]): Promise<void> {
    const records = new Map(this.#unwritten);
    this.#unwritten.clear();
    if (entries.length > 0) {
      const record = seal(entries);
      records.set(this.#nextEdit++, record);
      this.#room -= record.json.length + RECORD_OVERHEAD;
    }
    const edits = [...records]
      .filter(([index]) => index >= this.#firstEdit)
      .map(([index, record]): Write => [keys.edits(this.#id, index), record]);
    const written = this.#store.write([[keys.head(this.#id), seal(head)], ...edits]);
    return this.#watch(written, () => {
      for (const [index, record] of records) this.#unwritten.set(index, record);
    });
  }

  /** Replaces the records before `position`, by default all so far, a batch at a time. */
  writeSnapshot(snapshot: Snapshot, position: number = this.#nextEdit): Promise<void> {
    const draft: string[] = (this.#draftKeys = []);
    const startedAt = Date.now();
    this.#room = Math.max(snapshot.size, LEAST_ROOM);
    return this.#watch(this.#writeParts(snapshot, position, draft), async () => {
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
    await this.settled();
    (await this.#claim)?.();
  }

  /** Deletes the records. */
  async discard(): Promise<void> {
    this.#isDiscarded = true;
    const all = [keys.head(this.#id), ...this.#keysBefore(this.#nextEdit)];
    await this.#delete([...all, ...(this.#draftKeys ?? [])]);
    await this.release();
  }

  async #writeParts({ parts }: Snapshot, position: number, draft: string[]): Promise<void> {
    let batch: Write[] = [];
    let size = 0;
    const add = (index: number | 'end', value: unknown): void => {
      const [key, record] = [keys.part(this.#id, position, index), seal(value)];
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
    await this.#store.write([...batch, ...this.#keysBefore(position).map(deletion)]);
    [this.#snapshotKeys, this.#draftKeys, this.#firstEdit] = [draft, null, position];
  }

  #keysBefore(position: number): string[] {
    const length = position - this.#firstEdit;
    const edits = Array.from({ length }, (_, n) => keys.edits(this.#id, this.#firstEdit + n));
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
