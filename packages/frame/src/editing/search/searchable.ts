import { html, nothing, type TemplateResult } from 'lit';
import { defineMixin, type Keymap, type Mixin } from 'mortise/core';
import { Searching, SearchKeymap, TextEditor, type Editor } from 'mortise/editor';
import { BasicFrame } from '../../base/basic-frame.js';
import type { Frame, FrameOptions } from '../../base/frame.js';
import { FindBar } from './find-bar.js';
import { searchCommands } from './search-commands.js';

/** How the find bar opens. */
export interface SearchOptions {
  readonly direction?: 'forward' | 'backward';
  readonly isReplacing?: boolean;
}

/** A frame with a find bar. */
export interface Searchable {
  /** Whether the bar is open. */
  readonly isSearchShown: boolean;
  /** Hook: the editor that is searched. By default the whole document, if its editor has `Searching`. */
  getEditorToSearch(): (Editor & Searching) | null;
  /** Opens the bar and gives it the focus. A short selection becomes the query. */
  showSearch(options?: SearchOptions): void;
  /** Closes the bar, and gives the focus back to the content. Find Next still works. */
  hideSearch(): void;
}

const LONGEST_SEED = 200;

/** `frame:searchable`: a bar that searches as the user types, and replaces. */
export const Searchable: Mixin<Frame & BasicFrame, Searchable> = defineMixin(
  { id: 'frame:searchable', requires: [BasicFrame] },
  (Base) =>
    class extends Base implements Searchable {
      readonly #bar = new FindBar({
        app: this.app,
        getEditor: () => this.#editor,
        isEnabled: (command) => this.commands.describe(command)?.isEnabled ?? false,
        invoke: (command) => {
          if (!this.#editor?.commands.invoke(command)) this.commands.invoke(command);
        },
        search: () => this.#search(),
      });
      /** The editor whose hits are marked, while the bar is open. */
      #editor: (Editor & Searching) | null = null;

      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(searchCommands(this.#bar));
        // The document may live on in another view.
        this.disposables.add(() => this.#attach(null));
      }

      get isSearchShown(): boolean {
        return this.#editor !== null;
      }

      getEditorToSearch(): (Editor & Searching) | null {
        const editor = this.getActiveEditor()?.root;
        return editor instanceof Searching ? editor : null;
      }

      showSearch({ direction = 'forward', isReplacing }: SearchOptions = {}): void {
        const text = this.getEditorToSearch();
        if (!text) throw new Error('This frame has no editor with editor:searching.');
        const bar = this.#bar;
        const selected = shortSelection(text.activeEditor);
        const isSeed = /^[^\n\uFFFC]+$/.test(selected) && text.searchStatus.current === null;
        const seed = bar.query.isRegExp
          ? selected.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
          : selected;
        bar.query = isSeed ? { ...bar.query, text: seed } : (text.searchQuery ?? bar.query);
        bar.direction = direction;
        bar.isReplacing = isReplacing ?? (this.isSearchShown && bar.isReplacing);
        this.#attach(text);
        this.performUpdate();
        if (bar.isReplacing) bar.focusField('replace');
        bar.focusField('find');
      }

      hideSearch(): void {
        this.#attach(null);
        this.focus();
      }

      override getKeymaps(): Keymap[] {
        return [this.app.get(SearchKeymap), ...super.getKeymaps()];
      }

      override wrapArea(area: TemplateResult): TemplateResult {
        return super.wrapArea(html`${area}${this.#editor ? this.#bar : nothing}`);
      }

      override updated(): void {
        super.updated();
        if (!this.#editor) return;
        const text = this.getEditorToSearch();
        if (text && text !== this.#editor) this.#attach(text);
        this.#bar.requestUpdate();
      }

      #attach(text: (Editor & Searching) | null): void {
        if (this.#editor) this.#editor.areHitsMarked = false;
        this.#editor = text;
        if (text) Object.assign(text, { searchQuery: this.#bar.query, areHitsMarked: true });
        this.requestUpdate();
      }

      #search(): void {
        const text = this.#editor;
        if (!text) return;
        const { query, direction } = this.#bar;
        text.searchQuery = query;
        this.app.track(Promise.resolve(text.find({ direction, isIncremental: true })));
      }
    },
);

function shortSelection(editor: Editor): string {
  if (!(editor instanceof TextEditor)) return '';
  const { from, to } = editor.getSelection();
  return to - from > LONGEST_SEED ? '' : editor.getText(from, to);
}
