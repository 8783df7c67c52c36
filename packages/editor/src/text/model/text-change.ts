import { invertedEffects } from '@codemirror/commands';
import {
  ChangeSet,
  type StateEffect,
  type Transaction,
  type TransactionSpec,
} from '@codemirror/state';
import { isRecord, messageOf, type Json, type TextFormat } from 'mortise/core';
import type { Change } from '../../base/edit.js';
import {
  paintEffect,
  paintsOf,
  restoringPaints,
  type Paint,
  type TextAttribute,
} from './attributes.js';
import { formatEffect, formatField, formatOf, formatToJSON, readFormat } from './text-format.js';

/** One direction of a {@link TextChange}. */
export interface TextDelta {
  readonly changes: ChangeSet;
  readonly paints: readonly Paint[];
  readonly format?: TextFormat;
  /** What extensions ask for through `invertedEffects`. They are no content, and are not stored. */
  readonly effects?: readonly StateEffect<unknown>[];
}

/** A change to a text: the characters replaced, then the attributes and the format set. */
export class TextChange implements Change {
  readonly #forward: TextDelta;
  readonly #backward: TextDelta;

  private constructor(forward: TextDelta, backward: TextDelta) {
    this.#forward = forward;
    this.#backward = backward;
  }

  /** @internal What a transaction does, or `null` if it leaves nothing to store or to undo. */
  static of(transaction: Transaction): TextChange | null {
    const change = TextChange.made(transaction);
    return change.isEffectOnly && !change.#backward.effects?.length ? null : change;
  }

  /** @internal Like `of`. `effects` are those of the transaction that belong to the change. */
  static made(transaction: Transaction, effects?: TextDelta['effects']): TextChange {
    const { changes, startState } = transaction;
    const format = formatOf(transaction);
    return new TextChange(
      { changes, paints: paintsOf(transaction).map(captured), format, effects },
      {
        changes: changes.invert(startState.doc),
        paints: restoringPaints(transaction).map(captured),
        format: format && startState.field(formatField),
        effects: startState.facet(invertedEffects).flatMap((invert) => invert(transaction)),
      },
    );
  }

  /** @internal A change whose inverse is not known until it is applied, and so stands for both. */
  static oneWay(delta: TextDelta): TextChange {
    return new TextChange(delta, delta);
  }

  /** @internal */
  get delta(): TextDelta {
    return this.#forward;
  }

  /** @internal */
  get isEffectOnly(): boolean {
    const { changes, paints, format } = this.#forward;
    return changes.empty && paints.length === 0 && !format;
  }

  /** The characters replaced, as CodeMirror describes them. */
  get changes(): ChangeSet {
    return this.#forward.changes;
  }

  /** @internal The attributes set. */
  get paints(): readonly Paint[] {
    return this.#forward.paints;
  }

  invert(): TextChange {
    return new TextChange(this.#backward, this.#forward);
  }

  toJSON(): Json {
    const text = this.changes.toJSON() as Json;
    const paints = this.#forward.paints.map(({ attribute, from, to, value, captured }) =>
      value === null
        ? [attribute.name, from, to]
        : [attribute.name, from, to, captured?.toJSON() ?? attribute.toJSON(value)],
    );
    const { format } = this.#forward;
    return {
      text,
      ...(paints.length > 0 && { paints }),
      ...(format && { format: formatToJSON(format) }),
    };
  }

  /** @internal The transaction that makes exactly this change. */
  toSpec(): TransactionSpec {
    const { changes, paints, format, effects = [] } = this.#forward;
    const own = [
      ...paints.map((paint) => paintEffect.of(paint)),
      ...(format ? [formatEffect.of(format)] : []),
    ];
    // Filters shaped the change when it was first made; a second pass would alter it again.
    return { changes, effects: [...own, ...effects], filter: false };
  }
}

/** Reads the JSON of a {@link TextChange} to a text of `length` positions. */
export function readTextDelta(
  json: Json,
  length: number,
  attributes: ReadonlyMap<string, TextAttribute<unknown>>,
): TextDelta {
  try {
    if (!isRecord(json)) throw new TypeError('it is not an object');
    const changes = ChangeSet.fromJSON(json.text);
    if (changes.length !== length) {
      throw new RangeError(`it is for a text of length ${changes.length}, not ${length}`);
    }
    const paints = json.paints ?? [];
    if (!Array.isArray(paints)) throw new TypeError('its paints are not a list');
    return {
      changes,
      paints: paints.map((paint) => readPaint(paint, changes.newLength, attributes)),
      format: json.format === undefined ? undefined : readFormat(json.format),
    };
  } catch (cause) {
    throw new Error(`This text change cannot be read: ${messageOf(cause)}.`, { cause });
  }
}

/** Reads `[name, from, to, value?]` as a paint on a text of `length` positions. */
export function readPaint(
  json: unknown,
  length: number,
  attributes: ReadonlyMap<string, TextAttribute<unknown>>,
): Paint {
  const [name, from, to, value] = (Array.isArray(json) ? json : []) as [
    string,
    number,
    number,
    Json?,
  ];
  const attribute = attributes.get(name);
  if (!attribute) throw new TypeError(`the attribute "${name}" is unknown`);
  if (!Number.isInteger(from) || !Number.isInteger(to) || from < 0 || from > to || to > length) {
    throw new RangeError(`the range ${from} to ${to} is outside the text`);
  }
  return { attribute, from, to, value: value === undefined ? null : attribute.fromJSON(value) };
}

/** A box's editor may have changed by the time that the JSON is wanted. */
function captured(paint: Paint): Paint {
  const { keeper } = paint.attribute;
  return keeper && paint.value !== null
    ? { ...paint, captured: keeper.capture(paint.value) }
    : paint;
}
