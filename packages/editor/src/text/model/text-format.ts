import { StateEffect, StateField, type EditorState, type Transaction } from '@codemirror/state';
import {
  DEFAULT_TEXT_FORMAT,
  encodeText,
  getEncoding,
  isLineEnd,
  isRecord,
  loadEncodings,
  phrase,
  UnencodableError,
  type Json,
  type LineEnd,
  type TextFormat,
} from 'mortise/core';
import {
  hasRuns,
  paintEffect,
  runsIn,
  type AttributeRun,
  type TextAttribute,
} from './attributes.js';
import type { TextDocument } from './text-content.js';

/** What to change about the way a text is saved. */
export interface FormatConversion {
  readonly encoding?: string;
  /** With a new encoding, it defaults to a mark for UTF-16 and UTF-32, and none for UTF-8. */
  readonly hasBom?: boolean;
  /** Given to every line. */
  readonly lineEnd?: LineEnd;
}

/** Carried by a line end of another kind than the format's. */
export const oddLineEnd: TextAttribute<LineEnd> = {
  name: 'mortise:line-end',
  toJSON: (lineEnd) => lineEnd,
  fromJSON(json) {
    if (isLineEnd(json)) return json;
    throw new TypeError(`${JSON.stringify(json)} is not a line end`);
  },
};

/** Carried by a character whose bytes in the file are not its usual ones. */
export const oddSpelling: TextAttribute<number> = {
  name: 'mortise:spelling',
  toJSON: (spelling) => spelling,
  fromJSON(json) {
    if (typeof json === 'number' && json >>> 0 === json) return json;
    throw new TypeError(`${JSON.stringify(json)} is not a character's bytes`);
  },
};

/** Carries a new format in a transaction. */
export const formatEffect = /* @__PURE__ */ StateEffect.define<TextFormat>();

/** Holds the format that the text is saved in. */
export const formatField = /* @__PURE__ */ StateField.define<TextFormat>({
  create: () => DEFAULT_TEXT_FORMAT,
  update: (format, transaction) => formatOf(transaction) ?? format,
});

/** The format that a transaction sets, if any. */
export function formatOf(transaction: Transaction): TextFormat | undefined {
  return transaction.effects.findLast((effect) => effect.is(formatEffect))?.value;
}

/** The form that {@link readFormat} reads. */
export function formatToJSON({ encoding, hasBom, lineEnd, isGuess }: TextFormat): Json {
  return { encoding, hasBom, lineEnd, ...(isGuess && { isGuess }) };
}

/** Throws unless `json` is a format. */
export function readFormat(json: unknown): TextFormat {
  const { encoding, hasBom, lineEnd, isGuess } = isRecord(json) ? json : {};
  if (typeof encoding !== 'string' || typeof hasBom !== 'boolean' || !isLineEnd(lineEnd)) {
    throw new TypeError('the format needs an encoding, hasBom and a line end');
  }
  const { name } = getEncoding(encoding);
  // A recovered text may be in a rare encoding, and whoever saves it cannot always wait.
  void loadEncodings({ encoding: name });
  return {
    encoding: name,
    hasBom: hasBom && name.startsWith('utf-'),
    lineEnd,
    ...(isGuess === true && { isGuess }),
  };
}

/** Hands a file's oddities to its characters, so that they move with them. */
export function documentOf(text: string, format: TextFormat): TextDocument {
  const runs = new Map<TextAttribute<unknown>, readonly AttributeRun<unknown>[]>();
  const { oddities } = format;
  if (oddities?.text === text)
    runs.set(oddLineEnd, oddities.lineEnds).set(oddSpelling, oddities.spellings);
  return { doc: text, format: readFormat(format), runs };
}

/** A text's bytes, with the oddities that its characters carry. */
export function encodeState(state: EditorState): Uint8Array {
  const text = state.doc.toString();
  const all = { from: 0, to: text.length };
  const lineEnds = runsIn(state, oddLineEnd, all);
  const spellings = runsIn(state, oddSpelling, all);
  return encodeText(text, { ...state.field(formatField), oddities: { text, lineEnds, spellings } });
}

/** The effects that make a conversion: none if it would change nothing. */
export function conversionEffects(
  state: EditorState,
  conversion: FormatConversion,
): StateEffect<unknown>[] {
  const before = state.field(formatField);
  const { name: encoding } = getEncoding(conversion.encoding ?? before.encoding);
  const isRecoded = encoding !== before.encoding;
  const format = readFormat({
    encoding,
    hasBom: conversion.hasBom ?? (isRecoded ? encoding !== 'utf-8' : before.hasBom),
    lineEnd: conversion.lineEnd ?? before.lineEnd,
    isGuess: before.isGuess && !isRecoded,
  });
  if (isRecoded) checkRecodable(state, format);
  const dropped: TextAttribute<unknown>[] = [
    ...(isRecoded ? [oddSpelling] : []),
    ...(conversion.lineEnd ? [oddLineEnd] : []),
  ];
  const paints = dropped
    .filter((attribute) => hasRuns(state, attribute))
    .map((attribute) => paintEffect.of({ attribute, from: 0, to: state.doc.length, value: null }));
  const isSame = !isRecoded && format.hasBom === before.hasBom && format.lineEnd === before.lineEnd;
  return isSame ? paints : [...paints, formatEffect.of(format)];
}

function checkRecodable(state: EditorState, format: TextFormat): void {
  const stray = runsIn(state, oddSpelling, { from: 0, to: state.doc.length }).find(
    ({ from, value }) => value <= 0xff && state.sliceDoc(from, from + 1) === '\uFFFD',
  );
  if (stray) {
    const { number } = state.doc.lineAt(stray.from);
    const { label } = getEncoding(state.field(formatField).encoding);
    throw new UnencodableError(
      phrase`Line ${number} holds a byte that is not ${label}, and converting would lose it. Replace it, or reopen the file with another encoding.`,
      stray.from,
    );
  }
  if (!format.encoding.startsWith('utf-')) encodeText(state.doc.toString(), format);
}
