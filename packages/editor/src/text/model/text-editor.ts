import {
  Transaction,
  type EditorState,
  type Extension,
  type TransactionSpec,
} from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import {
  allows,
  decodeText,
  DEFAULT_TEXT_FORMAT,
  UserError,
  type Clipping,
  type Json,
  type Keymap,
  type Removal,
  type TextFormat,
} from 'mortise/core';
import type { Edit } from '../../base/edit.js';
import { Editor, type EditorOptions } from '../../base/editor.js';
import { INSIDE } from '../../base/inside.js';
import type { Passage } from '../../base/passage.js';
import type { Printout } from '../../base/printout.js';
import type { LoadOptions, Snapshot, Storable } from '../../base/storable.js';
import type { TextRange } from '../../base/text-range.js';
import { reusingSnapshots } from '../../documents/format/snapshots.js';
import { KillRing } from '../../snips/clipboard/kill-ring.js';
import type { TextSlice } from '../../snips/clipboard/slice.js';
import {
  hasRuns,
  paintEffect,
  runsIn,
  type AttributeRun,
  type TextAttribute,
} from './attributes.js';
import { textCommands } from './commands/text-commands.js';
import { TextKeymap } from './commands/text-keymap.js';
import { dispatchTransaction } from './dispatch.js';
import { keptRuns } from './kept-values.js';
import type { TextChange } from './text-change.js';
import { isCode } from './is-code.js';
import { TextContent } from './text-content.js';
import {
  conversionEffects,
  documentOf,
  encodeState,
  formatField,
  oddLineEnd,
  type FormatConversion,
} from './text-format.js';
import { deletionsOf, insertionsOf, type TextPiece } from './text-hooks.js';
import { textPassage } from './text-passage.js';
import { readSlice, sliceSpec } from './text-slice.js';
import { readSnapshot, snapshotOf } from './text-snapshot.js';
import { modesField, setModes } from './typing-modes.js';
import type { ViewQueue } from './view-queue.js';
import { scanWord, type WordBreakRequest } from './word-breaks.js';

/** What a {@link TextEditor} is made from. */
export interface TextEditorOptions extends EditorOptions {
  /** The text to start with, which counts as saved. */
  readonly text?: string;
}

/** An editor of text, held as CodeMirror state. It runs without a DOM; a `TextCanvas` shows it. */
export class TextEditor extends Editor<TextChange> implements Storable {
  readonly documentKind: string = 'text';
  readonly #content: TextContent;
  readonly #takeSnapshot: () => Snapshot = reusingSnapshots(this, () => snapshotOf(this.state));

  constructor(options: TextEditorOptions = {}) {
    const content = new TextContent(
      checkText(options.text ?? ''),
      (direction) => this[INSIDE].history.stacks[direction].length,
    );
    super(options, content);
    this.#content = content;
    this.commands.add(textCommands());
  }

  /** The CodeMirror state. With `dispatch`, it lets a CodeMirror state command run on the editor. */
  get state(): EditorState {
    return this.#content.state;
  }

  /** Sends a CodeMirror transaction down the edit path. Returns `false` if it was refused. */
  readonly dispatch = (input: Transaction | TransactionSpec): boolean => {
    const { state } = this;
    const transaction = input instanceof Transaction ? input : state.update(input);
    if (transaction.startState !== state) {
      throw new RangeError('That transaction was made from an outdated state.');
    }
    return dispatchTransaction(this, this.#content, transaction);
  };

  /** Adds a CodeMirror extension, ahead of those added earlier. It shows in every canvas. */
  addExtension(extension: Extension): Removal {
    const remove = this.#content.addExtension(extension);
    const show = (): void => {
      if (this.#content.views.size > 0) this.announceUpdate();
    };
    show();
    return () => {
      remove();
      show();
    };
  }

  /** The CodeMirror view of the canvas in use, or `null` if none shows the text. */
  get view(): EditorView | null {
    return this.#content.currentView?.view ?? null;
  }

  /** The number of positions. A line end is one. */
  get length(): number {
    return this.state.doc.length;
  }

  /** The text, or a part of it, with `\n` line ends. */
  getText(from = 0, to: number = this.length): string {
    this.checkRange({ from, to });
    return this.state.sliceDoc(from, to);
  }

  /** Inserts text at a position, or else in place of the selection. Returns `false` if refused. */
  insert(text: string, position?: number): boolean {
    if (position !== undefined) return this.replace(position, position, text);
    return this.dispatch({ ...this.state.replaceSelection(checkText(text)), scrollIntoView: true });
  }

  /** Deletes a range. Returns `false` if refused. */
  delete(from: number, to: number): boolean {
    return this.replace(from, to, '');
  }

  /** Replaces a range. A caret in it ends up after the new text. Returns `false` if refused. */
  replace(from: number, to: number, text: string): boolean {
    this.checkRange({ from, to });
    const changes = this.state.changes({ from, to, insert: checkText(text) });
    const { selection } = this.state;
    const isCaretInside =
      selection.main.empty && selection.main.head >= from && selection.main.head <= to;
    const end = to + changes.newLength - changes.length;
    return this.dispatch({
      changes,
      selection:
        isCaretInside && selection.ranges.length === 1
          ? { anchor: end }
          : selection.map(changes, 1),
    });
  }

  /** The main selection, with `from <= to`. */
  getSelection(): TextRange {
    const { from, to } = this.state.selection.main;
    return { from, to };
  }

  /** Selects a range, or places the caret, and reveals it. The caret is at `to`. */
  setSelection(from: number, to: number = from): void {
    this.checkRange({ from: Math.min(from, to), to: Math.max(from, to) });
    // A caret that is put where it is goes on with its run of typing.
    const annotations = Transaction.addToHistory.of(false);
    this.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true, annotations });
  }

  /** Whether caret motion extends the selection. An edit or a click ends that. */
  get isAnchored(): boolean {
    return this.state.field(modesField).isAnchored;
  }

  set isAnchored(isAnchored: boolean) {
    this.dispatch({ effects: setModes.of({ isAnchored }) });
  }

  /** Whether typing replaces the characters after the caret. */
  get isOverwriting(): boolean {
    return this.state.field(modesField).isOverwriting;
  }

  set isOverwriting(isOverwriting: boolean) {
    this.dispatch({ effects: setModes.of({ isOverwriting }) });
  }

  /** Hook: the next word break from a position. By default it follows the `wordBreakMap`. */
  findWordBreak(position: number, request: WordBreakRequest): number {
    this.checkRange({ from: position, to: position });
    return scanWord(this.state, position, request);
  }

  /** A range's text with the attributes that can be copied, as plain data. */
  getSlice(range: TextRange = this.getSelection()): TextSlice {
    this.checkRange(range);
    return readSlice(this.state, [range]);
  }

  /** Puts a slice in place of a range or the selection. Attributes that this text lacks are dropped. */
  insertSlice(slice: TextSlice, options: { range?: TextRange; userEvent?: string } = {}): boolean {
    const { range, userEvent } = options;
    if (range) this.checkRange(range);
    const spec = sliceSpec(this.state, slice, { range, attributes: this.#content.attributes });
    return this.dispatch({ ...spec, userEvent });
  }

  /** Hook: puts what was pasted or dropped in place of the selection. A slow paste gives a promise. */
  insertClipping(clipping: Clipping): boolean | Promise<boolean> {
    const slice = this.app.get(KillRing).adopt(clipping);
    return slice.text !== '' && this.insertSlice(slice, { userEvent: 'input.paste' });
  }

  /** Throws a `RangeError` unless the range lies in the text. */
  checkRange({ from, to }: TextRange): void {
    const { length } = this;
    if (Number.isInteger(from) && Number.isInteger(to) && from >= 0 && from <= to && to <= length)
      return;
    throw new RangeError(`${from} to ${to} is not a range in a text of length ${length}.`);
  }

  /** Lets the text carry an attribute. */
  addAttribute(attribute: TextAttribute<unknown>): Removal {
    const { attributes } = this.#content;
    if (attributes.has(attribute.name)) {
      throw new Error(`This text already has an attribute called "${attribute.name}".`);
    }
    attributes.set(attribute.name, attribute);
    return this.disposables.add(() => attributes.delete(attribute.name));
  }

  /** Gives a range's characters a value, or with `null` takes it away. It is an edit. */
  setAttribute<Value>(
    attribute: TextAttribute<Value>,
    range: TextRange,
    value: NoInfer<Value> | null,
  ): boolean {
    if (this.#content.attributes.get(attribute.name) !== attribute) {
      throw new Error(`The attribute "${attribute.name}" has not been added to this text.`);
    }
    const { from, to } = range;
    this.checkRange({ from, to });
    return (
      from === to || this.dispatch({ effects: paintEffect.of({ attribute, from, to, value }) })
    );
  }

  /** Where an attribute has values, in the whole text or clipped to a range. */
  getAttributeRuns<Value>(
    attribute: TextAttribute<Value>,
    range?: TextRange,
  ): AttributeRun<Value>[] {
    if (range) this.checkRange(range);
    return runsIn(this.state, attribute, range ?? { from: 0, to: this.length });
  }

  /** The encoding and line ends that the text is saved with. Its characters carry the oddities. */
  get format(): TextFormat {
    return this.state.field(formatField);
  }

  /** Whether some lines end otherwise than `format` says. */
  get hasMixedLineEnds(): boolean {
    return hasRuns(this.state, oddLineEnd);
  }

  /**
   * Changes how the text is saved. It is an edit, and returns `false` if refused. If the encoding
   * lacks a character of the text, it throws an `UnencodableError` and nothing has changed.
   */
  convert(conversion: FormatConversion): boolean {
    const effects = conversionEffects(this.state, conversion);
    return effects.length === 0 || this.dispatch({ effects });
  }

  /** Replaces the text with an unmodified one and starts a new history. Refused if locked. */
  loadText(text: string, format: TextFormat = DEFAULT_TEXT_FORMAT): boolean {
    return this.replaceContent(() => this.#content.replace(documentOf(checkText(text), format)));
  }

  loadBytes(bytes: Uint8Array, options: LoadOptions = {}): boolean {
    const { text, format } = decodeText(bytes, options);
    const document = documentOf(text, format);
    return this.replaceContent(() => this.#content.replace(document, options.keepSelection));
  }

  toBytes(_file?: { readonly path: string }): Uint8Array {
    if (keptRuns(this.state).length > 0) {
      throw new UserError('This editor saves only plain text. Delete its images and boxes first.');
    }
    return encodeState(this.state);
  }

  takeSnapshot(): Snapshot {
    return this.#takeSnapshot();
  }

  loadSnapshot(parts: Iterable<Json>, options: LoadOptions = {}): boolean {
    const document = readSnapshot(parts, this.#content.attributes);
    return this.replaceContent(() => this.#content.replace(document, options.keepSelection));
  }

  override toPrintout(): Printout {
    return { text: this.getText(), runs: [], ...(isCode(this.state) && { isCode: true }) };
  }

  override describeState(): string[] {
    const notes = [this.isAnchored && 'Anchor', this.isOverwriting && 'Overwrite'];
    return [...super.describeState(), ...notes.filter((note) => note !== false)];
  }

  override getBaseKeymaps(): Keymap[] {
    return [this.app.get(TextKeymap)];
  }

  override canEdit(edit: Edit<TextChange>): boolean {
    // A program may undo in a text that an extension has made read-only, and a command may not.
    const isUsers =
      edit.origin === 'user' || (edit.origin !== 'program' && this.commands.isRunning);
    return (
      !(isUsers && this.state.readOnly) &&
      deletionsOf(edit, 'before').every((piece) =>
        allows(this as TextEditor, 'canDelete', piece),
      ) &&
      insertionsOf(edit, 'before').every((piece) => allows(this as TextEditor, 'canInsert', piece))
    );
  }

  override onEdit(edit: Edit<TextChange>): void {
    for (const piece of deletionsOf(edit, 'before')) this.onDelete(piece);
    for (const piece of insertionsOf(edit, 'before')) this.onInsert(piece);
  }

  override afterEdit(edit: Edit<TextChange>): void {
    for (const piece of deletionsOf(edit, 'after')) this.afterDelete(piece);
    for (const piece of insertionsOf(edit, 'after')) this.afterInsert(piece);
  }

  /** Veto hook: whether the piece may go in. It must not edit, and need not call `super`. */
  canInsert(_piece: TextPiece): boolean {
    return true;
  }

  /** Hook: the piece is about to go in. It must not edit. */
  onInsert(_piece: TextPiece): void {}

  /** Hook: the piece is in. It may edit, but beside an input method's draft only once that is done. */
  afterInsert(_piece: TextPiece): void {}

  /** Veto hook: whether the piece may come out. It must not edit, and need not call `super`. */
  canDelete(_piece: TextPiece): boolean {
    return true;
  }

  /** Hook: the piece is about to come out. It must not edit. */
  onDelete(_piece: TextPiece): void {}

  /** Hook: the piece is out. */
  afterDelete(_piece: TextPiece): void {}

  /** Hook: the selection has been moved, other than by an edit. */
  afterSelectionChange(): void {}

  /** @internal */
  override listPassages(): (Passage | Editor)[] {
    return [textPassage(this, { from: 0, to: this.length }), ...super.listPassages()];
  }

  /** @internal Keeps a canvas's view in step with the text. */
  attachView(view: ViewQueue): Removal {
    return this.#content.attachView(view);
  }

  /** @internal Whether `view` gives this one. */
  isUsingView(view: ViewQueue): boolean {
    return this.#content.currentView === view;
  }

  /** @internal A canvas's view has taken the focus. */
  useView(view: ViewQueue): void {
    this.#content.viewInUse = view;
  }
}

function checkText(text: unknown): string {
  if (typeof text === 'string') return text;
  throw new TypeError(`Text must be a string, not ${text === null ? 'null' : typeof text}.`);
}
