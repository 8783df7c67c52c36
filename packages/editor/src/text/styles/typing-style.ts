import {
  StateEffect,
  StateField,
  type EditorState,
  type Extension,
  type Transaction,
} from '@codemirror/state';
import type { TextRange } from '../../base/text-range.js';
import { addingPaints, hasRuns, paintsOf, type Paint } from '../model/attributes.js';
import { styleAttribute, stylingOf, valueAt } from './style-attribute.js';
import { STANDARD } from './style-list.js';

/** Chooses the style of what is typed next, as Bold does when nothing is selected. */
export const setPending = /* @__PURE__ */ StateEffect.define<string | null>();

const pending = /* @__PURE__ */ StateField.define<string | null | undefined>({
  create: () => undefined,
  update(before, transaction) {
    const effect = transaction.effects.findLast((each) => each.is(setPending));
    if (effect) return effect.value;
    const hasMoved = !transaction.newSelection.eq(transaction.startState.selection);
    return transaction.docChanged || hasMoved ? undefined : before;
  },
});

/** The style that text gets in place of a range: that of what it replaces, or else its neighbour's. */
export function valueFor(state: EditorState, { from, to }: TextRange): string | null {
  const chosen = state.field(pending);
  if (chosen !== undefined && state.selection.ranges.some(({ head }) => head === from))
    return chosen;
  const line = state.doc.lineAt(from);
  const looksAhead = from < to || from === 0 || (from === line.from && line.length > 0);
  return valueAt(state, looksAhead ? from : from - 1);
}

/** Gives inserted text its style, in the same edit. */
export function typingStyle(isFixed: () => boolean): Extension {
  return [pending, addingPaints((transaction) => paintsFor(transaction, isFixed()))];
}

function paintsFor(transaction: Transaction, isFixed: boolean): Paint[] {
  const { startState: state, changes } = transaction;
  const brought = paintsOf(transaction).filter(({ attribute }) => attribute === styleAttribute);
  if (isFixed) return brought.map((paint) => ({ ...paint, value: null }));
  if (brought.length > 0 || !(state.field(pending) || hasRuns(state, styleAttribute))) return [];
  const paints: Paint[] = [];
  changes.iterChanges((oldFrom, oldTo, from, to, inserted) => {
    const value = from < to ? valueFor(state, { from: oldFrom, to: oldTo }) : null;
    if (value === null) return;
    // A heading ends with its line.
    const isLineEnd = inserted.lines > 1 && oldTo === state.doc.lineAt(oldTo).to;
    const end =
      isLineEnd && stylingOf(value).name !== STANDARD ? from + inserted.line(1).length : to;
    if (from < end) paints.push({ attribute: styleAttribute, from, to: end, value });
  });
  return paints;
}
