import { EditorView } from '@codemirror/view';
import { defineMixin, type Mixin } from 'mortise/core';
import { defineSwitch, type Preference } from 'mortise/prefs';
import { TextEditor } from '../text/text-editor.js';
import { ViewOption } from './view-option.js';

/** Whether long lines wrap at the canvas's edge. */
export const wrapLines: Preference<boolean> = defineSwitch({
  name: 'text:wrap-lines',
  panel: 'Editing',
  label: 'Wrap long lines',
  default: false,
});

/** A text whose lines can wrap. */
export interface Autowrap {
  /** Whether they do. It follows the preference `wrapLines` until it is set. */
  isWrapping: boolean;
}

/** `editor:autowrap`: wrapping at the canvas's edge. */
export const Autowrap: Mixin<TextEditor, Autowrap> = defineMixin(
  { id: 'editor:autowrap', requires: [TextEditor] },
  (Base) =>
    class extends Base implements Autowrap {
      readonly #option = new ViewOption(this, {
        command: 'toggle-wrap',
        label: 'Wrap Lines',
        preference: wrapLines,
        extension: EditorView.lineWrapping,
      });

      get isWrapping(): boolean {
        return this.#option.isOn;
      }

      set isWrapping(isOn: boolean) {
        this.#option.isOn = isOn;
      }
    },
);
