import type { Change } from './edit.js';
import { composeShifts, type Shifts } from './shift.js';

/** A change in the history. `Owner` is whoever holds the content that it applies to. */
export interface Recorded<Owner> {
  readonly owner: Owner;
  readonly change: Change;
  /** Where the owner was in the document at the time. */
  readonly address: readonly string[];
  /** For a change from storage: reads it if its owner has a shift, and tells whether it has. */
  readThrough?(shifts: Shifts<Owner>): boolean;
}

/** What is undone together. */
export interface Step<Owner> {
  readonly changes: Recorded<Owner>[];
  readonly selectionsBefore: Map<Owner, unknown>;
  readonly selectionsAfter: Map<Owner, unknown>;
  readonly revisionBefore: number;
  revisionAfter: number;
  /** If the step has been carried over unrecorded edits: what those beyond it have yet to pass. */
  readonly shifts?: Shifts<Owner>;
  /** For a step from storage: the one owner whose unrecorded edits it can be carried over. */
  readonly followsOnly?: Owner;
}

/** Which way the history is walked. */
export type Direction = 'undo' | 'redo';

/** A step's changes in the order that a direction meets them, or the other way round. */
export function inOrder<Item>(items: readonly Item[], direction: Direction): Item[] {
  return direction === 'undo' ? items.toReversed() : [...items];
}

/** A recorded change as a direction applies it, or the other way round. */
export function facing(change: Change, direction: Direction): Change {
  return direction === 'undo' ? change.invert() : change;
}

/** Fits the nearest step of a stack onto shifted content, where it leads from `near` to `far`. */
export function carryStep<Owner>(
  step: Step<Owner>,
  direction: Direction,
  shifts: Shifts<Owner>,
  [near, far]: readonly [number, number],
): Step<Owner> & { shifts: Shifts<Owner> } {
  const rests = new Map(shifts);
  const changes = inOrder(step.changes, direction).flatMap((recorded) => {
    const shift = recorded.readThrough?.(rests) !== false && rests.get(recorded.owner);
    if (!shift) return recorded;
    const { owner, address } = recorded;
    const { change, rest } = shift.carry(facing(recorded.change, direction));
    rests.set(owner, rest);
    return change ? { owner, address, change: facing(change, direction) } : [];
  });
  const isUndo = direction === 'undo';
  return {
    changes: inOrder(changes, direction),
    selectionsBefore: carrySelections(step.selectionsBefore, isUndo ? rests : shifts),
    selectionsAfter: carrySelections(step.selectionsAfter, isUndo ? shifts : rests),
    revisionBefore: isUndo ? far : near,
    revisionAfter: isUndo ? near : far,
    shifts: composeShifts(step.shifts, rests),
    followsOnly: step.followsOnly,
  };
}

function carrySelections<Owner>(
  selections: ReadonlyMap<Owner, unknown>,
  shifts: Shifts<Owner>,
): Map<Owner, unknown> {
  return new Map(
    Array.from(selections, ([owner, selection]) => [
      owner,
      shifts.get(owner)?.carrySelection(selection) ?? selection,
    ]),
  );
}
