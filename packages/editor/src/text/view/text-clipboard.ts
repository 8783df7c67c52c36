import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { attempt } from '../../base/view/attempt.js';
import { clippingIn, putClipping } from '../../base/view/transfers.js';
import { KillRing } from '../../snips/clipboard/kill-ring.js';
import { clipSlice } from '../../snips/clipboard/slice.js';
import { selectedSlice } from '../model/commands/killing.js';
import type { TextEditor } from '../model/text-editor.js';
import { readSlice } from '../model/text-slice.js';

/** Takes over the browser's own cut, copy and paste where there is more to them than plain text. */
export function textClipboard(editor: TextEditor): Extension {
  const copy = (event: ClipboardEvent): boolean => {
    const { state } = editor;
    const selected = selectedSlice(state);
    if (selected.text !== '') editor.app.get(KillRing).add(selected);
    if (editor.isAnchored) editor.isAnchored = false;
    // With nothing selected CodeMirror takes the line, and would lose the snips in it.
    const line = state.doc.lineAt(state.selection.main.head);
    const range = { from: line.from, to: Math.min(state.doc.length, line.to + 1) };
    const slice =
      selected.text === '' && line.text.includes('\uFFFC') ? readSlice(state, [range]) : selected;
    if (slice.runs.length === 0 || !putClipping(event, clipSlice(slice))) return false;
    const cut = slice === selected ? state.replaceSelection('') : { changes: range };
    if (event.type === 'cut')
      editor.dispatch({ ...cut, userEvent: 'delete.cut', scrollIntoView: true });
    return true;
  };
  const paste = ({ clipboardData }: ClipboardEvent): boolean => {
    const { app } = editor;
    const clipping = clippingIn(clipboardData);
    const isPlain =
      clipping.data === undefined && (clipping.text !== '' || !clipping.images?.length);
    if (isPlain && app.get(KillRing).adopt(clipping).runs.length === 0) return false;
    attempt(app, () => editor.insertClipping(clipping));
    return true;
  };
  return EditorView.domEventHandlers({ copy, cut: copy, paste });
}
