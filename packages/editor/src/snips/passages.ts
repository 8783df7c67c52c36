import { Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Editor } from '../base/editor.js';
import type { TextEditor } from '../text/model/text-editor.js';
import type { TextRange } from '../text/model/text-hooks.js';
import type { Snip } from './snip.js';

/** A stretch of a document that a search reads. Its positions count from its own start. */
export interface Passage {
  readonly editor: Editor;
  readonly text: Text;
  /** Where it starts in its editor's text, or `null` for the text of a snip. */
  readonly offset: number | null;
  /** The editor's selection, if that starts here. */
  getSelection(): TextRange | null;
  select(range: TextRange): boolean;
  /** Replaces ranges, which are in order. With `select`, the caret goes after the last. */
  replace(changes: readonly (TextRange & { insert: string })[], select: boolean): boolean;
}

/** The last hit in each snip's text, which has no selection of its own. */
const found = new WeakMap<Snip, TextRange>();

/** A range of a text. */
export function textPassage(editor: TextEditor, { from: offset, to: end }: TextRange): Passage {
  const { doc } = editor.state;
  return {
    editor,
    offset,
    text: end - offset === doc.length ? doc : doc.slice(offset, end),
    getSelection() {
      const { from, to } = editor.getSelection();
      const isHere = from >= offset && (from < end || to === end);
      return isHere && from <= end ? { from: from - offset, to: Math.min(to, end) - offset } : null;
    },
    select: ({ from, to }) =>
      editor.dispatch({
        selection: { anchor: offset + from, head: offset + to },
        effects: EditorView.scrollIntoView(
          offset + to,
          editor.parent ? {} : { yMargin: 60, xMargin: 120 },
        ),
        userEvent: 'select.search',
      }),
    replace(ranges, select) {
      const changes = editor.state.changes(
        ranges.map(({ from, to, insert }) => ({ from: offset + from, to: offset + to, insert })),
      );
      const selection = select
        ? { anchor: changes.mapPos(offset + (ranges.at(-1)?.to ?? 0), 1) }
        : undefined;
      return editor.dispatch({ changes, selection, userEvent: 'input.replace' });
    },
  };
}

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
