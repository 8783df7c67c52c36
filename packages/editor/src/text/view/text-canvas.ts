import type { StateEffect, Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { css, type CSSResult } from 'lit';
import { Disposables, type Json, type Removal } from 'mortise/core';
import { FocusClaim } from '../../base/view/focus-claim.js';
import { MortiseElement } from '../../base/view/mortise-element.js';
import type { TextEditor } from '../model/text-editor.js';
import { ViewQueue } from '../model/view-queue.js';
import { OwnPlace } from './own-place.js';
import { TextInput } from './text-input.js';
import { viewSetupFor } from './text-view-setup.js';

const styles = /* @__PURE__ */ css`
  :host {
    display: block;
    min-width: 0;
    min-height: 0;
  }
`;

interface Showing {
  readonly view: EditorView;
  readonly queue: ViewQueue;
  readonly place: OwnPlace;
  readonly disposables: Disposables;
}

/** Shows a text editor. Any number of canvases can show one editor, each with its own place in it. */
export class TextCanvas extends MortiseElement {
  static override readonly tagName: string = 'mortise-text-canvas';

  #editor: TextEditor | null;
  #showing: Showing | null = null;
  #firstDocument: Document | null = null;
  #lastScroll: StateEffect<unknown> | undefined;

  constructor(options: { editor?: TextEditor } = {}) {
    super();
    this.#editor = options.editor ?? null;
  }

  /** The editor on show. */
  get editor(): TextEditor | null {
    return this.#editor;
  }

  set editor(editor: TextEditor | null) {
    if (editor === this.#editor) return;
    this.#hide();
    this.#editor = editor;
    this.#lastScroll = undefined;
    if (this.isConnected) this.#show();
  }

  /** The CodeMirror view, brought up to date, or `null` while the canvas is not in a page. */
  get view(): EditorView | null {
    this.#showing?.queue.flush();
    return this.#showing?.view ?? null;
  }

  /** The selection and how far the text is scrolled, as data. */
  getViewState(): Json {
    return this.#showing?.place.toJSON() ?? null;
  }

  /** Goes back to what `getViewState` gave. The canvas must be in a page. */
  setViewState(state: Json): void {
    if (!this.#showing) return;
    this.#editor?.useView(this.#showing.queue);
    this.#showing.place.restore(state);
  }

  override focus(): void {
    const { view } = this;
    if (!view || !this.#showing) return;
    const selection = this.#showing.place.waitingSelection;
    // A page without the system's focus sends no focus event.
    this.#editor?.useView(this.#showing.queue);
    view.focus();
    if (selection) view.dispatch({ selection });
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.isConnected && !this.#showing) this.#show();
  }

  /** The view lives only while connected: it then never outlives its root or holds the editor. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hide();
  }

  #show(): void {
    const editor = this.#editor;
    if (!editor) return;
    const disposables = new Disposables();
    const root = this.#rootForView(disposables);
    disposables.add(editor.addExtension(viewSetupFor(editor)));
    const dispatchTransactions = (transactions: readonly Transaction[]): void =>
      queue.dispatch(transactions, editor, (transaction) => input.dispatch(transaction));
    const view = new EditorView({
      state: editor.state,
      parent: root,
      root,
      dispatchTransactions,
      scrollTo: this.#lastScroll,
    });
    const queue = new ViewQueue(view);
    const input = new TextInput(editor, view);
    disposables.add(editor.attachView(queue));
    disposables.add(() => input.abandon());
    // Capturing hears of the boxes in it too.
    view.contentDOM.addEventListener('focus', () => editor.useView(queue), { capture: true });
    disposables.add(this.#followLabel(editor, view));
    this.#rememberScroll(view);
    const claim = new FocusClaim(editor, this, () => editor.isUsingView(queue));
    disposables.add(() => claim.release());
    disposables.add(this.#followFocusRequests(editor, view, claim));
    disposables.add(() => {
      if (view.dom.classList.contains('cm-focused')) editor.noteFocus(false);
      view.destroy();
    });
    this.#showing = { view, queue, place: new OwnPlace(editor, view, disposables), disposables };
  }

  /** CodeMirror ties a shadow root to its first document's styles, so another needs a new root. */
  #rootForView(disposables: Disposables): ShadowRoot {
    this.#firstDocument ??= this.ownerDocument;
    if (this.shadowRoot && this.ownerDocument === this.#firstDocument) return this.shadowRoot;
    const host = this.renderRoot.appendChild(this.ownerDocument.createElement('div'));
    host.style.height = '100%';
    disposables.add(() => host.remove());
    return host.attachShadow({ mode: 'open' });
  }

  /** A label is no part of the state, so the view must be told to read it again. */
  #followLabel(editor: TextEditor, view: EditorView): Removal {
    let { label } = editor;
    return editor.updated.listen(() => {
      if (label === editor.label) return;
      ({ label } = editor);
      view.dispatch({});
    });
  }

  #followFocusRequests(editor: TextEditor, view: EditorView, claim: FocusClaim): Removal {
    const answer = (): void => {
      if (this.#showing?.view === view && claim.take()) this.view?.focus();
    };
    // A box appears during an update of the view around it, which must not be disturbed.
    queueMicrotask(answer);
    return editor.updated.listen(answer);
  }

  /** By the time it hears that it has been moved, an element has lost its scroll position. */
  #rememberScroll(view: EditorView): void {
    const remember = (): void => {
      this.#lastScroll = view.scrollSnapshot();
    };
    view.scrollDOM.addEventListener('scroll', remember, { passive: true });
  }

  #hide(): void {
    this.#showing?.disposables.dispose();
    this.#showing = null;
  }
}
