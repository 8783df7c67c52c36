import { ChangeSet, StateEffect, type EditorState, type Transaction } from '@codemirror/state';
import { annotationsOf } from './annotations.js';

/** Makes `transaction` again from `state`, which differs from its own start by `missed`. */
export function remake(
  transaction: Transaction,
  state: EditorState,
  missed: ChangeSet = ChangeSet.empty(state.doc.length),
): Transaction {
  const missedAfter = missed.mapDesc(transaction.changes, true);
  const make = (effects: readonly StateEffect<unknown>[]): Transaction =>
    state.update({
      changes: transaction.changes.map(missed),
      selection: transaction.selection?.map(missedAfter),
      effects,
      annotations: annotationsOf(transaction),
      scrollIntoView: transaction.scrollIntoView,
      filter: false,
    });
  const effects = StateEffect.mapEffects(transaction.effects, missedAfter);
  const made = make(effects);
  // Extenders cannot be skipped, so what they added the first time must make way.
  const added = made.effects.slice(effects.length);
  const isDoubled = added.every(
    (effect, at) => typeOf(effect) === typeOf(effects.at(at - added.length)),
  );
  return added.length > 0 && isDoubled ? make(effects.slice(0, -added.length)) : made;
}

function typeOf(effect: object | undefined): unknown {
  return effect && 'type' in effect && effect.type;
}
