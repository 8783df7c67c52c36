import { UserError } from 'mortise/core';
import { Editor } from '../base/editor.js';
import type { Passage } from '../base/passage.js';
import type { TextRange } from '../base/text-range.js';
import { TextEditor } from '../text/model/text-editor.js';
import { Corpus } from './corpus.js';
import { findHits, SLICE_LENGTH } from './find-hits.js';
import { hitMarks, markHits } from './hit-marks.js';
import type { SearchQuery } from './query.js';
import type { Hits } from './scan-text.js';

/** A search of one version of the document. */
interface Search {
  readonly corpus: Corpus;
  readonly stop: AbortController;
  /** The hits, what kept them from being found, or the search under way. */
  outcome: Hits | UserError | Promise<void>;
}

/** How long typing must pause before a slow search starts again, in milliseconds. */
const PAUSE = 150;

/** The hits of an editor's query, kept up to date while they are marked and otherwise on demand. */
export class HitList {
  readonly #editor: Editor;
  /** The texts that have the extension that draws hits. */
  readonly #equipped = new WeakSet<TextEditor>();
  #marked: ReadonlyMap<Editor | Passage, Hits> = new Map();
  #query: SearchQuery | null = null;
  #search: Search | null = null;
  #isMarked = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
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
    return search?.corpus.version !== this.#editor.contentVersion ||
      search.outcome instanceof Promise
      ? null
      : search.outcome;
  }

  /** The selection, in the terms of the known hits. */
  get selection(): TextRange {
    return this.#search?.corpus.selection ?? { from: 0, to: 0 };
  }

  /** Calls `use` with the hits in the text as it is then. A new query or a problem gives `false`. */
  use(use: (hits: Hits, corpus: Corpus) => boolean): boolean | Promise<boolean> {
    const query = this.#query;
    const search = this.#ensure();
    if (!search) return false;
    const { outcome, corpus } = search;
    if (outcome instanceof Promise)
      return outcome.then(() => query === this.#query && this.use(use));
    return !(outcome instanceof UserError) && use(outcome, corpus);
  }

  #followEdit(): void {
    if (!this.#isMarked || !this.#query) return;
    clearTimeout(this.#timer);
    const isQuick =
      !this.#query.isRegExp && (this.#search?.corpus.doc.length ?? 0) < SLICE_LENGTH / 10;
    if (isQuick) this.#ensure();
    else this.#timer = setTimeout(() => this.#ensure(), PAUSE);
  }

  #ensure(): Search | null {
    const { app, contentVersion, disposables } = this.#editor;
    if (!this.#query || disposables.isDisposed) return null;
    if (this.#search?.corpus.version === contentVersion) return this.#search;
    this.#forget();
    const corpus = new Corpus(this.#editor);
    const search: Search = {
      corpus,
      stop: new AbortController(),
      outcome: Promise.resolve(),
    };
    const finish = (outcome: Hits | UserError): void => {
      search.outcome = outcome instanceof UserError ? outcome : corpus.confine(outcome);
      if (search === this.#search && this.known) this.#mark();
    };
    const fail = (error: unknown): void =>
      finish(
        error instanceof UserError ? error : new UserError('The search failed', { cause: error }),
      );
    this.#search = search;
    try {
      const hits = findHits(corpus.doc, this.#query, { signal: search.stop.signal });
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
    const before = this.#marked;
    this.#marked = (hits && this.#search?.corpus.byText(hits)) ?? new Map();
    for (const text of new Set([...before.keys(), ...this.#marked.keys()])) {
      if (!(text instanceof Editor)) text.mark?.(this.#marked.get(text));
      if (!(text instanceof TextEditor)) continue;
      if (!this.#equipped.has(text)) text.addExtension(hitMarks());
      this.#equipped.add(text);
      text.dispatch({ effects: markHits.of(this.#marked.get(text) ?? null) });
    }
    this.#editor.announceUpdate();
  }

  #forget(): void {
    clearTimeout(this.#timer);
    this.#search?.stop.abort();
    this.#search = null;
  }
}
