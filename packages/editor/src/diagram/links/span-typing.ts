import type { EditorState, Extension, Transaction } from '@codemirror/state';
import type { TextRange } from '../../base/text-range.js';
import {
  addingPaints,
  hasRuns,
  paintsOf,
  runsIn,
  type Paint,
  type TextAttribute,
} from '../../text/model/attributes.js';
import { SPAN_ATTRIBUTES } from '../../text/styles/span-attributes.js';

/** Whether a paint only continues a span, rather than bringing one. */
export function isContinuing(paint: Paint): boolean {
  return 'isContinuing' in paint;
}

/** Makes what is typed within a span, or in place of some of it, part of it. At its edges it is not. */
export function continuingSpans(): Extension {
  return addingPaints((transaction) =>
    Object.values(SPAN_ATTRIBUTES).flatMap((attribute) => paintsFor(transaction, attribute)),
  );
}

function paintsFor(transaction: Transaction, attribute: TextAttribute<string>): Paint[] {
  const { startState: state, changes } = transaction;
  const isBrought = paintsOf(transaction).some((paint) => paint.attribute === attribute);
  if (isBrought || !hasRuns(state, attribute)) return [];
  const paints: (Paint & { isContinuing: true })[] = [];
  changes.iterChangedRanges((oldFrom, oldTo, from, to) => {
    const margin = oldFrom === oldTo ? 1 : 0;
    const around = { from: oldFrom - margin, to: oldTo + margin };
    const value = from < to ? valueAcross(state, attribute, around) : '';
    if (value !== '') paints.push({ attribute, from, to, value, isContinuing: true });
  });
  return paints;
}

/** What every character of a range has: the address, or those of the names. */
function valueAcross(
  state: EditorState,
  attribute: TextAttribute<string>,
  range: TextRange,
): string {
  const runs = range.from < 0 ? [] : runsIn(state, attribute, range);
  const covered = runs.reduce((sum, { from, to }) => sum + to - from, 0);
  if (covered < range.to - range.from) return '';
  const [first = [], ...rest] = runs.map(({ value }) => value.split(' '));
  return first.filter((word) => rest.every((words) => words.includes(word))).join(' ');
}
