import { defineMixin, UserError, type CommandTable, type Keymap, type Mixin } from 'mortise/core';
import { Editor, type EditorOptions } from '../base/editor.js';
import { Keymapped } from '../base/keymapped.js';
import type { TextRange } from '../base/text-range.js';
import { countBefore } from './find-hits.js';
import { HitList } from './hit-list.js';
import type { SearchQuery } from './query.js';
import { indexOf, replaceHits } from './replace-hits.js';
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
  /** Lets the selected hit be found again, so that it can grow while the query is typed. */
  readonly isIncremental?: boolean;
}

/** An editor that can be searched, with those nested in it. A result is a promise if the search is slow, or for a pattern. */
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

/** The commands that go through the hits. */
export const searchCommands: CommandTable<Searching> = {
  'find-again': {
    label: 'Find Next',
    isInherited: true,
    isEnabled: hasQuery,
    run: (editor) => editor.find(),
  },
  'find-previous': {
    label: 'Find Previous',
    isInherited: true,
    isEnabled: hasQuery,
    run: (editor) => editor.find({ direction: 'backward' }),
  },
};

/** `editor:searching`: finding, marking and replacing. */
export const Searching: Mixin<Editor & Keymapped, Searching> = defineMixin(
  { id: 'editor:searching', requires: [Editor, Keymapped] },
  (Base) =>
    class extends Base implements Searching {
      readonly #hits = new HitList(this);

      constructor(options?: EditorOptions) {
        super(options);
        this.commands.add(searchCommands);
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
        if (known instanceof UserError)
          return { count: 0, current: null, problem: this.app.translate(known.wording) };
        const index = known && indexOf(known, this.#hits.selection);
        return {
          count: known?.starts.length ?? null,
          current: index === null ? null : index + 1,
          problem: null,
        };
      }

      find(options: FindOptions = {}): boolean | Promise<boolean> {
        return this.#hits.use((hits, corpus) => {
          const found = corpus.locate(hits, nextIndex(hits, corpus.selection, options));
          found?.passage.editor.activate();
          return found?.passage.select(found) ?? false;
        });
      }

      replaceHit(text: string): boolean | Promise<boolean> {
        const count = replaceHits(this, { query: this.searchQuery, text, isSelectedOnly: true });
        return count instanceof Promise ? count.then(Boolean) : count > 0;
      }

      replaceAll(text: string): number | Promise<number> {
        return replaceHits(this, { query: this.searchQuery, text, isSelectedOnly: false });
      }

      override getKeymaps(): Keymap[] {
        return [this.app.get(SearchKeymap), ...super.getKeymaps()];
      }
    },
);

function nextIndex(
  hits: Hits,
  selection: TextRange,
  { direction, isIncremental }: FindOptions,
): number {
  const { length } = hits.starts;
  const { from, to } = selection;
  const selected = isIncremental ? null : indexOf(hits, selection);
  const stays = isIncremental && from < to && hits.starts[countBefore(hits.starts, from)] === from;
  const index =
    direction === 'backward' && !stays
      ? (selected ?? countBefore(hits.ends, (isIncremental ? to : from) + 1)) - 1
      : selected === null
        ? countBefore(hits.starts, isIncremental ? from : to)
        : selected + 1;
  return (index + length) % length;
}
