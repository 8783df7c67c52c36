import type { Participant } from '../../base/edit-path.js';
import type { Editor } from '../../base/editor.js';
import { INSIDE } from '../../base/inside.js';
import { facing, type Direction, type Step } from '../../base/step.js';
import { keys, seal, type Entry, type Write } from './records.js';
import { StoredChange, StoredStep, type Piece, type StepSelections } from './stored-step.js';

/** How much of each stack is stored: steps, and characters of JSON. The farthest go first. */
const MOST_STEPS = 1000;
const MOST_CHARACTERS = 64 * 1024 * 1024;
/** A run of typing rewrites its last record at each key, so past this size it begins another. */
const PIECE_SIZE = 1000;

/** A step as it is in storage. */
export interface WrittenStep {
  readonly step: Step<Participant>;
  /** The size of each of its records. */
  readonly sizes: number[];
  /** How many of its changes are stored, and how many of those in the last record. */
  count: number;
  countInLast: number;
}

/** Keeps one stack of a history in storage, at a cost that follows what changed and not its depth. */
export class StackWriter {
  readonly #id: string;
  readonly #direction: Direction;
  readonly #written: WrittenStep[];
  /** Where the first written step is on the stack, and the index that it is stored under. */
  #position = 0;
  #index: number;
  #size = 0;

  /** `written` is the whole of a stack that is in storage already, from `index` on. */
  constructor(id: string, direction: Direction, index = 0, written: WrittenStep[] = []) {
    this.#id = id;
    this.#direction = direction;
    this.#index = index;
    this.#written = written;
    for (const { sizes } of written) for (const size of sizes) this.#size += size;
  }

  /** The indices that are in use. */
  get range(): [first: number, end: number] {
    return [this.#index, this.#index + this.#written.length];
  }

  /** What makes storage agree with the stack. Of two writes to one key, the later counts. */
  update(steps: readonly Step<Participant>[], root: Editor): Write[] {
    const written = this.#written;
    const writes: Write[] = [];
    const stepAt = (at: number): Step<Participant> | undefined => steps[this.#position + at];
    while (written.length > 0 && written.at(-1)?.step !== stepAt(written.length - 1)) {
      this.#delete(written.length - 1, writes);
    }
    if (written.length === 0) {
      this.#position = Math.max(Math.min(this.#position, steps.length), steps.length - MOST_STEPS);
    }
    for (let at = Math.max(0, written.length - 1), step; (step = stepAt(at)); at++) {
      const known = (written[at] ??= { step, sizes: [], count: 0, countInLast: 0 });
      const isWhole = known.sizes.length > 0 && known.count === step.changes.length;
      if (!isWhole) writes.push(this.#extend(known, at, root));
    }
    while (written.length > MOST_STEPS || this.#size > MOST_CHARACTERS) {
      this.#delete(0, writes);
      this.#position++;
      this.#index++;
    }
    return writes;
  }

  #extend(known: WrittenStep, at: number, root: Editor): Write {
    const { step, sizes } = known;
    const isOpen = (sizes.at(-1) ?? PIECE_SIZE) < PIECE_SIZE;
    if (isOpen) this.#size -= sizes.pop() ?? 0;
    const first = known.count - (isOpen ? known.countInLast : 0);
    const record = seal(pieceOf(root, step, this.#direction, first));
    const key = keys.piece(this.#id, this.#direction, this.#index + at, sizes.length);
    sizes.push(record.json.length);
    this.#size += record.json.length;
    known.count = step.changes.length;
    known.countInLast = known.count - first;
    return [key, record];
  }

  #delete(at: number, writes: Write[]): void {
    for (const [piece, size] of this.#written.splice(at, 1)[0]?.sizes.entries() ?? []) {
      writes.push([keys.piece(this.#id, this.#direction, this.#index + at, piece), undefined]);
      this.#size -= size;
    }
  }
}

function pieceOf(
  root: Editor,
  step: Step<Participant>,
  direction: Direction,
  first: number,
): Piece {
  // It may never have been read, and then cannot be now.
  if (step instanceof StoredStep) return step.stored;
  const { revisionBefore: from, revisionAfter: to, shifts } = step;
  // In storage, the step would hold its boxes as they were before their unrecorded edits.
  if ([...(shifts?.keys() ?? [])].some(({ editor }) => editor !== root)) {
    return { from, to, changes: [], selections: [], isEnd: true };
  }
  const changes = step.changes.slice(first).flatMap((recorded): Entry[] => {
    if (recorded instanceof StoredChange) return [recorded.entry];
    const { address, change } = recorded;
    return change.isEffectOnly ? [] : [[address, facing(change, direction).toJSON()]];
  });
  const shift = shifts?.get(root[INSIDE].participant)?.toJSON();
  return { from, to, changes, selections: selectionsOf(step), shift };
}

function selectionsOf(step: Step<Participant>): StepSelections[] {
  const owners = step.changes.flatMap((recorded) => {
    if (recorded instanceof StoredChange) return [recorded.knownOwner];
    return recorded.change.isEffectOnly ? [] : [recorded.owner];
  });
  return [...step.selectionsBefore].flatMap(([owner, before]): StepSelections[] => {
    const storage = owner.content.selectionStorage;
    const after = step.selectionsAfter.get(owner) ?? before;
    return storage ? [[owners.indexOf(owner), storage.write(before), storage.write(after)]] : [];
  });
}
