import { EditorView } from '@codemirror/view';
import { defineMixin, UserError, type CommandTable, type Keymap, type Mixin } from 'mortise/core';
import { Keymapped } from '../mixins/keymapped.js';
import { TextEditor, type TextEditorOptions } from '../text/text-editor.js';
import type { TextRange } from '../text/text-hooks.js';
import { countBefore, findHits } from './find-hits.js';
import { HitList } from './hit-list.js';
import type { SearchQuery } from './query.js';
import type { Hits } from './scan-text.js';
import { SearchKeymap } from './search-keymap.js';

/** How the search stands. */
export interface SearchStatus {
  /** The number of hits, or `null` while it is not known. */
  readonly count: number | null;
  /** Which hit is selected, from 1. */
  readonly current: number | null;
  /** Why there are no hits, such as a bad pattern. */
  readonly problem: string | null;
}

/** Where a search goes. */
export interface FindOptions {
  readonly direction?: 'forward' | 'backward';
  /** Where to start, so that the selected hit can be found again. By default, past the selection. */
  readonly from?: number;
}

/** A text that can be searched. A result is a promise if the search is slow, or for a pattern. */
export interface Searching {
  /** What is looked for. An empty text is no query. */
  searchQuery: SearchQuery | null;
  /** Whether every hit is marked, and counted again after each edit. */
  areHitsMarked: boolean;
  readonly searchStatus: SearchStatus;
  /** Selects the next hit, going round at the end. The result is whether there is one. */
  find(options?: FindOptions): boolean | Promise<boolean>;
  /** Replaces the selection if it is a hit. */
  replaceHit(replacement: string): boolean | Promise<boolean>;
  /** Replaces every hit as one undo step. The result is how many there were, or 0 if refused. */
  replaceAll(replacement: string): number | Promise<number>;
}

const hasQuery = (editor: Searching): boolean => editor.searchQuery !== null;

const commands: CommandTable<Searching> = {
  'find-again': { label: 'Find Next', isEnabled: hasQuery, run: (editor) => editor.find() },
  'find-previous': {
    label: 'Find Previous',
    isEnabled: hasQuery,
    run: (editor) => editor.find({ direction: 'backward' }),
  },
};

/** `text:searching`: finding, marking and replacing. */
export const Searching: Mixin<TextEditor & Keymapped, Searching> = defineMixin(
  { id: 'text:searching', requires: [TextEditor, Keymapped] },
  (Base) =>
    class extends Base implements Searching {
      readonly #hits = new HitList(this);

      constructor(options?: TextEditorOptions) {
        super(options);
        this.commands.add(commands);
      }

      get searchQuery(): SearchQuery | null {
        return this.#hits.query;
      }

      set searchQuery(query: SearchQuery | null) {
        this.#hits.query = query;
      }

      get areHitsMarked(): boolean {
        return this.#hits.isMarked;
      }

      set areHitsMarked(isMarked: boolean) {
        this.#hits.isMarked = isMarked;
      }

      get searchStatus(): SearchStatus {
        const { known } = this.#hits;
        if (known instanceof UserError) return { count: 0, current: null, problem: known.message };
        const index = known && indexOf(known, this.getSelection());
        return {
          count: known?.starts.length ?? null,
          current: index === null ? null : index + 1,
          problem: null,
        };
      }

      find(options: FindOptions = {}): boolean | Promise<boolean> {
        return this.#hits.use((hits) => {
          const index = nextIndex(hits, this.getSelection(), options);
          const [anchor, head] = [hits.starts[index], hits.ends[index]];
          if (anchor === undefined || head === undefined) return false;
          const effects = EditorView.scrollIntoView(head, { yMargin: 60, xMargin: 120 });
          return this.dispatch({
            selection: { anchor, head },
            effects,
            userEvent: 'select.search',
          });
        });
      }

      replaceHit(replacement: string): boolean | Promise<boolean> {
        const count = replace(this, replacement, this.getSelection());
        return count instanceof Promise ? count.then(Boolean) : count > 0;
      }

      replaceAll(replacement: string): number | Promise<number> {
        return replace(this, replacement, null);
      }

      override getKeymaps(): Keymap[] {
        return [this.app.get(SearchKeymap), ...super.getKeymaps()];
      }
    },
);

function indexOf({ starts, ends }: Hits, { from, to }: TextRange): number | null {
  const index = countBefore(starts, from);
  return starts[index] === from && ends[index] === to ? index : null;
}

function nextIndex(hits: Hits, selection: TextRange, { direction, from }: FindOptions): number {
  const { length } = hits.starts;
  const selected = from === undefined ? indexOf(hits, selection) : null;
  const index =
    direction === 'backward'
      ? (selected ?? countBefore(hits.ends, (from ?? selection.from) + 1)) - 1
      : selected === null
        ? countBefore(hits.starts, from ?? selection.to)
        : selected + 1;
  return (index + length) % length;
}

/** Replaces every hit, or `only` the one in a range. A problem with the query is a `UserError`. */
function replace(
  editor: TextEditor & Searching,
  text: string,
  only: TextRange | null,
): number | Promise<number> {
  const { searchQuery: query, state } = editor;
  if (!query || editor.isLocked) return 0;
  const apply = (hits: Hits): number => {
    if (editor.state.doc !== state.doc) {
      throw new UserError('The text changed during the search, so nothing was replaced.');
    }
    const indexes = only
      ? [indexOf(hits, only)].filter((index) => index !== null)
      : [...hits.starts.keys()];
    const changes = state.changes(
      indexes.map((index) => ({
        from: hits.starts[index] ?? 0,
        to: hits.ends[index],
        insert: hits.replacements[index] ?? text,
      })),
    );
    const selection = only ? { anchor: changes.mapPos(only.to, 1) } : undefined;
    const isDone =
      indexes.length > 0 && editor.dispatch({ changes, selection, userEvent: 'input.replace' });
    return isDone ? indexes.length : 0;
  };
  const template = query.isRegExp ? text : undefined;
  const hits = findHits(state.doc, query, { signal: new AbortController().signal, template });
  return hits instanceof Promise ? hits.then(apply) : apply(hits);
}
