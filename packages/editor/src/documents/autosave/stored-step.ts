import { UserError, type Json } from 'mortise/core';
import type { Participant } from '../../base/edit-path.js';
import type { Change } from '../../base/edit.js';
import type { Editor } from '../../base/editor.js';
import { INSIDE } from '../../base/inside.js';
import type { Shifts } from '../../base/shift.js';
import { facing, type Direction, type Recorded, type Step } from '../../base/step.js';
import type { Entry } from './records.js';

/** An editor's selections around a step, after the index of its first change in the step. */
export type StepSelections = readonly [index: number, before: Json, after: Json];

/** One record of a step. All but `changes` is of the whole step, as it then was. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  /** Oldest first. Those of a step to undo are inverted. */
  readonly changes: readonly Entry[];
  readonly selections: readonly StepSelections[];
  /** What the steps beyond must be carried over. Their revisions then do not lead on from this one's. */
  readonly shift?: Json;
  /** Whether the step cannot be stored, so that the stored history ends before it. */
  readonly isEnd?: true;
}

/** The editor at an address in a document. */
export function findEditor(root: Editor, address: readonly string[]): Editor | undefined {
  return address.reduce<Editor | undefined>(
    (editor, id) => editor?.[INSIDE].nesting.children.get(id),
    root,
  );
}

/**
 * A step from storage. A change is read only when the user gets to it, which is the one moment
 * that the content fits it. So a long history costs nothing to bring back, and cannot harm the text.
 */
export class StoredStep implements Step<Participant> {
  readonly changes: StoredChange[];
  readonly revisionBefore: number;
  revisionAfter: number;
  readonly shifts: Shifts<Participant> | undefined;
  /** The step holds its boxes as they were, and would put that back over a later edit in them. */
  readonly followsOnly: Participant;
  readonly stored: Piece;

  constructor(root: Editor, direction: Direction, stored: Piece) {
    this.changes = stored.changes.map((entry) => new StoredChange(root, direction, entry));
    this.revisionBefore = stored.from;
    this.revisionAfter = stored.to;
    this.followsOnly = root[INSIDE].participant;
    const shift = stored.shift && this.followsOnly.content.shifting?.read(stored.shift);
    this.shifts = shift ? new Map([[this.followsOnly, shift]]) : undefined;
    this.stored = stored;
  }

  get selectionsBefore(): Map<Participant, unknown> {
    return this.#readSelections(1);
  }

  get selectionsAfter(): Map<Participant, unknown> {
    return this.#readSelections(2);
  }

  #readSelections(side: 1 | 2): Map<Participant, unknown> {
    const found = new Map<Participant, unknown>();
    for (const selections of this.stored.selections) {
      const owner = this.changes[selections[0]]?.knownOwner;
      const storage = owner?.content.selectionStorage;
      if (owner && storage) found.set(owner, storage.read(selections[side]));
    }
    return found;
  }
}

/** A change of a {@link StoredStep}. */
export class StoredChange implements Recorded<Participant> {
  readonly address: readonly string[];
  readonly entry: Entry;
  readonly #root: Editor;
  readonly #direction: Direction;
  #known: { owner: Participant; change: Change } | null = null;

  constructor(root: Editor, direction: Direction, entry: Entry) {
    [this.address] = this.entry = entry;
    this.#root = root;
    this.#direction = direction;
  }

  get owner(): Participant {
    return (this.#known ??= this.#read()).owner;
  }

  get change(): Change {
    return (this.#known ??= this.#read()).change;
  }

  get knownOwner(): Participant | undefined {
    return this.#known?.owner;
  }

  readThrough(shifts: Shifts<Participant>): boolean {
    if (this.#known) return true;
    const owner = findEditor(this.#root, this.address)?.[INSIDE].participant;
    const shift = owner && shifts.get(owner);
    if (!shift) return false;
    this.#known = { owner, change: facing(shift.readChange(this.entry[1]), this.#direction) };
    return true;
  }

  #read(): { owner: Participant; change: Change } {
    try {
      const editor = findEditor(this.#root, this.address);
      if (!editor) throw new RangeError(`There is no editor at "${this.address.join('/')}".`);
      const change = editor.readChange(this.entry[1]);
      return { owner: editor[INSIDE].participant, change: facing(change, this.#direction) };
    } catch (cause) {
      this.#root[INSIDE].history.cut(this.#direction);
      throw new UserError('The history from before the reload cannot be read any further.', {
        cause,
      });
    }
  }
}
