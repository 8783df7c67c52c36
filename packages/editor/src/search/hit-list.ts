import type { Text } from '@codemirror/state';
import { UserError } from 'mortise/core';
import type { TextEditor } from '../text/text-editor.js';
import { findHits, SLICE_LENGTH } from './find-hits.js';
import { hitMarks, markHits } from './hit-marks.js';
import type { SearchQuery } from './query.js';
import type { Hits } from './scan-text.js';

/** A search of one version of the text. */
interface Search {
  readonly doc: Text;
  readonly stop: AbortController;
  /** The hits, what kept them from being found, or the search under way. */
  outcome: Hits | UserError | Promise<void>;
}

/** How long typing must pause before a slow search starts again, in milliseconds. */
const PAUSE = 150;

/** The hits of a text's query, kept up to date while they are marked and otherwise on demand. */
export class HitList {
  readonly #editor: TextEditor;
  #query: SearchQuery | null = null;
  #search: Search | null = null;
  #isMarked = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(editor: TextEditor) {
    this.#editor = editor;
    editor.addExtension(hitMarks());
    editor.edited.listen(() =>
      editor.runAfterEditSequence(() => this.#followEdit(), 'mortise:search'),
    );
    editor.replaced.listen(() => this.#mark());
    editor.disposables.add(() => this.#forget());
  }

  get query(): SearchQuery | null {
    return this.#query;
  }

  set query(query: SearchQuery | null) {
    this.#query = query?.text ? { ...query } : null;
    this.#forget();
    this.#mark();
  }

  get isMarked(): boolean {
    return this.#isMarked;
  }

  set isMarked(isMarked: boolean) {
    this.#isMarked = isMarked;
    this.#mark();
  }

  /** The hits in the present text, or their problem; `null` while neither is known. */
  get known(): Hits | UserError | null {
    const search = this.#search;
    return search?.doc !== this.#editor.state.doc || search.outcome instanceof Promise
      ? null
      : search.outcome;
  }

  /** Calls `use` with the hits in the text as it is then. A new query or a problem gives `false`. */
  use(use: (hits: Hits) => boolean): boolean | Promise<boolean> {
    const query = this.#query;
    const outcome = this.#ensure()?.outcome;
    if (outcome instanceof Promise)
      return outcome.then(() => query === this.#query && this.use(use));
    return outcome !== undefined && !(outcome instanceof UserError) && use(outcome);
  }

  #followEdit(): void {
    if (!this.#isMarked || !this.#query) return;
    clearTimeout(this.#timer);
    const isQuick = !this.#query.isRegExp && this.#editor.length < SLICE_LENGTH / 10;
    if (isQuick) this.#ensure();
    else this.#timer = setTimeout(() => this.#ensure(), PAUSE);
  }

  #ensure(): Search | null {
    const { app, state, disposables } = this.#editor;
    if (!this.#query || disposables.isDisposed) return null;
    if (this.#search?.doc === state.doc) return this.#search;
    this.#forget();
    const search: Search = {
      doc: state.doc,
      stop: new AbortController(),
      outcome: Promise.resolve(),
    };
    const finish = (outcome: Hits | UserError): void => {
      search.outcome = outcome;
      if (search === this.#search && this.known) this.#mark();
    };
    const fail = (error: unknown): void =>
      finish(
        error instanceof UserError ? error : new UserError('The search failed', { cause: error }),
      );
    this.#search = search;
    try {
      const hits = findHits(state.doc, this.#query, { signal: search.stop.signal });
      if (hits instanceof Promise) app.track((search.outcome = hits.then(finish, fail)));
      else finish(hits);
    } catch (error) {
      fail(error);
    }
    return search;
  }

  #mark(): void {
    if (this.#isMarked) this.#ensure();
    const { known } = this;
    const hits = this.#isMarked && !(known instanceof UserError) ? known : null;
    this.#editor.dispatch({ effects: markHits.of(hits) });
  }

  #forget(): void {
    clearTimeout(this.#timer);
    this.#search?.stop.abort();
    this.#search = null;
  }
}
