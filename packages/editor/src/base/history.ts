import type { Shift, Shifts } from './shift.js';
import { carryStep, type Direction, type Recorded, type Step } from './step.js';

/** How a change joins the step before it. */
export interface Joining {
  /** Names a kind of edit, such as typing, whose repeats by one owner share a step. */
  readonly run?: string | null;
  /** Whether it finishes what the owner's last change began, whatever has happened since. */
  readonly isSequel?: boolean;
  /** Whether it ends its run. */
  readonly isClosed?: boolean;
}

/** The steps that lie in each direction, the nearest last. */
export type Stacks<Owner> = Readonly<Record<Direction, readonly Step<Owner>[]>>;

/** The undo and redo stacks of a document, and the revision that they stand at. */
export class History<Owner> {
  readonly #stacks: Record<Direction, Step<Owner>[]> = { undo: [], redo: [] };
  readonly #captureSelection: (owner: Owner) => unknown;
  #open: Step<Owner> | null = null;
  /** Who began the last step to undo, as long as that step may grow. */
  #growing: { owner: Owner; run: string | null } | null = null;
  #revision = 0;
  #lastRevision = 0;

  constructor(captureSelection: (owner: Owner) => unknown) {
    this.#captureSelection = captureSelection;
  }

  /** Identifies the present content. Undo and redo return to earlier numbers; edits never do. */
  get revision(): number {
    return this.#revision;
  }

  /** The highest revision that there has been. */
  get lastRevision(): number {
    return this.#lastRevision;
  }

  /** Every step. Only the last one to undo can still grow. */
  get stacks(): Stacks<Owner> {
    return this.#stacks;
  }

  /** The step that would be undone or redone next. There is none while a step is being made. */
  peek(direction: Direction): Step<Owner> | null {
    return this.#open ? null : (this.#stacks[direction].at(-1) ?? null);
  }

  /** Adds a change, which is about to be applied, to the open step or to a new one. */
  record(recorded: Recorded<Owner>, joining: Joining = {}): void {
    const { owner, change } = recorded;
    const step = (this.#open ??= this.#openStep(owner, joining));
    if (!step.selectionsBefore.has(owner)) {
      step.selectionsBefore.set(owner, this.#captureSelection(owner));
    }
    step.changes.push(recorded);
    if (joining.isClosed) this.#growing = null;
    if (!change.isEffectOnly) step.revisionAfter = this.#revision = ++this.#lastRevision;
    this.#stacks.redo.length = 0;
  }

  /** Notes a change that is not to be undone. The steps on both sides are carried over it. */
  passOver(owner: Owner, shift: Shift): void {
    const shifts = new Map([[owner, shift]]);
    this.#revision = ++this.#lastRevision;
    this.#carry('undo', shifts);
    this.#carry('redo', shifts);
  }

  /** Ends the open step, if there is one. */
  closeStep(): void {
    for (const owner of this.#open?.selectionsBefore.keys() ?? []) {
      this.#open?.selectionsAfter.set(owner, this.#captureSelection(owner));
    }
    this.#open = null;
  }

  /** Makes the next edit start a step of its own, even if it is of the last one's kind. */
  breakRun(): void {
    if (!this.#open && this.#growing) this.#growing.run = null;
  }

  /** Notes that the step from `peek` has been applied, as `changes`, which are oldest first. */
  advance(direction: Direction, changes: Recorded<Owner>[]): void {
    const step = this.#stacks[direction].pop();
    if (!step) return;
    const { selectionsBefore, selectionsAfter, revisionBefore, revisionAfter, shifts } = step;
    this.#growing = null;
    if (changes.length > 0) {
      const taken = { changes, selectionsBefore, selectionsAfter, revisionBefore, revisionAfter };
      this.#stacks[direction === 'undo' ? 'redo' : 'undo'].push(taken);
      this.#revision = direction === 'undo' ? revisionBefore : revisionAfter;
    }
    if (shifts) this.#carry(direction, shifts);
  }

  /** Forgets the steps in one direction. */
  cut(direction: Direction): void {
    this.#stacks[direction].length = 0;
  }

  /** Forgets every step, and keeps the revision. */
  clear(): void {
    this.#stacks.undo.length = this.#stacks.redo.length = 0;
    this.#open = this.#growing = null;
  }

  /** Forgets every step, for content that has nothing to do with the last. */
  restart(): void {
    this.clear();
    this.#revision = ++this.#lastRevision;
  }

  /** Takes over the steps of another history, which stood at `revision` with the same content. */
  resume(stacks: Stacks<Owner>, revision: number, lastRevision: number): void {
    this.clear();
    this.#stacks.undo.push(...stacks.undo);
    this.#stacks.redo.push(...stacks.redo);
    this.#revision = revision;
    this.#lastRevision = lastRevision;
  }

  /** Only the nearest step is carried, so that an unrecorded edit costs the same at any depth. */
  #carry(direction: Direction, shifts: Shifts<Owner>): void {
    const stack = this.#stacks[direction];
    for (let step, rest = shifts; (step = stack.pop());) {
      const { followsOnly } = step;
      if (followsOnly && [...rest.keys()].some((owner) => owner !== followsOnly)) {
        return this.cut(direction);
      }
      // The step now leads to content that there has never been, and that no file holds.
      const isEdit = step.revisionBefore !== step.revisionAfter;
      const far = isEdit ? ++this.#lastRevision : this.#revision;
      const carried = carryStep(step, direction, rest, [this.#revision, far]);
      const isLeft = carried.changes.length > 0;
      if (step === this.#open) this.#open = isLeft ? carried : null;
      if (isLeft) return void stack.push(carried);
      if (direction === 'undo') this.#growing = null;
      rest = carried.shifts;
    }
  }

  #openStep(owner: Owner, { run = null, isSequel }: Joining): Step<Owner> {
    const [last, growing] = [this.#stacks.undo.at(-1), this.#growing];
    this.#growing = { owner, run };
    const joins = isSequel || (run !== null && run === growing?.run);
    if (last && growing?.owner === owner && joins) return last;
    const step: Step<Owner> = {
      changes: [],
      selectionsBefore: new Map(),
      selectionsAfter: new Map(),
      revisionBefore: this.#revision,
      revisionAfter: this.#revision,
    };
    this.#stacks.undo.push(step);
    return step;
  }
}
