import type { Change } from './edit.js';

/** A change in the history. `Owner` is whoever holds the content that it applies to. */
export interface Recorded<Owner> {
  readonly owner: Owner;
  readonly change: Change;
  /** Where the owner was in the document at the time. */
  readonly address: readonly string[];
}

/** What is undone together. */
export interface Step<Owner> {
  readonly changes: Recorded<Owner>[];
  readonly selectionsBefore: Map<Owner, unknown>;
  readonly selectionsAfter: Map<Owner, unknown>;
  readonly revisionBefore: number;
  revisionAfter: number;
}

/** Names a kind of edit, such as typing, whose repeats by one owner share a step. */
export interface Run<Owner> {
  readonly owner: Owner;
  readonly kind: string;
}

/** Which way the history is walked. */
export type Direction = 'undo' | 'redo';

/** The steps that lie in each direction, the nearest last. */
export type Stacks<Owner> = Readonly<Record<Direction, readonly Step<Owner>[]>>;

/** The undo and redo stacks of a document, and the revision that they stand at. */
export class History<Owner> {
  readonly #stacks: Record<Direction, Step<Owner>[]> = { undo: [], redo: [] };
  readonly #captureSelection: (owner: Owner) => unknown;
  #open: Step<Owner> | null = null;
  #run: Run<Owner> | null = null;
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
  record(
    owner: Owner,
    change: Change,
    runKind: string | null,
    address: readonly string[] = [],
  ): void {
    const step = (this.#open ??= this.#openStep(owner, runKind));
    if (!step.selectionsBefore.has(owner)) {
      step.selectionsBefore.set(owner, this.#captureSelection(owner));
    }
    step.changes.push({ owner, change, address });
    step.revisionAfter = this.#revision = ++this.#lastRevision;
    this.#stacks.redo.length = 0;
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
    if (!this.#open) this.#run = null;
  }

  /** Notes that the step from `peek` has been applied. */
  advance(direction: Direction): void {
    const step = this.#stacks[direction].pop();
    if (!step) return;
    this.#stacks[direction === 'undo' ? 'redo' : 'undo'].push(step);
    this.#revision = direction === 'undo' ? step.revisionBefore : step.revisionAfter;
    this.#run = null;
  }

  /** Forgets the steps in one direction. */
  cut(direction: Direction): void {
    this.#stacks[direction].length = 0;
  }

  /** Forgets every step, and keeps the revision. */
  clear(): void {
    this.#stacks.undo.length = this.#stacks.redo.length = 0;
    this.#open = this.#run = null;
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

  #openStep(owner: Owner, runKind: string | null): Step<Owner> {
    const last = this.#stacks.undo.at(-1);
    if (last && this.#run?.owner === owner && this.#run.kind === runKind) return last;
    this.#run = runKind === null ? null : { owner, kind: runKind };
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
