import { ChangeDesc, StateEffect, type EditorSelection } from '@codemirror/state';
import type { Json } from 'mortise/core';
import type { Shift, Shifting } from '../../base/shift.js';
import type { Paint, TextAttribute } from './attributes.js';
import { selectionWithin } from './selection-storage.js';
import { readTextDelta, TextChange } from './text-change.js';

type Attributes = ReadonlyMap<string, TextAttribute<unknown>>;

/** Lets a text with these attributes have edits that the history leaves out. */
export function textShifting(attributes: Attributes): Shifting {
  return {
    of: (change: TextChange) => new TextShift(change.changes.desc, attributes),
    read: (json) => new TextShift(ChangeDesc.fromJSON(json), attributes),
  };
}

class TextShift implements Shift {
  readonly #moves: ChangeDesc;
  readonly #attributes: Attributes;

  constructor(moves: ChangeDesc, attributes: Attributes) {
    this.#moves = moves;
    this.#attributes = attributes;
  }

  compose(later: TextShift): TextShift {
    return new TextShift(this.#moves.composeDesc(later.#moves), this.#attributes);
  }

  carry({ delta }: TextChange): { change: TextChange | null; rest: TextShift } {
    // Paints and effects lie in the text that follows the change.
    const rest = this.#moves.mapDesc(delta.changes, true);
    const change = TextChange.oneWay({
      changes: delta.changes.map(this.#moves),
      paints: paintsLeft(delta.paints, rest),
      format: delta.format,
      effects: StateEffect.mapEffects(delta.effects ?? [], rest),
    });
    const isGone = change.isEffectOnly && !change.delta.effects?.length;
    return { change: isGone ? null : change, rest: new TextShift(rest, this.#attributes) };
  }

  carrySelection(selection: EditorSelection): EditorSelection {
    return selectionWithin(selection, this.#moves.length).map(this.#moves);
  }

  readChange(json: Json): TextChange {
    return TextChange.oneWay(readTextDelta(json, this.#moves.length, this.#attributes));
  }

  toJSON(): Json {
    return [...this.#moves.toJSON()];
  }
}

/** A paint keeps to its own characters, so that a snip never lands on the text that replaced it. */
function paintsLeft(paints: readonly Paint[], moves: ChangeDesc): Paint[] {
  return paints.flatMap((paint) => {
    const pieces: Paint[] = [];
    moves.iterGaps((start, newStart, length) => {
      const [from, to] = [Math.max(paint.from - start, 0), Math.min(paint.to - start, length)];
      if (from < to) pieces.push({ ...paint, from: newStart + from, to: newStart + to });
    });
    return pieces;
  });
}
