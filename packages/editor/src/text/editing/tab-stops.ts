import { EditorState, Prec } from '@codemirror/state';
import { defineMixin, type Mixin } from 'mortise/core';
import { definePreference, defineSwitch, Preferences, type Preference } from 'mortise/prefs';
import { followPreference } from '../../base/follow.js';
import { indentation } from '../model/commands/typing-commands.js';
import { extensionSlot } from '../model/extension-slot.js';
import { TextEditor, type TextEditorOptions } from '../model/text-editor.js';

/** How many columns lie between tab stops. */
export const tabWidth: Preference<number> = definePreference<number>({
  name: 'text:tab-width',
  label: 'Tab width',
  panel: 'Indentation',
  default: 4,
  validate: Number.isInteger,
  range: { min: 1, max: 16, step: 1 },
});

/** Whether Tab types spaces in plain text. */
export const indentWithSpaces: Preference<boolean> = defineSwitch({
  name: 'text:indent-with-spaces',
  label: 'Indent plain text with spaces',
  help: 'Code is indented in the way that its file already is.',
  panel: 'Indentation',
  default: false,
});

/** `text:tab-stops`: the width of a tab and what Tab types, as the user prefers them. */
export const TabStops: Mixin<TextEditor, object> = defineMixin(
  { id: 'text:tab-stops', requires: [TextEditor] },
  (Base) =>
    class extends Base {
      readonly #show = extensionSlot(this);

      constructor(options?: TextEditorOptions) {
        super(options);
        for (const preference of [tabWidth, indentWithSpaces]) {
          followPreference(this, preference, () => this.#apply());
        }
        this.#apply();
      }

      #apply(): void {
        const preferences = this.app.get(Preferences);
        const width = preferences.get(tabWidth);
        const unit = preferences.get(indentWithSpaces) ? ' '.repeat(width) : '\t';
        this.#show(Prec.lowest([EditorState.tabSize.of(width), indentation.of(unit)]));
      }
    },
);
