import { Text } from '@codemirror/state';
import type { Editor } from '../base/editor.js';
import type { Passage } from '../base/passage.js';
import type { TextRange } from '../base/text-range.js';
import type { Snip } from './snip.js';

/** The last hit in each snip's text, which has no selection of its own. */
const found = new WeakMap<Snip, TextRange>();

/** What there is to read in a snip: its own text, and its editor. */
export function passagesOfSnip(
  snip: Snip,
  editor: Editor,
  place: { select(snip: Snip): void; isSelected(snip: Snip): boolean },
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
