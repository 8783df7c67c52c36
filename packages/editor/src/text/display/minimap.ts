import { defineMixin, type Mixin } from 'mortise/core';
import { defineSwitch, type Preference } from 'mortise/prefs';
import { TextEditor } from '../model/text-editor.js';
import { minimapView } from '../view/minimap-view.js';
import { ViewOption } from './view-option.js';

/** Whether texts with `Minimap` show it. */
export const showMinimap: Preference<boolean> = defineSwitch({
  name: 'text:show-minimap',
  panel: 'Editing',
  label: 'Show a minimap',
  default: true,
});

/** A text whose canvases can show it in miniature at their side. */
export interface Minimap {
  /** Whether they do. It follows the preference `showMinimap` until it is set. */
  hasMinimap: boolean;
}

/** `text:minimap`: a minimap that follows the text, and scrolls it when dragged. */
export const Minimap: Mixin<TextEditor, Minimap> = defineMixin(
  { id: 'text:minimap', requires: [TextEditor] },
  (Base) =>
    class extends Base implements Minimap {
      readonly #option = new ViewOption(this, {
        command: 'toggle-minimap',
        label: 'Minimap',
        preference: showMinimap,
        extension: minimapView(),
      });

      get hasMinimap(): boolean {
        return this.#option.isOn;
      }

      set hasMinimap(isOn: boolean) {
        this.#option.isOn = isOn;
      }
    },
);
