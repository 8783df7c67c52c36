import {
  Compartment,
  EditorState,
  type EditorSelection,
  type Extension,
  type Text,
  type Transaction,
} from '@codemirror/state';
import { DEFAULT_TEXT_FORMAT, type Json, type Removal, type TextFormat } from 'mortise/core';
import type { EditorContent, SelectionStorage } from '../../base/edit.js';
import { initialRuns, type RunsByAttribute, type TextAttribute } from './attributes.js';
import { prepareKeepers, prepareKeepersFor } from './kept-values.js';
import { lastPaste } from './last-paste.js';
import { nearestPosition } from './nearest-position.js';
import { textSelectionStorage } from './selection-storage.js';
import { readTextSpec, TextChange } from './text-change.js';
import { formatField, oddLineEnd, oddSpelling } from './text-format.js';
import { typingModes } from './typing-modes.js';
import { remake, type ViewQueue } from './view-queue.js';

/** All that a text holds. */
export interface TextDocument {
  readonly doc: string | Text;
  readonly format: TextFormat;
  readonly runs?: RunsByAttribute;
}

/** A text's CodeMirror state, with the extensions that configure it and the views that show it. */
export class TextContent implements EditorContent<TextChange> {
  readonly attributes = new Map<string, TextAttribute<unknown>>(
    [oddLineEnd, oddSpelling].map((attribute) => [attribute.name, attribute]),
  );
  readonly selectionStorage: SelectionStorage = textSelectionStorage(this);
  readonly views = new Set<ViewQueue>();
  /** The view that last had the focus. */
  viewInUse: ViewQueue | null = null;
  readonly #configuration = new Compartment();
  readonly #extensions = new Set<{ extension: Extension }>();
  #isLocked = false;
  /** Mixins add their extensions one by one, so the state is configured only when next needed. */
  #isConfigured = true;
  #state: EditorState;

  constructor(text: string) {
    this.#state = this.#createState({ doc: text, format: DEFAULT_TEXT_FORMAT });
  }

  get state(): EditorState {
    this.#configure();
    return this.#state;
  }

  /** The view that last had the focus, or else the first. */
  get currentView(): ViewQueue | undefined {
    const [first] = this.views;
    return this.viewInUse ?? first;
  }

  attachView(view: ViewQueue): Removal {
    this.views.add(view);
    return () => {
      this.views.delete(view);
      if (this.viewInUse === view) this.viewInUse = null;
    };
  }

  addExtension(extension: Extension): Removal {
    const entry = { extension };
    this.#extensions.add(entry);
    this.#isConfigured = false;
    return () => {
      if (this.#extensions.delete(entry)) this.#isConfigured = false;
    };
  }

  /** Moves to the transaction's state. Views follow at the next repaint. */
  commit(transaction: Transaction): void {
    let current = transaction;
    // A hook may have moved the selection since the transaction was made, but never the text.
    if (current.startState !== this.#state) current = remake(current, this.#state);
    // Every view that sees a pointer selection claims the focus, not only the one clicked.
    if (this.views.size > 1 && current.isUserEvent('select.pointer')) {
      current = remake(current, this.#state, { userEvent: 'select' });
    }
    this.#state = current.state;
    for (const view of this.views) view.push(current);
  }

  /** Starts afresh, so that no extension remembers the last document. */
  replace(document: TextDocument, keepSelection = false): void {
    const { doc: before, selection } = this.#state;
    let state = this.#createState(document);
    const tellKeepers = prepareKeepersFor(this.#state, state, this.attributes.values());
    const map = keepSelection ? nearestPosition(before, state.doc) : null;
    if (map) {
      const { anchor, head } = selection.main;
      state = state.update({
        selection: { anchor: map(anchor), head: map(head) },
        filter: false,
      }).state;
    }
    this.#state = state;
    this.#isConfigured = true;
    tellKeepers();
    for (const view of this.views) view.reset(state, map);
  }

  prepare(change: TextChange): () => void {
    const { state } = this;
    if (change.changes.length !== state.doc.length) {
      throw new RangeError(
        `That change is for a text of length ${change.changes.length}, not ${state.doc.length}.`,
      );
    }
    return this.prepareTransaction(state.update(change.toSpec()));
  }

  prepareTransaction(transaction: Transaction): () => void {
    // A transaction computes its state when asked, which this does. An extension that throws must
    // do so now, before the change is in the history.
    const tellKeepers = prepareKeepers(transaction);
    return () => {
      this.commit(transaction);
      tellKeepers();
    };
  }

  readChange(json: Json): TextChange {
    const { state } = this;
    const change = TextChange.of(
      state.update(readTextSpec(json, state.doc.length, this.attributes)),
    );
    if (!change) throw new Error('This text change cannot be read: it changes nothing.');
    return change;
  }

  captureSelection(): EditorSelection {
    return this.#state.selection;
  }

  restoreSelection(selection: unknown): void {
    const spec = { selection: selection as EditorSelection, scrollIntoView: true, filter: false };
    this.commit(this.state.update(spec));
  }

  showLocked(isLocked: boolean): void {
    if (this.#isLocked !== isLocked) this.#isConfigured = false;
    this.#isLocked = isLocked;
  }

  repaint(): void {
    if (this.views.size === 0) return;
    this.#configure();
    for (const view of this.views) view.flush();
  }

  #configure(): void {
    if (this.#isConfigured) return;
    const effects = this.#configuration.reconfigure(this.#currentExtensions());
    this.commit(this.#state.update({ effects }));
    this.#isConfigured = true;
  }

  #createState({ doc, format, runs = new Map() }: TextDocument): EditorState {
    const extensions = [
      initialRuns(runs),
      formatField.init(() => format),
      typingModes,
      lastPaste,
      this.#configuration.of(this.#currentExtensions()),
    ];
    return EditorState.create({ doc, extensions });
  }

  #currentExtensions(): Extension {
    const added = [...this.#extensions].map(({ extension }) => extension);
    // Later mixins override earlier ones, and in CodeMirror the first extension wins.
    return [this.#isLocked ? EditorState.readOnly.of(true) : [], added.reverse()];
  }
}
