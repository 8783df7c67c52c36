import { Text } from '@codemirror/state';
import type { Editor } from '../base/editor.js';
import type { Passage } from '../base/passage.js';
import type { TextRange } from '../base/text-range.js';
import { textOf, type Snip } from './snip.js';

/** The last hit in each snip's text, which has no selection of its own. */
const found = new WeakMap<Snip, TextRange>();

/** The hits that are marked in each snip's text, and the text that they were found in. */
const marked = new WeakMap<Snip, { text: string; ranges: readonly TextRange[] }>();

/** The hits to mark in a snip's text, with the index of the one last gone to, or else -1. */
export function hitsIn(snip: Snip): { ranges: readonly TextRange[]; current: number } {
  const known = marked.get(snip);
  const ranges = known && known.text === textOf(snip) ? known.ranges : [];
  const last = found.get(snip);
  return {
    ranges,
    current: ranges.findIndex(({ from, to }) => from === last?.from && to === last.to),
  };
}

/** What there is to read in a snip: its own text, and its editor. */
export function passagesOfSnip(
  snip: Snip,
  editor: Editor,
  place: {
    select(snip: Snip): void;
    isSelected(snip: Snip): boolean;
    noteMarks?(snip: Snip, hasAny: boolean): void;
  },
): (Passage | Editor)[] {
  const nested = snip.editor ? [snip.editor] : [];
  const key = snip.textKey;
  const text = key === null ? '' : snip.data[key];
  if (key === null || typeof text !== 'string' || text === '') return nested;
  const passage: Passage = {
    editor,
    offset: null,
    text: Text.of(text.split('\n')),
    getSelection: () => (place.isSelected(snip) ? (found.get(snip) ?? { from: 0, to: 0 }) : null),
    mark(hits) {
      const ranges = hits?.starts.map((from, index) => ({ from, to: hits.ends[index] ?? from }));
      if (ranges) marked.set(snip, { text, ranges });
      else marked.delete(snip);
      place.noteMarks?.(snip, hits !== undefined);
    },
    select(range) {
      found.set(snip, range);
      place.select(snip);
      editor.announceUpdate();
      return true;
    },
    replace(changes) {
      const replaced = changes.reduceRight(
        (rest, { from, to, insert }) => rest.slice(0, from) + insert + rest.slice(to),
        text,
      );
      const end = (changes.at(-1)?.to ?? 0) + replaced.length - text.length;
      found.set(snip, { from: end, to: end });
      return snip.update({ [key]: replaced });
    },
  };
  return [passage, ...nested];
}
