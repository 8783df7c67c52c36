import {
  Compartment,
  EditorState,
  type EditorSelection,
  type Extension,
  type Text,
  Transaction,
} from '@codemirror/state';
import { DEFAULT_TEXT_FORMAT, type Json, type Removal, type TextFormat } from 'mortise/core';
import type { EditorContent, SelectionStorage } from '../../base/edit.js';
import type { Shifting } from '../../base/shift.js';
import type { Direction } from '../../base/step.js';
import { initialRuns, type RunsByAttribute, type TextAttribute } from './attributes.js';
import { documentHistoryField, type Depth } from './history-field.js';
import { prepareKeepers, prepareKeepersFor } from './kept-values.js';
import { lastPaste } from './last-paste.js';
import { nearestPosition } from './nearest-position.js';
import { remake } from './remake.js';
import { selectionWithin, textSelectionStorage } from './selection-storage.js';
import { readTextDelta, TextChange } from './text-change.js';
import { formatField, oddLineEnd, oddSpelling } from './text-format.js';
import { textShifting } from './text-shift.js';
import { typingModes } from './typing-modes.js';
import type { ViewQueue } from './view-queue.js';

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
  readonly shifting: Shifting = textShifting(this.attributes);
  readonly views = new Set<ViewQueue>();
  /** The view that last had the focus. */
  viewInUse: ViewQueue | null = null;
  readonly #configuration = new Compartment();
  readonly #extensions = new Set<{ extension: Extension }>();
  readonly #historyField: Extension;
  #isLocked = false;
  /** Mixins add their extensions one by one, so the state is configured only when next needed. */
  #isConfigured = true;
  #state: EditorState;

  constructor(text: string, depth: Depth) {
    this.#historyField = documentHistoryField(depth);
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
    // A hook may have moved the selection since the transaction was made, but never the text.
    const current =
      transaction.startState === this.#state ? transaction : remake(transaction, this.#state);
    this.#state = current.state;
    for (const view of this.views) view.push(current, this.views.size > 1);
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
    return this.prepareTransaction(this.#transactionOf(change));
  }

  /** Extensions may invert a change otherwise each time, and unrecorded edits alter what it removes. */
  renewChange(
    change: TextChange,
    direction: Direction,
  ): { change: TextChange; commit: () => void } {
    const transaction = this.#transactionOf(change, direction);
    const renewed = TextChange.made(transaction, change.delta.effects);
    return { change: renewed, commit: this.prepareTransaction(transaction) };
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
    const delta = readTextDelta(json, this.state.doc.length, this.attributes);
    const change = TextChange.made(this.#transactionOf(TextChange.oneWay(delta)));
    if (change.isEffectOnly)
      throw new Error('This text change cannot be read: it changes nothing.');
    return change;
  }

  captureSelection(): EditorSelection {
    return this.#state.selection;
  }

  restoreSelection(captured: unknown, scrollIntoView = true): void {
    const { state } = this;
    const selection = selectionWithin(captured as EditorSelection, state.doc.length);
    // This is no move for `undoSelection` to take back.
    const annotations = Transaction.addToHistory.of(false);
    this.commit(state.update({ selection, scrollIntoView, annotations, filter: false }));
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

  #transactionOf(change: TextChange, userEvent?: string): Transaction {
    const { state } = this;
    if (change.changes.length !== state.doc.length) {
      throw new RangeError(
        `That change is for a text of length ${change.changes.length}, not ${state.doc.length}.`,
      );
    }
    return state.update({ ...change.toSpec(), userEvent });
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
      this.#historyField,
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
