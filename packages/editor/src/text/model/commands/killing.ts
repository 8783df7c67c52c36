import type { EditorSelection, EditorState, SelectionRange } from '@codemirror/state';
import type { TextRange } from '../../../base/text-range.js';
import { KillRing } from '../../../snips/clipboard/kill-ring.js';
import { joinSlices, type TextSlice } from '../../../snips/clipboard/slice.js';
import type { TextEditor } from '../text-editor.js';
import { readSlice } from '../text-slice.js';

/** The entry that each kill made, by the selection that it left. Any move makes a new selection. */
const streaks = new WeakMap<EditorSelection, TextSlice>();

/** The selected text, a line for each range. */
export function selectedSlice(state: EditorState): TextSlice {
  return readSlice(
    state,
    state.selection.ranges.filter((range) => !range.empty),
  );
}

/** Puts a slice in the ring and on the system's clipboard, alone or joined to the latest entry. */
export function keep(editor: TextEditor, slice: TextSlice, join: 'before' | 'after' | null): void {
  const ring = editor.app.get(KillRing);
  const [latest] = ring.entries;
  if (!latest || !join) ring.add(slice);
  else
    ring.add(joinSlices(join === 'after' ? [latest, slice] : [slice, latest]), { replace: true });
  ring.publish();
}

/** Deletes a range for each selected one, and keeps the text. Kills in a row make one entry. */
export function kill(
  editor: TextEditor,
  rangeFor: (selected: SelectionRange) => TextRange,
  options: { append?: boolean } = {},
): boolean {
  const { state } = editor;
  const changes = state.changes(
    state.selection.ranges.map(rangeFor).map(({ from, to }) => ({ from, to })),
  );
  const ranges: TextRange[] = [];
  changes.iterChangedRanges((from, to) => ranges.push({ from, to }));
  const slice = readSlice(state, ranges);
  if (
    changes.empty ||
    !editor.dispatch({ changes, userEvent: 'delete.cut', scrollIntoView: true })
  ) {
    return false;
  }
  const ring = editor.app.get(KillRing);
  const isStreak = streaks.has(state.selection) && streaks.get(state.selection) === ring.entries[0];
  const isBackward = isStreak && ranges.at(-1)?.to === state.selection.main.head;
  keep(editor, slice, isBackward ? 'before' : isStreak || options.append ? 'after' : null);
  if (ring.entries[0]) streaks.set(editor.state.selection, ring.entries[0]);
  return true;
}
