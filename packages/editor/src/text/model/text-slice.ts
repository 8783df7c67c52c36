import { EditorSelection, type EditorState, type TransactionSpec } from '@codemirror/state';
import { isRecord, type Clipping, type Json } from 'mortise/core';
import { movedPaints, paintEffect, type TextAttribute } from './attributes.js';
import type { TextRange } from './text-hooks.js';

/** A copy of some text with its attributes, which belongs to no editor. */
export interface TextSlice {
  readonly text: string;
  readonly runs: readonly (TextRange & {
    readonly attribute: string;
    readonly value: Json;
    /** For a snip: what stands for it in a text that cannot hold it. */
    readonly text?: string;
  })[];
}

/** The version of the data that Mortise puts on a clipboard. */
export const CLIPPING_VERSION = 1;

/** A slice as a clipboard holds it. */
export function clipSlice(slice: TextSlice): Clipping {
  if (slice.runs.length === 0) return { text: slice.text };
  const runs = slice.runs.map((run) => ({ ...run }));
  return {
    text: flatTextOf(slice) || ' ',
    data: { version: CLIPPING_VERSION, slice: { text: slice.text, runs } },
  };
}

/** The slice in a clipping, if it has a sound one. Its attributes check their own values. */
export function readClippedSlice({ data }: Clipping): TextSlice | null {
  const slice = isRecord(data) && data.version === CLIPPING_VERSION ? data.slice : null;
  if (!isRecord(slice) || typeof slice.text !== 'string' || !Array.isArray(slice.runs)) return null;
  const isRun = (run: unknown): boolean =>
    isRecord(run) &&
    typeof run.attribute === 'string' &&
    [run.from, run.to].every(Number.isInteger) &&
    ['undefined', 'string'].includes(typeof run.text);
  return slice.runs.every(isRun) && !slice.text.includes('\r')
    ? (slice as unknown as TextSlice)
    : null;
}

/** A slice's text, with each snip as plain text. */
function flatTextOf({ text, runs }: TextSlice): string {
  const standIns = new Map(
    runs.flatMap((run) => (run.text === undefined ? [] : [[run.from, run.text] as const])),
  );
  return text.replace(
    /\uFFFC/g,
    (character, position: number) => standIns.get(position) ?? character,
  );
}

/** A slice without attributes. */
export function plainSlice(text: string): TextSlice {
  return { text: text.replace(/\r\n?/g, '\n'), runs: [] };
}

/** One slice after another. */
export function joinSlices(slices: readonly TextSlice[], separator = ''): TextSlice {
  let start = 0;
  const runs = slices.flatMap((slice) => {
    const shift = start;
    start += slice.text.length + separator.length;
    return slice.runs.map((run) => ({ ...run, from: run.from + shift, to: run.to + shift }));
  });
  return { text: slices.map(({ text }) => text).join(separator), runs };
}

/** Copies ranges, a line for each. */
export function readSlice(state: EditorState, ranges: readonly TextRange[]): TextSlice {
  const slices = ranges.map((range) => ({
    text: state.sliceDoc(range.from, range.to),
    runs: movedPaints(state, range, 0)
      .filter(({ attribute }) => 'paste' in attribute)
      .map(({ attribute, from, to, value }) => ({
        attribute: attribute.name,
        from,
        to,
        value: attribute.toJSON(value),
        ...(attribute.keeper && { text: attribute.keeper.toText(value) }),
      })),
  }));
  return joinSlices(slices, '\n');
}

/** What puts a slice in a range or in each selected one. With a line for each, it deals them out. */
export function sliceSpec(
  state: EditorState,
  slice: TextSlice,
  options: { range?: TextRange; attributes: ReadonlyMap<string, TextAttribute<unknown>> },
): TransactionSpec {
  if (slice.runs.some((run) => run.text !== undefined && !options.attributes.has(run.attribute))) {
    return sliceSpec(state, plainSlice(flatTextOf(slice)), options);
  }
  const put = (
    { from, to }: TextRange,
    part: TextRange,
  ): Pick<TransactionSpec, 'changes' | 'effects'> => ({
    changes: { from, to, insert: slice.text.slice(part.from, part.to) },
    effects: slice.runs.flatMap((run) => {
      const attribute = options.attributes.get(run.attribute);
      const [start, end] = [Math.max(run.from, part.from), Math.min(run.to, part.to)];
      if (!attribute?.paste || start >= end) return [];
      const shift = from - part.from;
      const value = attribute.paste(run.value);
      return paintEffect.of({ attribute, from: start + shift, to: end + shift, value });
    }),
  });
  const whole = { from: 0, to: slice.text.length };
  if (options.range) return put(options.range, whole);

  const { length } = state.selection.ranges;
  const lines = length > 1 ? [...slice.text.matchAll(/(?<=^|\n)[^\n]*/g)] : [];
  const parts = lines.length === length ? lines : [];
  const spec = state.changeByRange((range) => {
    const line = parts.shift();
    const part = line ? { from: line.index, to: line.index + line[0].length } : whole;
    return { ...put(range, part), range: EditorSelection.cursor(range.from + part.to - part.from) };
  });
  return { ...spec, scrollIntoView: true };
}
