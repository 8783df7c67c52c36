import {
  EditorState,
  RangeSet,
  RangeValue,
  StateEffect,
  StateField,
  type Extension,
  type Text,
  type Transaction,
} from '@codemirror/state';
import type { Json } from 'mortise/core';
import type { Captured } from '../../base/storable.js';
import { joinTouching, type TextRange } from '../../base/text-range.js';

/**
 * A value that characters carry with them, such as a style or the snip that a position stands for.
 * It is part of the content: setting it is an edit, and undoing a deletion brings it back.
 */
export interface TextAttribute<Value> {
  /** Identifies the attribute in serialised changes. */
  readonly name: string;
  toJSON(value: Value): Json;
  /** Throws if `json` is not a value of this attribute. */
  fromJSON(json: Json): Value;
  /** Makes the value for a pasted copy, from the original's JSON. Without it, copies are bare. */
  paste?(json: Json): Value;
  /** @internal */
  readonly keeper?: AttributeKeeper<Value>;
}

/** Looks after an attribute whose values have lives of their own, as snips do. */
export interface AttributeKeeper<Value> {
  /** The value's JSON as it is now. */
  capture(value: Value): Captured;
  /** What stands for the value's character where the attribute cannot go. */
  toText(value: Value): string;
  /** Throws if the values cannot come and go; otherwise returns what follows the text's change. */
  prepare(exchange: {
    doc: Text;
    lost: readonly Value[];
    gained: readonly AttributeRun<Value>[];
  }): () => void;
}

/** Consecutive characters that carry the identical value. */
export interface AttributeRun<Value> {
  readonly from: number;
  readonly to: number;
  readonly value: Value;
}

/** Gives a range a value, or with `null` takes it away. Positions follow the text change. */
export interface Paint extends AttributeRun<unknown> {
  readonly attribute: TextAttribute<unknown>;
  /** In a change: the value as it was when the change was made. */
  readonly captured?: Captured;
}

class Carried extends RangeValue {
  override startSide = 1;
  override endSide = -1;
  readonly value: unknown;

  constructor(value: unknown) {
    super();
    this.value = value;
  }
}

type Layers = ReadonlyMap<TextAttribute<unknown>, RangeSet<Carried>>;

/** Carries a {@link Paint} in a transaction. */
export const paintEffect = /* @__PURE__ */ StateEffect.define<Paint>({
  map(paint, changes) {
    const [from, to] = [changes.mapPos(paint.from, 1), changes.mapPos(paint.to, -1)];
    return from < to ? { ...paint, from, to } : undefined;
  },
});

/** Holds every attribute's runs. */
export const attributeField = /* @__PURE__ */ StateField.define<Layers>({
  create: () => new Map(),
  update(before, transaction) {
    const paints = paintsOf(transaction);
    if (paints.length === 0 && (!transaction.docChanged || before.size === 0)) return before;
    const layers = new Map(before);
    for (const [attribute, runs] of before) {
      let mapped = runs.map(transaction.changes);
      // Inserted text starts bare, even inside a run, so that a change says all that it does.
      transaction.changes.iterChangedRanges((_fromBefore, _toBefore, from, to) => {
        mapped = painted(mapped, { from, to, value: null });
      });
      layers.set(attribute, mapped);
    }
    for (const [attribute, batch] of batchesOf(paints)) {
      layers.set(attribute, paintedAll(layers.get(attribute) ?? RangeSet.of([]), batch));
    }
    return layers;
  },
});

/** Runs by attribute, each list in order. */
export type RunsByAttribute = ReadonlyMap<TextAttribute<unknown>, readonly AttributeRun<unknown>[]>;

/** The attribute field of a state that starts with these runs. */
export function initialRuns(runs: RunsByAttribute): Extension {
  const layers = [...runs].map(([key, list]) => [key, RangeSet.of(list.map(toRange))] as const);
  return attributeField.init(() => new Map(layers));
}

/** The paints that a transaction carries, in order. */
export function paintsOf(transaction: Transaction): Paint[] {
  return transaction.effects.flatMap((effect) => (effect.is(paintEffect) ? effect.value : []));
}

/** Adds paints to each transaction that changes the text, as part of the same edit. */
export function addingPaints(paintsFor: (transaction: Transaction) => Paint[]): Extension {
  return EditorState.transactionFilter.of((transaction) => {
    const paints = transaction.docChanged ? paintsFor(transaction) : [];
    if (paints.length === 0) return transaction;
    return [
      transaction,
      { effects: paints.map((paint) => paintEffect.of(paint)), sequential: true },
    ];
  });
}

/** The runs of an attribute, clipped to a range, in order. */
export function runsIn<Value>(
  state: EditorState,
  attribute: TextAttribute<Value>,
  range: { from: number; to: number },
): AttributeRun<Value>[] {
  const runs: { from: number; to: number; value: Value }[] = [];
  const cursor = state.field(attributeField).get(attribute)?.iter(range.from);
  while (cursor?.value && cursor.from < range.to) {
    const [from, to] = [Math.max(cursor.from, range.from), Math.min(cursor.to, range.to)];
    const value = cursor.value.value as Value;
    const last = runs.at(-1);
    if (last?.to === from && last.value === value) last.to = to;
    else if (from < to) runs.push({ from, to, value });
    cursor.next();
  }
  return runs;
}

/** The paints that give a range's attributes to the same text at another position. */
export function movedPaints(
  state: EditorState,
  range: { from: number; to: number },
  position: number,
): Paint[] {
  const shift = position - range.from;
  return [...state.field(attributeField).keys()].flatMap((attribute) =>
    runsIn(state, attribute, range).map(({ from, to, value }) => ({
      attribute,
      from: from + shift,
      to: to + shift,
      value,
    })),
  );
}

/** Whether any character has a value of the attribute. It takes constant time. */
export function hasRuns(state: EditorState, attribute: TextAttribute<unknown>): boolean {
  return Boolean(state.field(attributeField).get(attribute)?.iter().value);
}

/** The paints that put back what a transaction deletes or paints over, once its text is undone. */
export function restoringPaints(transaction: Transaction): Paint[] {
  const { startState, changes } = transaction;
  const paints: Paint[] = [];
  const restore = (attribute: TextAttribute<unknown>, from: number, to: number): void => {
    for (const run of runsIn(startState, attribute, { from, to }))
      paints.push({ ...run, attribute });
  };
  for (const attribute of startState.field(attributeField).keys()) {
    changes.iterChangedRanges((from, to) => restore(attribute, from, to));
  }
  const back = changes.invertedDesc;
  const covered = new Map<TextAttribute<unknown>, TextRange[]>();
  for (const paint of paintsOf(transaction)) {
    const [from, to] = [back.mapPos(paint.from, -1), back.mapPos(paint.to, 1)];
    if (from === to) continue;
    if (!covered.has(paint.attribute)) covered.set(paint.attribute, []);
    covered.get(paint.attribute)?.push({ from, to });
  }
  // An inverse has paints that overlap, and is inverted in turn: each round would double them.
  for (const [attribute, ranges] of covered) {
    for (const { from, to } of joinTouching(ranges)) {
      paints.push({ attribute, from, to, value: null });
      restore(attribute, from, to);
    }
  }
  return paints;
}

function toRange({ from, to, value }: AttributeRun<unknown>): ReturnType<Carried['range']> {
  return new Carried(value).range(from, to);
}

/** Groups consecutive paints that give one attribute values, from left to right. */
function batchesOf(paints: readonly Paint[]): [TextAttribute<unknown>, Paint[]][] {
  const batches: [TextAttribute<unknown>, Paint[]][] = [];
  for (const paint of paints) {
    if (paint.from === paint.to) continue;
    const batch = batches.at(-1)?.[1];
    const last = batch?.at(-1);
    const follows = last?.attribute === paint.attribute && last.to <= paint.from;
    if (follows && last.value !== null && paint.value !== null) batch?.push(paint);
    else batches.push([paint.attribute, [paint]]);
  }
  return batches;
}

/** Undo can put a million runs back on bare text, and one at a time that takes quadratic time. */
function paintedAll(runs: RangeSet<Carried>, batch: readonly Paint[]): RangeSet<Carried> {
  let isBare = batch.length > 1;
  for (const paint of batch) {
    runs.between(paint.from, paint.to, (from, to) => {
      if (from < paint.to && to > paint.from) isBare = false;
    });
  }
  return isBare ? runs.update({ add: batch.map(toRange) }) : batch.reduce(painted, runs);
}

function painted(runs: RangeSet<Carried>, paint: AttributeRun<unknown>): RangeSet<Carried> {
  if (paint.from === paint.to) return runs;
  let { from, to } = paint;
  const add: ReturnType<Carried['range']>[] = [];
  runs.between(paint.from, paint.to, (runFrom, runTo, carried) => {
    if (carried.value === paint.value) {
      [from, to] = [Math.min(from, runFrom), Math.max(to, runTo)];
      return;
    }
    if (runFrom < paint.from) add.push(carried.range(runFrom, paint.from));
    if (runTo > paint.to) add.push(carried.range(paint.to, runTo));
  });
  if (paint.value !== null) add.push(new Carried(paint.value).range(from, to));
  return runs.update({
    filter: () => false,
    filterFrom: paint.from,
    filterTo: paint.to,
    add,
    sort: true,
  });
}
