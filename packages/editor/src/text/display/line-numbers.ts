import { highlightActiveLineGutter, lineNumbers } from '@codemirror/view';
import { defineMixin, type Mixin } from 'mortise/core';
import { defineSwitch, type Preference } from 'mortise/prefs';
import { TextEditor } from '../model/text-editor.js';
import { ViewOption } from './view-option.js';

/** Whether texts with `LineNumbers` show them. */
export const showLineNumbers: Preference<boolean> = defineSwitch({
  name: 'text:show-line-numbers',
  panel: 'Editing',
  label: 'Show line numbers',
  default: true,
});

/** A text that can number its lines. */
export interface LineNumbers {
  /** Whether it does. It follows the preference `showLineNumbers` until it is set. */
  hasLineNumbers: boolean;
}

/** `text:line-numbers`: numbers in the margin. */
export const LineNumbers: Mixin<TextEditor, LineNumbers> = defineMixin(
  { id: 'text:line-numbers', requires: [TextEditor] },
  (Base) =>
    class extends Base implements LineNumbers {
      readonly #option = new ViewOption(this, {
        command: 'toggle-line-numbers',
        label: 'Line Numbers',
        preference: showLineNumbers,
        extension: [lineNumbers(), highlightActiveLineGutter()],
      });

      get hasLineNumbers(): boolean {
        return this.#option.isOn;
      }

      set hasLineNumbers(isOn: boolean) {
        this.#option.isOn = isOn;
      }
    },
);
