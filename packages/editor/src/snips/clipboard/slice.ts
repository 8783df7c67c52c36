import { isRecord, type Clipping, type Json } from 'mortise/core';
import type { TextRange } from '../../base/text-range.js';
import { CLIPPING_VERSION } from './version.js';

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
export function flatTextOf({ text, runs }: TextSlice): string {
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
