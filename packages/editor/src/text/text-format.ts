import { StateEffect, StateField, type Transaction } from '@codemirror/state';
import { DEFAULT_TEXT_FORMAT, isRecord, type Json, type TextFormat } from 'mortise/core';

/** Carries a new format in a transaction. */
export const formatEffect = /* @__PURE__ */ StateEffect.define<TextFormat>();

/** Holds the format that the text is saved in. */
export const formatField = /* @__PURE__ */ StateField.define<TextFormat>({
  create: () => DEFAULT_TEXT_FORMAT,
  update: (format, transaction) => formatOf(transaction) ?? format,
});

/** The format that a transaction sets, if any. */
export function formatOf(transaction: Transaction): TextFormat | undefined {
  return transaction.effects.findLast((effect) => effect.is(formatEffect))?.value as
    TextFormat | undefined;
}

/** The form that {@link readFormat} reads. */
export function formatToJSON({ encoding, hasBom, lineEnd }: TextFormat): Json {
  return { encoding, hasBom, lineEnd };
}

/** Throws unless `json` is a format. */
export function readFormat(json: unknown): TextFormat {
  if (!isRecord(json)) throw new TypeError('its format is not an object');
  return json as unknown as TextFormat;
}
