import { highlightActiveLine, highlightActiveLineGutter, lineNumbers } from '@codemirror/view';
import type { TextEditor } from 'mortise/editor';
import { StandardTextFrame } from 'mortise/frame';
import { TestRecording } from './test-recording.js';

/** The demo's window: the standard stack, dressed for source code. */
export class DemoFrame extends TestRecording(StandardTextFrame) {
  override createEditor(): TextEditor {
    const editor = super.createEditor();
    editor.addExtension([lineNumbers(), highlightActiveLine(), highlightActiveLineGutter()]);
    return editor;
  }
}
