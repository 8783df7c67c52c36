import { EditorSelection, type EditorState, type TransactionSpec } from '@codemirror/state';
import type { TextRange } from '../../base/text-range.js';
import { flatTextOf, joinSlices, plainSlice, type TextSlice } from '../../snips/clipboard/slice.js';
import { movedPaints, paintEffect, type TextAttribute } from './attributes.js';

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
