import { EditorView } from '@codemirror/view';
import { defineMixin, type Mixin } from 'mortise/core';
import { definePreference, defineSwitch, Preferences, type Preference } from 'mortise/prefs';
import { followPreference } from '../../base/follow.js';
import { extensionSlot } from '../model/extension-slot.js';
import { TextEditor, type TextEditorOptions } from '../model/text-editor.js';
import { ViewOption } from './view-option.js';

/** Whether texts with `ColumnGuide` show it. */
export const showColumnGuide: Preference<boolean> = defineSwitch({
  name: 'text:show-column-guide',
  panel: 'Editing',
  label: 'Show a column guide',
  default: true,
});

/** How many characters fit before the column guide. */
export const guideColumn: Preference<number> = definePreference({
  name: 'text:guide-column',
  panel: 'Editing',
  label: 'Column of the guide',
  default: 80,
  validate: (value) => Number.isInteger(value),
  range: { min: 1, max: 1000 },
});

/** A text that can mark a column with a line. */
export interface ColumnGuide {
  /** Whether it does. It follows the preference `showColumnGuide` until it is set. */
  hasColumnGuide: boolean;
}

const guide = /* @__PURE__ */ EditorView.theme({
  '& > .cm-scroller > .cm-content': {
    background:
      'linear-gradient(var(--_hover) 0 0) calc(14px + var(--_guide-column) * 1ch) 0 / 1px 100% no-repeat',
  },
});

/** `text:column-guide`: a line at the column that the preference `guideColumn` gives. */
export const ColumnGuide: Mixin<TextEditor, ColumnGuide> = defineMixin(
  { id: 'text:column-guide', requires: [TextEditor] },
  (Base) =>
    class extends Base implements ColumnGuide {
      readonly #option = new ViewOption(this, {
        command: 'toggle-column-guide',
        label: 'Column Guide',
        preference: showColumnGuide,
        extension: guide,
      });

      constructor(options?: TextEditorOptions) {
        super(options);
        const show = extensionSlot(this);
        const place = (): void => {
          const style = `--_guide-column: ${this.app.get(Preferences).get(guideColumn)}`;
          show(EditorView.editorAttributes.of({ style }));
        };
        followPreference(this, guideColumn, place);
        place();
      }

      get hasColumnGuide(): boolean {
        return this.#option.isOn;
      }

      set hasColumnGuide(isOn: boolean) {
        this.#option.isOn = isOn;
      }
    },
);
