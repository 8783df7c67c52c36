import type {
  CompletionContext,
  CompletionResult,
  CompletionSource,
} from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { defineMixin, Keymap, type Mixin, type ServiceKey } from 'mortise/core';
import { defineSwitch, Preferences, type Preference } from 'mortise/prefs';
import { followPreference } from '../../base/follow.js';
import { Keymapped } from '../../base/keymapped.js';
import { extensionSlot } from '../model/extension-slot.js';
import { TextEditor, type TextEditorOptions } from '../model/text-editor.js';
import type * as Library from './completion-library.js';

/** Whether completions appear unasked. */
export const completeWhileTyping: Preference<boolean> = defineSwitch({
  name: 'text:complete-while-typing',
  panel: 'Editing',
  label: 'Suggest completions while typing',
  default: false,
});

/** A text that offers to complete the word at the caret. */
export interface Autocompleting {
  /** Hook: a CodeMirror completion source, used beside the mode's. By default, the text's words. */
  getCompletions(context: CompletionContext): ReturnType<CompletionSource>;
}

const CompletionKeymap: ServiceKey<Keymap> = {
  create: (app) =>
    new Keymap({
      app,
      isStock: true,
      schemes: { standard: { 'Ctrl-Space': 'complete-word' }, emacs: { 'Alt-/': 'complete-word' } },
    }),
};

const loadLibrary = (): Promise<typeof Library> => import('./completion-library.js');

const theme = /* @__PURE__ */ EditorView.theme({
  '.cm-tooltip.cm-tooltip-autocomplete': {
    padding: '4px',
    borderRadius: '8px',
    boxShadow: '0 8px 24px light-dark(#1a203026, #0008)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { font: 'var(--_text-font)', maxHeight: '16em' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 8px', borderRadius: '5px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    color: 'inherit',
    background: 'var(--_selection)',
  },
  '.cm-completionMatchedText': { color: 'var(--_accent)', textDecoration: 'none' },
});

/** `text:autocomplete`: a list of completions at the caret, whose code is fetched when first needed. */
export const Autocompleting: Mixin<TextEditor & Keymapped, Autocompleting> = defineMixin(
  { id: 'text:autocomplete', requires: [TextEditor, Keymapped] },
  (Base) =>
    class extends Base implements Autocompleting {
      readonly #show = extensionSlot(this);
      #isConfigured = false;

      constructor(options?: TextEditorOptions) {
        super(options);
        const data = [
          { autocomplete: (context: CompletionContext) => this.getCompletions(context) },
        ];
        this.addExtension([EditorState.languageData.of(() => data), theme]);
        this.commands.add({
          'complete-word': {
            label: 'Complete Word',
            isEnabled: ({ isLocked, view }) => !isLocked && view !== null,
            run: async () => {
              if (!this.#isConfigured) await this.#configure();
              const { startCompletion } = await loadLibrary();
              return this.view !== null && startCompletion(this.view);
            },
          },
        });
        followPreference(this, completeWhileTyping, () => this.app.track(this.#configure()));
        if (this.app.get(Preferences).get(completeWhileTyping)) this.app.track(this.#configure());
      }

      async getCompletions(context: CompletionContext): Promise<CompletionResult | null> {
        return (await loadLibrary()).completeAnyWord(context);
      }

      async #configure(): Promise<void> {
        const { autocompletion } = await loadLibrary();
        const activateOnTyping = this.app.get(Preferences).get(completeWhileTyping);
        // A list that was asked for takes the very next key.
        const interactionDelay = activateOnTyping ? 75 : 0;
        this.#show(autocompletion({ activateOnTyping, interactionDelay, icons: false }));
        this.#isConfigured = true;
      }

      override getKeymaps(): Keymap[] {
        return [this.app.get(CompletionKeymap), ...super.getKeymaps()];
      }
    },
);
