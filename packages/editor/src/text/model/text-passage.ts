import { EditorView } from '@codemirror/view';
import type { Passage } from '../../base/passage.js';
import type { TextRange } from '../../base/text-range.js';
import type { TextEditor } from './text-editor.js';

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
