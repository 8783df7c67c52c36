import { defineMixin, type Mixin, type Removal } from 'mortise/core';
import { TextEditor, type TextEditorOptions } from 'mortise/editor';
import { defineSwitch, Preferences, type Preference } from 'mortise/prefs';

/** Whether texts take Vim's keys. */
export const usesVimKeys: Preference<boolean> = defineSwitch({
  name: 'demo:vim-keys',
  panel: 'Editing',
  label: 'Use Vim keys',
  default: false,
});

/** `demo:vim-keys`: a CodeMirror extension that is fetched when the user first asks for it. */
export const VimKeys: Mixin<TextEditor, object> = defineMixin(
  { id: 'demo:vim-keys', requires: [TextEditor] },
  (Base) =>
    class extends Base {
      #removeVim: Removal | null = null;

      constructor(options?: TextEditorOptions) {
        super(options);
        const follow = (): void => {
          this.app.track(this.#followPreference());
        };
        this.disposables.add(this.app.get(Preferences).listen(usesVimKeys, follow));
        follow();
      }

      async #followPreference(): Promise<void> {
        const isWanted = (): boolean => this.app.get(Preferences).get(usesVimKeys);
        const { vimFor } = isWanted() ? await import('./vim.js') : {};
        this.#removeVim?.();
        this.#removeVim = vimFor && isWanted() ? this.addExtension(vimFor(this)) : null;
      }
    },
);
