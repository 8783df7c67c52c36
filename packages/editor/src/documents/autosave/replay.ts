import { Files, loadEncodings, phrase, UserError, type Application, type Json } from 'mortise/core';
import { BeforeReading } from '../../base/before-reading.js';
import type { Editor } from '../../base/editor.js';
import type { Storable } from '../../base/storable.js';
import { traitsOf, type FileTraits } from '../files/file-traits.js';
import {
  keys,
  recoveryStore,
  unseal,
  type Entry,
  type Head,
  type Origin,
  type PartIndex,
  type Sealed,
} from './records.js';

/** A journal's records apart from its head, by key. */
export type Records = ReadonlyMap<string, unknown>;

/** A snapshot, or the sound start of one. */
export interface StoredSnapshot {
  readonly position: number;
  readonly parts: Json[];
  readonly kept: FileTraits['kept'];
  readonly isWhole: boolean;
}

/** Rebuilds a document from its journal. Resolves to `false` if only its earlier part was sound. */
export async function replay(editor: Editor & Storable, id: string, head: Head): Promise<boolean> {
  return replayRead(editor, head, await readJournal(editor.app, id));
}

/** A journal as it is in storage. */
export interface ReadJournal {
  readonly id: string;
  readonly records: Records;
  readonly snapshots: readonly StoredSnapshot[];
  /** The latest snapshot that is whole. */
  readonly whole: StoredSnapshot | undefined;
}

/** Reads all of a journal but its head. */
export async function readJournal(app: Application, id: string): Promise<ReadJournal> {
  const records = await recoveryStore(app).entries(keys.data(id));
  const snapshots = readSnapshots(records, id);
  return { id, records, snapshots, whole: snapshots.findLast(({ isWhole }) => isWhole) };
}

/** Like `replay`, for a journal that has been read. */
export async function replayRead(
  editor: Editor & Storable,
  head: Head,
  { id, records, snapshots, whole }: ReadJournal,
): Promise<boolean> {
  // Its history counts too, as Undo may bring back a box.
  const prepare = editor.app.get(BeforeReading);
  if (prepare) for (const record of records.values()) await prepare(jsonOf(record));
  Object.assign(traitsOf(editor), head.traits, { kept: whole?.kept });
  if (whole) {
    return editor.loadSnapshot(whole.parts) && replayEdits(editor, records, id, whole.position);
  }
  if (head.origin && (await loadOrigin(editor, head.origin))) {
    return replayEdits(editor, records, id, 0);
  }
  const start = snapshots.find(({ parts }) => parts.length > 0);
  if (!start)
    throw new UserError(phrase`Nothing of “${head.label}” can be read: its record is damaged.`);
  editor.loadSnapshot(start.parts);
  return false;
}

/** A damaged record may be anything. */
function jsonOf(record: unknown): string {
  return String((record as Partial<Sealed> | null)?.json);
}

function readSnapshots(records: Records, id: string): StoredSnapshot[] {
  const positions = [...records.keys()].flatMap(
    (key) => /\/snapshot\/(\d+)\/0$/.exec(key)?.[1] ?? [],
  );
  return positions
    .map(Number)
    .sort((a, b) => a - b)
    .map((position) => {
      const read = (index: PartIndex): unknown =>
        unseal(records.get(keys.part(id, position, index)));
      const parts: Json[] = [];
      for (let part = read(0); part !== undefined; part = read(parts.length)) {
        parts.push(part as Json);
      }
      const kept = read('kept') as FileTraits['kept'];
      const isKeptSound = kept !== undefined || !records.has(keys.part(id, position, 'kept'));
      return { position, parts, kept, isWhole: isKeptSound && read('end') === parts.length };
    });
}

async function loadOrigin(editor: Editor & Storable, origin: Origin): Promise<boolean> {
  const files = editor.app.get(Files);
  // Without a gesture the browser refuses to ask, and reading then gives the reason.
  await files.reconnect(origin.path).catch(() => false);
  if ((await files.stat(origin.path))?.stamp !== origin.stamp) return false;
  const { bytes, info } = await files.read(origin.path);
  await loadEncodings({ bytes, encoding: origin.encoding });
  await editor.app.get(BeforeReading)?.(bytes);
  return info.stamp === origin.stamp && editor.loadBytes(bytes, { encoding: origin.encoding });
}

function replayEdits(editor: Editor, records: Records, id: string, first: number): boolean {
  const indexes = [...records.keys()].map((key) => Number(/\/edits\/(\d+)$/.exec(key)?.[1] ?? -1));
  const last = indexes.reduce((a, b) => Math.max(a, b), -1);
  const replayAll = (): boolean => {
    for (let index = first; index <= last; index++) {
      const entries = unseal(records.get(keys.edits(id, index))) as Entry[] | undefined;
      if (!entries) return false;
      try {
        for (const [address, change] of entries) editor.replayChange(change, address);
      } catch {
        // A change that no longer fits ends the sound part, as a damaged one does.
        return false;
      }
    }
    return true;
  };
  return editor.editSequence(replayAll, { isUndoable: false });
}
