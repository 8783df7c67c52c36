import { Claims, type Removal } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import type { Direction } from '../../base/step.js';
import { INSIDE } from '../../base/inside.js';
import { findKeeper, type Autosaved } from './journal-keeper.js';
import type { Inherited } from './journal.js';
import {
  keys,
  recoveryStore,
  unseal,
  type Head,
  type PartIndex,
  type Sealed,
  type SessionNote,
} from './records.js';
import { readJournal, replayRead, type ReadJournal } from './replay.js';
import { SessionMember } from './session-member.js';
import { StackWriter, type WrittenStep } from './stack-writer.js';
import { findEditor, StoredStep, type Piece } from './stored-step.js';

/** A session's journal, which this tab has claimed. */
export interface Claimed {
  readonly id: string;
  readonly head: Head;
  readonly note: SessionNote;
  readonly release: Removal;
}

/**
 * Makes a new editor the document that a journal was kept of, and has it go on with that journal
 * in `session`. Resolves to `false`, with the journal untouched, if any of the content is damaged.
 */
export async function resume(
  editor: Autosaved,
  { id, head, note, release }: Claimed,
  session: string,
): Promise<boolean> {
  const { app } = editor;
  const journal = await readJournal(app, id);
  const keeper = findKeeper(editor);
  if (!keeper || !(await replayRead(editor, head, journal).catch(() => false))) return false;
  const { leftovers, ...inherited } = sortRecords(journal);
  // After a failed write, the head can tell of edits that never reached storage.
  const isAsNoted = (head.position ?? 0) <= inherited.firstEdit + inherited.editSizes.length;
  if (!isAsNoted && !head.isModified) return false;

  const read = (direction: Direction): WrittenStep[] =>
    isAsNoted ? readStack(editor, journal, note, direction) : [];
  const [undo, redo] = [read('undo'), read('redo')];
  const stacks = { undo: undo.map(({ step }) => step), redo: redo.map(({ step }) => step) };
  // New revisions must differ from all that are known, and from any in a record left behind.
  const revision = isAsNoted ? note.revision : note.lastRevision + 1;
  editor[INSIDE].history.resume(stacks, revision, note.lastRevision + 1);
  editor.markSaved(note.savedRevision);

  // A snapshot that was never finished would mix with the next.
  const deletions = leftovers.map((key) => [key, undefined] as const);
  if (deletions.length > 0) app.track(recoveryStore(app).write(deletions));
  keeper.inherit(id, { ...inherited, claim: release }, journal.whole ? null : head.origin);
  const writerOf = (direction: Direction, written: WrittenStep[]): StackWriter =>
    new StackWriter(id, direction, note.steps[direction][1] - written.length, written);
  const written = { id, undo: writerOf('undo', undo), redo: writerOf('redo', redo) };
  new SessionMember(editor, session, note.document, written);
  // A frozen tab may wake up and write to its journal again.
  if (app.get(Claims).isByAsking) keeper.renew();
  return true;
}

/** Puts the caret and the selections back, without scrolling. */
export function reselect(root: Editor, { selections }: SessionNote): void {
  // This selects the boxes on the way, so it comes first.
  findEditor(root, selections[0]?.[0] ?? [])?.activate();
  for (const [address, json] of selections) {
    const editor = findEditor(root, address);
    const storage = editor?.[INSIDE].participant.content.selectionStorage;
    storage?.select(storage.read(json));
    editor?.announceUpdate();
  }
}

/** The steps from the present outwards, as far as they are sound and lead to one another. */
function readStack(
  root: Editor,
  { id, records }: ReadJournal,
  note: SessionNote,
  direction: Direction,
): WrittenStep[] {
  const [first, end] = note.steps[direction];
  const [near, far] = direction === 'undo' ? (['to', 'from'] as const) : (['from', 'to'] as const);
  const steps: WrittenStep[] = [];
  let { revision } = note;
  for (let index = end - 1; index >= first; index--) {
    const pieces: Piece[] = [];
    const sizes: number[] = [];
    for (;;) {
      const record = records.get(keys.piece(id, direction, index, pieces.length));
      const piece = unseal(record) as Piece | undefined;
      if (!piece) break;
      pieces.push(piece);
      sizes.push(sizeOf(record));
    }
    const last = pieces.at(-1);
    if (!last || last.isEnd || (last[near] !== revision && !steps.at(-1)?.step.shifts)) break;
    revision = last[far];
    const changes = pieces.flatMap((piece) => piece.changes);
    const step = new StoredStep(root, direction, { ...last, changes });
    steps.push({ step, sizes, count: changes.length, countInLast: last.changes.length });
  }
  return steps.reverse();
}

/** Tells the records that the journal goes on with from those that nothing needs. */
function sortRecords({
  id,
  records,
  whole,
}: ReadJournal): Omit<Inherited, 'claim'> & { leftovers: string[] } {
  const left = new Map(records);
  const take = (key: string): number => {
    const size = sizeOf(left.get(key));
    left.delete(key);
    return size;
  };
  const firstEdit = whole?.position ?? 0;
  const parts: PartIndex[] = whole ? [...whole.parts.keys(), 'end'] : [];
  if (whole?.kept) parts.push('kept');
  const snapshotKeys = parts.map((index) => keys.part(id, firstEdit, index));
  const snapshotSize = snapshotKeys.reduce((size, key) => size + take(key), 0);
  const editSizes: number[] = [];
  for (let n = firstEdit; left.has(keys.edits(id, n)); n++) editSizes.push(take(keys.edits(id, n)));
  const isHistory = (key: string): boolean => key.startsWith(keys.history(id));
  const attachedKeys = [...left.keys()].filter(isHistory);
  const leftovers = [...left.keys()].filter((key) => !isHistory(key));
  return { snapshotKeys, snapshotSize, firstEdit, editSizes, attachedKeys, leftovers };
}

function sizeOf(record: unknown): number {
  return (record as Sealed).json.length;
}
