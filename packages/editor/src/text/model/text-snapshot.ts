import { Text, type EditorState } from '@codemirror/state';
import { DEFAULT_TEXT_FORMAT, isRecord, type Json } from 'mortise/core';
import type { Captured, Snapshot } from '../../base/storable.js';
import { unreadable } from '../../documents/format/snapshots.js';
import { attributeField, runsIn, type Paint, type TextAttribute } from './attributes.js';
import { keptRuns } from './kept-values.js';
import { readPaint } from './text-change.js';
import type { TextDocument } from './text-content.js';
import { formatField, formatToJSON, readFormat } from './text-format.js';

const VERSION = 1;
/** JSON spends at most six bytes on a character. */
const PART_LENGTH = 32_768;
const MAX_RUNS_SIZE = 60_000;

type Kept = Paint & { readonly captured: Captured };
type Runs = Map<TextAttribute<unknown>, { from: number; to: number; value: unknown }[]>;

/** A header, then stretches of text, each with its own runs so that any prefix is sound. */
export function snapshotOf(state: EditorState): Snapshot {
  const kept: Kept[] = keptRuns(state).map((run) => ({
    ...run,
    captured: run.attribute.keeper?.capture(run.value) as Captured,
  }));
  const size = kept.reduce((sum, { captured }) => sum + captured.size, state.doc.length);
  return { size, parts: { [Symbol.iterator]: () => partsOf(state, kept) } };
}

function* partsOf(state: EditorState, kept: readonly Kept[]): Generator<Json> {
  yield { version: VERSION, format: formatToJSON(state.field(formatField)) };
  const { doc } = state;
  let length = PART_LENGTH;
  let written = 0;
  for (let from = 0; from < doc.length;) {
    const batch = nextBatch(kept, written, from + length);
    let to = Math.min(from + length, doc.length, kept[written + batch.length]?.from ?? Infinity);
    if (to < doc.length && /[\uD800-\uDBFF]/.test(doc.sliceString(to - 1, to))) to++;
    const runs = runsToJSON(state, from, to);
    if (length > 1 && JSON.stringify(runs).length > MAX_RUNS_SIZE) {
      length /= 2;
      continue;
    }
    for (const run of batch)
      runs.push([run.attribute.name, run.from, run.to, run.captured.toJSON()]);
    written += batch.length;
    yield { text: doc.sliceString(from, to), runs };
    from = to;
    length = Math.min(length * 2, PART_LENGTH);
  }
}

/** The snips from `first` that lie before `end` and fit one part. One always fits. */
function nextBatch(kept: readonly Kept[], first: number, end: number): Kept[] {
  const batch: Kept[] = [];
  let size = 0;
  for (let next = kept[first]; next && next.from < end; next = kept[first + batch.length]) {
    size += next.captured.size;
    if (batch.length > 0 && size > MAX_RUNS_SIZE) break;
    batch.push(next);
  }
  return batch;
}

/** A run that began in an earlier part has no value: it lengthens the one already read. */
function runsToJSON(state: EditorState, from: number, to: number): Json[] {
  const plain = [...state.field(attributeField).keys()].filter(({ keeper }) => !keeper);
  return plain.flatMap((attribute) =>
    runsIn(state, attribute, { from: Math.max(0, from - 1), to })
      .filter((run) => run.to > from)
      .map((run) =>
        run.from < from
          ? [attribute.name, from, run.to]
          : [attribute.name, run.from, run.to, attribute.toJSON(run.value)],
      ),
  );
}

/** Reads the parts of a snapshot, or the first few of them. */
export function readSnapshot(
  parts: Iterable<Json>,
  attributes: ReadonlyMap<string, TextAttribute<unknown>>,
): TextDocument {
  let format;
  const lines = [''];
  let length = 0;
  const runs: Runs = new Map();
  try {
    for (const part of parts) {
      if (!isRecord(part)) throw new TypeError('a part is not an object');
      if (!format) {
        if (part.version !== VERSION) throw new TypeError(`it is not of version ${VERSION}`);
        format = readFormat(part.format);
        continue;
      }
      if (typeof part.text !== 'string' || !Array.isArray(part.runs)) {
        throw new TypeError('a part lacks its text or its runs');
      }
      for (const [index, line] of part.text.split('\n').entries()) {
        lines.push(index === 0 ? `${lines.pop()}${line}` : line);
      }
      length += part.text.length;
      for (const json of part.runs) addRun(runs, readPaint(json, length, attributes));
    }
  } catch (cause) {
    throw unreadable('text snapshot', cause);
  }
  return { doc: Text.of(lines), format: format ?? DEFAULT_TEXT_FORMAT, runs };
}

function addRun(runs: Runs, { attribute, from, to, value }: ReturnType<typeof readPaint>): void {
  const list = runs.get(attribute) ?? [];
  runs.set(attribute, list);
  const last = list.at(-1);
  if (value === null && last?.to === from) last.to = to;
  else if (value !== null && from < to && from >= (last?.to ?? 0)) list.push({ from, to, value });
  else throw new RangeError(`the run from ${from} to ${to} is out of order`);
}
