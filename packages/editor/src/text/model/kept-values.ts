import type { EditorState, Transaction } from '@codemirror/state';
import {
  attributeField,
  paintsOf,
  restoringPaints,
  runsIn,
  type Paint,
  type TextAttribute,
} from './attributes.js';

/** The runs of the attributes that have keepers. */
export function keptRuns(state: EditorState): Paint[] {
  return [...state.field(attributeField).keys()].flatMap((attribute) =>
    attribute.keeper ? allRuns(state, attribute).map((run) => ({ ...run, attribute })) : [],
  );
}

/** Asks the keepers about a transaction, and returns what tells them that it has been made. */
export function prepareKeepers(transaction: Transaction): () => void {
  const { state } = transaction;
  const kept = [...state.field(attributeField).keys()].filter(({ keeper }) => keeper);
  if (kept.length === 0) return () => {};
  const [restoring, paints] = [restoringPaints(transaction), paintsOf(transaction)];
  return all(
    kept.map((attribute) => {
      const isOwn = (paint: Paint): boolean =>
        paint.attribute === attribute && paint.value !== null;
      const lost = restoring.filter(isOwn).map(({ value }) => value);
      // A later paint of the same transaction may have covered an earlier one.
      const gained = paints.filter(
        (paint) => isOwn(paint) && runsIn(state, attribute, paint)[0]?.value === paint.value,
      );
      // An inverse can put one value back twice: as deleted, and as painted over.
      const distinct = new Map(gained.map((paint) => [paint.from, paint]));
      return attribute.keeper?.prepare({ doc: state.doc, lost, gained: [...distinct.values()] });
    }),
  );
}

/** Like {@link prepareKeepers}, for a state that takes another's place. */
export function prepareKeepersFor(
  before: EditorState,
  after: EditorState,
  attributes: Iterable<TextAttribute<unknown>>,
): () => void {
  return all(
    Array.from(attributes, (attribute) =>
      attribute.keeper?.prepare({
        doc: after.doc,
        lost: allRuns(before, attribute).map(({ value }) => value),
        gained: allRuns(after, attribute),
      }),
    ),
  );
}

function allRuns(
  state: EditorState,
  attribute: TextAttribute<unknown>,
): Omit<Paint, 'attribute'>[] {
  return runsIn(state, attribute, { from: 0, to: state.doc.length });
}

function all(steps: readonly ((() => void) | undefined)[]): () => void {
  return () => steps.forEach((step) => step?.());
}
