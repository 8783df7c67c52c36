import { EditorSelection, type ChangeSet } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { isRecord, type Disposables, type Json } from 'mortise/core';
import { TextChange } from '../model/text-change.js';
import type { TextEditor } from '../model/text-editor.js';

/** Where one view of a text is. The text has one selection, which its views take turns at. */
export class OwnPlace {
  readonly #editor: TextEditor;
  readonly #view: EditorView;
  /** The selection when the focus last left. */
  #parked: EditorSelection | null = null;
  /** The position at the top, kept because a hidden view has none. */
  #top = 0;
  /** How far the view is scrolled past the top of that position's line, and sideways, in pixels. */
  #scroll: { offset?: number; left?: number } = {};

  constructor(editor: TextEditor, view: EditorView, disposables: Disposables) {
    this.#editor = editor;
    this.#view = view;
    view.contentDOM.addEventListener('blur', () => (this.#parked = editor.state.selection));
    const noteTop = (): void => {
      const { scrollTop, scrollLeft, clientHeight } = view.scrollDOM;
      if (clientHeight === 0) return;
      const line = view.lineBlockAtHeight(scrollTop);
      this.#top = line.from;
      const offset = Math.round(scrollTop - line.top);
      this.#scroll = scrollTop || scrollLeft ? { offset, left: Math.round(scrollLeft) } : {};
    };
    view.scrollDOM.addEventListener('scroll', noteTop, { passive: true });
    disposables.add(editor.replaced.listen(() => (this.#parked = null)));
    disposables.add(
      editor.edited.listen(({ editor: edited, change }) => {
        if (edited === editor && change instanceof TextChange) this.#follow(change.changes);
      }),
    );
  }

  /** The selection to go back to, if another view has had the text's since. */
  get waitingSelection(): EditorSelection | null {
    const fits = this.#parked?.ranges.every(({ to }) => to <= this.#editor.length);
    return this.#isWaiting && fits ? this.#parked : null;
  }

  toJSON(): Json {
    const { anchor, head } = (this.waitingSelection ?? this.#editor.state.selection).main;
    return { anchor, head, top: this.#top, ...this.#scroll };
  }

  /** Goes to a place that `toJSON` gave, as nearly as the text allows. The view must be the one in use. */
  restore(json: Json): void {
    if (!isRecord(json)) return;
    const position = (value: unknown): number =>
      Number.isInteger(value) ? Math.max(0, Math.min(value as number, this.#editor.length)) : 0;
    this.#top = position(json.top);
    this.#parked = EditorSelection.single(position(json.anchor), position(json.head));
    const view = this.#view;
    view.dispatch({ selection: this.#parked });
    const { offset = this.#top && view.documentPadding.top, left = 0 } = json;
    this.#scroll = {};
    if (typeof offset !== 'number' || typeof left !== 'number' || !(this.#top || offset || left))
      return;
    this.#scroll = { offset, left };
    // A scroll effect would reach every view. Asking about a height has the lines measured first.
    view.lineBlockAtHeight(0);
    view.scrollDOM.scrollTop = view.lineBlockAt(this.#top).top + offset;
    // The lines that are wide enough may not have been drawn until now.
    if (left !== 0) view.lineBlockAtHeight(0);
    view.scrollDOM.scrollLeft = left;
  }

  #follow(changes: ChangeSet): void {
    // A view that was left in the midst of an edit sequence is ahead of that sequence's changes.
    const isBehind =
      this.#parked?.ranges.every(({ to }) => to <= changes.length) && this.#isWaiting;
    this.#parked &&= isBehind ? this.#parked.map(changes) : this.#editor.state.selection;
  }

  get #isWaiting(): boolean {
    return this.#parked !== null && this.#editor.view !== this.#view;
  }
}
