import type { Participant } from '../../base/edit-path.js';
import type { Direction, Step } from '../../base/history.js';
import { keys, seal, type Entry, type Write } from './records.js';
import { StoredStep, type Piece, type StepSelections } from './stored-step.js';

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
  update(steps: readonly Step<Participant>[]): Write[] {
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
      if (known.count < step.changes.length) writes.push(this.#extend(known, at));
    }
    while (written.length > MOST_STEPS || this.#size > MOST_CHARACTERS) {
      this.#delete(0, writes);
      this.#position++;
      this.#index++;
    }
    return writes;
  }

  #extend(known: WrittenStep, at: number): Write {
    const { step, sizes } = known;
    const isOpen = (sizes.at(-1) ?? PIECE_SIZE) < PIECE_SIZE;
    if (isOpen) this.#size -= sizes.pop() ?? 0;
    const first = known.count - (isOpen ? known.countInLast : 0);
    const record = seal(pieceOf(step, this.#direction, first));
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

function pieceOf(step: Step<Participant>, direction: Direction, first: number): Piece {
  // It may never have been read, and then cannot be now.
  if (step instanceof StoredStep && step.direction === direction) return step.stored;
  const changes = step.changes
    .slice(first)
    .map(({ address, change }): Entry => [
      address,
      (direction === 'undo' ? change.invert() : change).toJSON(),
    ]);
  const selections = step instanceof StoredStep ? step.stored.selections : selectionsOf(step);
  return { from: step.revisionBefore, to: step.revisionAfter, changes, selections };
}

function selectionsOf(step: Step<Participant>): StepSelections[] {
  return [...step.selectionsBefore].flatMap(([owner, before]): StepSelections[] => {
    const storage = owner.content.selectionStorage;
    const index = step.changes.findIndex((recorded) => recorded.owner === owner);
    const after = step.selectionsAfter.get(owner) ?? before;
    return storage ? [[index, storage.write(before), storage.write(after)]] : [];
  });
}
