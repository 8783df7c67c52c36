import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { KillRing } from '../clipboard/kill-ring.js';
import { selectedSlice } from '../clipboard/killing.js';
import type { TextEditor } from '../text/text-editor.js';

/** Passes the browser's own cut, copy and paste through the kill ring, which keeps the styles. */
export function textClipboard(editor: TextEditor): Extension {
  const remember = (): void => {
    const slice = selectedSlice(editor.state);
    if (slice.text !== '') editor.app.get(KillRing).add(slice);
    if (editor.isAnchored) editor.isAnchored = false;
  };
  return [
    EditorView.domEventObservers({ copy: remember, cut: remember }),
    EditorView.domEventHandlers({
      paste({ clipboardData }) {
        const slice = editor.app.get(KillRing).adopt(clipboardData?.getData('text/plain') ?? '');
        if (slice.runs.length === 0) return false;
        editor.insertSlice(slice, { userEvent: 'input.paste' });
        return true;
      },
    }),
  ];
}
