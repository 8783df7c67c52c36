import type { Extension, Transaction } from '@codemirror/state';
import {
  addingPaints,
  paintsOf,
  type Paint,
  type TextAttribute,
} from '../../text/model/attributes.js';
import { findSnipsOf, lastRemoved } from './put-back.js';
import { SNIP_CHARACTER, snipRuns, type Embedded } from './snip-runs.js';

/** CodeMirror moves text by deleting it and inserting its characters. This takes the snips along. */
export function keepMovedSnips(attribute: TextAttribute<Embedded>): Extension {
  return [lastRemoved, addingPaints((transaction) => paintsFor(transaction, attribute))];
}

function paintsFor(transaction: Transaction, attribute: TextAttribute<Embedded>): Paint[] {
  const { startState: state, changes } = transaction;
  if (paintsOf(transaction).some((paint) => paint.attribute === attribute)) return [];
  let homeless: Embedded[] = [];
  changes.iterChangedRanges((from, to) => {
    for (const { value } of snipRuns(state, { from, to })) homeless.push(value);
  });
  if (homeless.length === 0) {
    homeless = findOriginals(transaction).map((value) => ({ ...value, snip: value.snip.copy() }));
  }
  const paints: Paint[] = [];
  if (homeless.length === 0) return paints;
  changes.iterChanges((_fromBefore, _toBefore, start, _end, inserted) => {
    for (const { index } of inserted.toString().matchAll(new RegExp(SNIP_CHARACTER, 'g'))) {
      const value = homeless[paints.length];
      if (value) paints.push({ attribute, from: start + index, to: start + index + 1, value });
    }
  });
  return paints;
}

/** The snips that a transaction's new text has had elsewhere. */
function findOriginals(transaction: Transaction): Embedded[] {
  const { startState: state, changes } = transaction;
  if (transaction.isUserEvent('input.drop')) {
    return snipRuns(state, state.selection.main).map(({ value }) => value);
  }
  const found: (readonly Embedded[])[] = [];
  if (transaction.isUserEvent('input.type')) {
    changes.iterChanges((_from, _to, _start, _end, inserted) =>
      found.push(findSnipsOf(inserted.toString(), state)),
    );
  }
  return found.flat();
}
