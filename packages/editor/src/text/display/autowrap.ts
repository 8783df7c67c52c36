import { EditorView } from '@codemirror/view';
import { defineMixin, type Mixin } from 'mortise/core';
import { defineSwitch, type Preference } from 'mortise/prefs';
import { TextEditor } from '../model/text-editor.js';
import { ViewOption } from './view-option.js';

/** Whether long lines wrap at the canvas's edge. */
export const wrapLines: Preference<boolean> = defineSwitch({
  name: 'text:wrap-lines',
  panel: 'Editing',
  label: 'Wrap long lines',
  default: false,
});

/** Whether a row that goes on in the next ends with a mark. */
export const showWrapMarks: Preference<boolean> = defineSwitch({
  name: 'text:show-wrap-marks',
  panel: 'Editing',
  label: 'Mark wrapped lines',
  default: false,
});

/** A dash at the end of each of a line's rows but the last. */
const wrapMarks = /* @__PURE__ */ EditorView.theme({
  '.cm-lineWrapping > .cm-line': { position: 'relative', paddingInlineEnd: '20px' },
  '.cm-lineWrapping > .cm-line::after': {
    content: '""',
    position: 'absolute',
    insetBlock: '0 1lh',
    insetInlineEnd: '6px',
    width: '8px',
    background:
      'linear-gradient(transparent 47%, var(--_muted) 0 55%, transparent 0) 0 0 / 100% 1lh',
  },
});

/** A text whose lines can wrap. */
export interface Autowrap {
  /** Whether they do. It follows the preference `wrapLines` until it is set. */
  isWrapping: boolean;
  /** Whether wrapped rows are marked. It follows the preference `showWrapMarks` until it is set. */
  hasWrapMarks: boolean;
}

/** `text:autowrap`: wrapping at the canvas's edge. */
export const Autowrap: Mixin<TextEditor, Autowrap> = defineMixin(
  { id: 'text:autowrap', requires: [TextEditor] },
  (Base) =>
    class extends Base implements Autowrap {
      readonly #option = new ViewOption(this, {
        command: 'toggle-wrap',
        label: 'Wrap Lines',
        preference: wrapLines,
        extension: EditorView.lineWrapping,
      });

      readonly #marks = new ViewOption(this, {
        command: 'toggle-wrap-marks',
        label: 'Wrap Marks',
        preference: showWrapMarks,
        extension: wrapMarks,
      });

      get hasWrapMarks(): boolean {
        return this.#marks.isOn;
      }

      set hasWrapMarks(isOn: boolean) {
        this.#marks.isOn = isOn;
      }

      get isWrapping(): boolean {
        return this.#option.isOn;
      }

      set isWrapping(isOn: boolean) {
        this.#option.isOn = isOn;
      }
    },
);
