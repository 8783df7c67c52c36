import type { Transaction } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { Composition } from '../model/composition.js';
import type { TextEditor } from '../model/text-editor.js';

/** How often to look for an end that no event told of, in milliseconds. */
const CHECK_INTERVAL = 50;

/** Passes a view's transactions to its text, and tells the text's compositions when they end. */
export class TextInput {
  readonly #editor: TextEditor;
  readonly #view: EditorView;
  #composition: Composition | null = null;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(editor: TextEditor, view: EditorView) {
    this.#editor = editor;
    this.#view = view;
    // On Android, CodeMirror reads the result only a frame after the event.
    if (navigator.userAgent.includes('Android')) return;
    view.contentDOM.addEventListener('compositionend', () => queueMicrotask(() => this.#check()));
  }

  /** Returns `false` if the transaction was refused. */
  dispatch(transaction: Transaction): boolean {
    // Vim gives its edits the same event, with no input method at work.
    const isComposing = this.#composition !== null || this.#view.compositionStarted;
    if (!isComposing || !transaction.isUserEvent('input.type.compose')) {
      return this.#editor.dispatch(transaction);
    }
    // An EditContext sends the element no event, and Safari sometimes forgets to.
    this.#timer ??= setInterval(() => this.#check(), CHECK_INTERVAL);
    this.#composition ??= new Composition(this.#editor);
    return this.#composition.enter(transaction);
  }

  /** The view is going. A text that is being closed must not be edited, so hooks get no second turn. */
  abandon(): void {
    this.#take()?.dispose();
  }

  #take(): Composition | null {
    const composition = this.#composition;
    clearInterval(this.#timer);
    [this.#composition, this.#timer] = [null, undefined];
    return composition;
  }

  #check(): void {
    if (!this.#view.compositionStarted) this.#take()?.end();
  }
}
