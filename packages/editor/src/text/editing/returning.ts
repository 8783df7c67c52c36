import { defineMixin, Keymap, type Mixin, type ServiceKey } from 'mortise/core';
import { Keymapped } from '../../base/keymapped.js';
import { TextEditor, type TextEditorOptions } from '../model/text-editor.js';

/** A text in which Enter does something other than start a line. Shift+Enter still does that. */
export interface Returning {
  /** Hook: Enter was pressed. Returning `false` lets it start a line after all. */
  onReturn(): unknown;
}

const ReturnKeymap: ServiceKey<Keymap> = {
  create: (app) => new Keymap({ app, isStock: true, bindings: { Enter: 'return' } }),
};

/** `text:return`: an action for the Enter key. */
export const Returning: Mixin<TextEditor & Keymapped, Returning> = defineMixin(
  { id: 'text:return', requires: [TextEditor, Keymapped] },
  (Base) =>
    class extends Base implements Returning {
      constructor(options?: TextEditorOptions) {
        super(options);
        this.commands.add({ return: { run: () => this.onReturn() } });
      }

      onReturn(): unknown {
        return true;
      }

      override getKeymaps(): Keymap[] {
        return [this.app.get(ReturnKeymap), ...super.getKeymaps()];
      }
    },
);
