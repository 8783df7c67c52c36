import { html, nothing, type TemplateResult } from 'lit';
import { defineMixin, type Keymap, type Mixin } from 'mortise/core';
import { Searching, SearchKeymap, type TextEditor } from 'mortise/editor';
import type { Frame, FrameOptions } from '../frame/frame.js';
import { BasicFrame } from '../mixins/basic-frame.js';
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
  /** Hook: the text that is searched. By default the active editor, if it has `Searching`. */
  getTextToSearch(): (TextEditor & Searching) | null;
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
        getText: () => this.#text,
        isEnabled: (command) => this.commands.describe(command)?.isEnabled ?? false,
        invoke: (command) => {
          if (!this.#text?.commands.invoke(command)) this.commands.invoke(command);
        },
        search: () => this.#search(),
      });
      /** The text whose hits are marked, while the bar is open. */
      #text: (TextEditor & Searching) | null = null;

      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(searchCommands(this.#bar));
      }

      get isSearchShown(): boolean {
        return this.#text !== null;
      }

      getTextToSearch(): (TextEditor & Searching) | null {
        const editor = this.getActiveEditor();
        return editor instanceof Searching ? editor : null;
      }

      showSearch({ direction = 'forward', isReplacing }: SearchOptions = {}): void {
        const text = this.getTextToSearch();
        if (!text) throw new Error('This frame has no text with text:searching.');
        const bar = this.#bar;
        const { from, to } = text.getSelection();
        const selected = to - from > LONGEST_SEED ? '' : text.getText(from, to);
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
        return super.wrapArea(html`${area}${this.#text ? this.#bar : nothing}`);
      }

      override updated(): void {
        super.updated();
        if (!this.#text) return;
        const text = this.getTextToSearch();
        if (text && text !== this.#text) this.#attach(text);
        this.#bar.requestUpdate();
      }

      #attach(text: (TextEditor & Searching) | null): void {
        if (this.#text) this.#text.areHitsMarked = false;
        this.#text = text;
        if (text) Object.assign(text, { searchQuery: this.#bar.query, areHitsMarked: true });
        this.requestUpdate();
      }

      /** Starts at the selection's near end, so that a hit grows with the query while it can. */
      #search(): void {
        const text = this.#text;
        if (!text) return;
        const { query, direction } = this.#bar;
        const { from, to } = text.getSelection();
        const growth = Math.max(0, query.text.length - (to - from));
        text.searchQuery = query;
        const start = direction === 'forward' ? from : to + (from < to ? growth : 0);
        this.app.track(Promise.resolve(text.find({ direction, from: start })));
      }
    },
);
