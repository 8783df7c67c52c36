import type { Json } from 'mortise/core';
import type { Change } from './edit.js';

/** How edits that were left out of the history have moved one editor's content. */
export interface Shift {
  /** This shift and a later one, together. */
  compose(later: Shift): Shift;
  /**
   * Fits a change to the content from before the shift onto the content after it; `null` if nothing
   * is left of it. Only `renew` can invert the result. `rest` is the shift as it is after the change.
   */
  carry(change: Change): { change: Change | null; rest: Shift };
  carrySelection(selection: unknown): unknown;
  /** Reads the JSON of a change to the content from before the shift, for `carry`. */
  readChange(json: Json): Change;
  toJSON(): Json;
}

/** Shifts by the owner of the content. */
export type Shifts<Owner> = ReadonlyMap<Owner, Shift>;

/** What a kind of content needs if its edits can be left out of the history. */
export interface Shifting {
  of(change: Change): Shift;
  read(json: Json): Shift;
}

/** Two sets of shifts, together. */
export function composeShifts<Owner>(
  earlier: Shifts<Owner> | undefined,
  later: Shifts<Owner>,
): Shifts<Owner> {
  const all = new Map(earlier);
  for (const [owner, shift] of later) all.set(owner, all.get(owner)?.compose(shift) ?? shift);
  return all;
}
