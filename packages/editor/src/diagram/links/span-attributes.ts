import type { EditorState, Extension, Transaction } from '@codemirror/state';
import type { Json } from 'mortise/core';
import type { TextRange } from '../../base/text-range.js';
import { isTargetName } from '../../snips/link-address.js';
import {
  addingPaints,
  hasRuns,
  paintsOf,
  runsIn,
  type Paint,
  type TextAttribute,
} from '../../text/model/attributes.js';
import { linkAttribute } from '../../text/styles/link-attribute.js';

/** The names by which links lead to characters. Targets may overlap, so there can be several. */
const targetAttribute: TextAttribute<string> = {
  name: 'mortise:target',
  toJSON: (value) => value.split(' '),
  fromJSON: readNames,
  paste: readNames,
};

/** The attribute that holds each tag in a text. */
export const SPAN_ATTRIBUTES = { link: linkAttribute, target: targetAttribute };

function readNames(json: Json): string {
  if (Array.isArray(json) && json.length > 0 && json.every(isTargetName)) return json.join(' ');
  throw new TypeError('the target of a link needs a list of names');
}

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
