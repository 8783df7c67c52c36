import {
  allows,
  Application,
  Commands,
  Disposables,
  Emitter,
  type Json,
  type Keymap,
  type KeyPress,
  type Listenable,
  type Removal,
} from 'mortise/core';
import { CaretOwner } from './caret-owner.js';
import { EditPath, type EditOptions, type Participant } from './edit-path.js';
import type { Change, CloseRequest, Edit, EditorContent } from './edit.js';
import { editorCommands } from './editor-commands.js';
import { INSIDE, type Inside } from './inside.js';
import { Nesting } from './nesting.js';
import type { Passage } from './passage.js';
import type { Printout } from './printout.js';
import type { Direction } from './step.js';

/** What every editor is made from. */
export interface EditorOptions {
  /** Supplies the services. Without one, the editor gets its own, which keeps all in memory. */
  readonly app?: Application;
}

/** How an edit sequence is recorded. */
export interface EditSequenceOptions {
  /** With `false`, neither the sequence nor anything before it can be undone. */
  readonly isUndoable?: boolean;
}

/**
 * What all kinds of editor share: the edit path and its hooks, edit sequences, undo, locking and
 * the modified flag. An editor with those nested in it is one document, with one history.
 */
export class Editor<C extends Change = Change> {
  /** Supplies the services. */
  readonly app: Application;
  /** What the user can do to this editor. */
  readonly commands: Commands<this>;
  /** What is released when the editor is disposed. */
  readonly disposables = new Disposables();
  /** Every edit of this editor and of those nested in it, in order, once its sequence has ended. */
  readonly edited: Listenable<Edit>;
  /** The content was replaced whole, as by loading a file; earlier edits no longer lead to it. */
  readonly replaced: Listenable;
  /** Something on show may have changed: content, selection, label, lock or modified flag. */
  readonly updated: Listenable;
  /** The name of the format handler that made this editor, so that recovery can make another. */
  handlerName: string | null = null;
  /** @internal Changes whenever the content does, here or in a nested editor. */
  contentVersion = 0;

  readonly #edited: Emitter<Edit>;
  readonly #replaced: Emitter;
  readonly #updated: Emitter;
  readonly #self: Participant;
  readonly #ownPath: EditPath;
  readonly #ownCaret: CaretOwner = new CaretOwner(this);
  readonly #nesting: Nesting<Editor> = new Nesting<Editor>(this);
  readonly #locks = new Set<object>();
  readonly #tagKeys = new Map<string | symbol, object>();
  /** The path that each open sequence began on, which nesting may since have changed. */
  readonly #sequences: EditPath[] = [];
  #savedRevision: number | null = 0;
  #label: string;
  #hasFocus = false;

  /** For kinds of editor, which supply their content. */
  constructor(options: EditorOptions, content: EditorContent<C>) {
    this.app = options.app ?? new Application({ name: 'Mortise' });
    this.#label = this.app.translate`Untitled`;
    const onError = (error: unknown): void => this.app.reportError(error);
    this.edited = this.#edited = new Emitter({ onError });
    this.replaced = this.#replaced = new Emitter({ onError });
    this.updated = this.#updated = new Emitter({ onError });
    this.#ownPath = new EditPath(this, onError);
    this.#self = {
      editor: this,
      content,
      allows: (edit) => allows(this as Editor, 'canEdit', edit),
      toEdit: (change, origin) => ({
        editor: this,
        address: this.#nesting.address,
        change,
        origin,
      }),
      prepareEdited: (edit) => {
        const lineage = this.#nesting.lineage;
        return () => lineage.forEach((editor) => editor.#edited.emit(edit));
      },
      noteChanged: () => this.#nesting.lineage.forEach((editor) => editor.contentVersion++),
      emitUpdated: () => this.#nesting.lineage.forEach((editor) => editor.#updated.emit()),
    };
    this.commands = new Commands({ app: this.app, target: this });
    this.commands.add(editorCommands);
    this.commands.chain(() => this.parent?.commands ?? null, { inheritedOnly: true });
  }

  /** What the user calls this editor, such as its file's name. */
  get label(): string {
    return this.#label;
  }

  set label(label: string) {
    this.#label = label;
    this.announceUpdate();
  }

  /** Repaints and fires `updated`, now or after the edit sequence. */
  announceUpdate(): void {
    this.#path.touch(this.#self);
  }

  /** Takes a change through the edit path. Returns `false` if a lock or a hook refused it. */
  applyChange(change: C, options: EditOptions = {}): boolean {
    return this.#path.edit(this.#self, change, options);
  }

  /** Reads a change from its JSON. It must have been made on content equal to the present one. */
  readChange(json: Json): C {
    return this.#self.content.readChange(json) as C;
  }

  /** @internal For recovery: makes a change again, at an edit's address, without vetoes or hooks' edits. */
  replayChange(json: Json, [id, ...rest]: readonly string[] = []): void {
    if (id === undefined) return this.#path.restore(this.#self, this.readChange(json));
    const child = this.#nesting.children.get(id);
    if (!child) throw new Error(`No nested editor has the id "${id}".`);
    child.replayChange(json, rest);
  }

  /** Veto hook: whether the edit may be made. It must not edit, and need not call `super`. */
  canEdit(_edit: Edit<C>): boolean {
    return true;
  }

  /** Hook: the edit is about to be made. It must not edit. */
  onEdit(_edit: Edit<C>): void {}

  /** Hook: the edit has been made. Edits made here join its undo step. */
  afterEdit(_edit: Edit<C>): void {}

  /** Hook: an editor nested in this one, or deeper in it, has been edited. */
  afterNestedEdit(_child: Editor): void {}

  /** Whether this editor itself, rather than one around it, is in an edit sequence. */
  get isInEditSequence(): boolean {
    return this.#sequences.length > 0;
  }

  /** Runs `work` as one undo step and one repaint. The sequence ends even if `work` throws. */
  editSequence<T>(work: () => T, options?: EditSequenceOptions): T {
    this.beginEditSequence(options);
    try {
      return work();
    } finally {
      this.endEditSequence();
    }
  }

  /** Starts an edit sequence that cannot be written as one function. Sequences nest. */
  beginEditSequence(options: EditSequenceOptions = {}): void {
    if (!this.isInEditSequence) this.onEditSequence();
    this.#sequences.push(this.#path);
    this.#path.begin(options.isUndoable);
  }

  /** Ends the innermost edit sequence. It is an error if there is none. */
  endEditSequence(): void {
    const path = this.#sequences.pop();
    if (!path) throw new Error('endEditSequence was called without a matching beginEditSequence.');
    path.end();
    if (!this.isInEditSequence) this.afterEditSequence();
  }

  /** Runs `callback` once the document is at rest, at once if it is. Of one tag, the last runs. */
  runAfterEditSequence(callback: () => void, tag?: string | symbol): void {
    if (!this.#path.isBusy) return callback();
    const key = (tag !== undefined && this.#tagKeys.get(tag)) || {};
    if (tag !== undefined) this.#tagKeys.set(tag, key);
    this.#path.defer(() => {
      if (tag !== undefined) this.#tagKeys.delete(tag);
      callback();
    }, key);
  }

  /** Hook: this editor's outermost edit sequence is about to start. */
  onEditSequence(): void {}

  /** Hook: this editor's outermost edit sequence has ended. */
  afterEditSequence(): void {}

  /** Whether there is a step to undo, and the editor is not locked. */
  get isUndoable(): boolean {
    return !this.isLocked && this.#path.history.peek('undo') !== null;
  }

  /** Whether there is a step to redo, and the editor is not locked. */
  get isRedoable(): boolean {
    return !this.isLocked && this.#path.history.peek('redo') !== null;
  }

  /** Undoes the document's last step. Returns `false` if there is none or it was refused. */
  undo(): boolean {
    return this.isUndoable && this.#travel('undo');
  }

  /** Redoes the step last undone. Returns `false` if there is none or it was refused. */
  redo(): boolean {
    return this.isRedoable && this.#travel('redo');
  }

  /** Makes the next edit start an undo step, though it continues a run of typing. */
  breakUndoRun(): void {
    this.#path.history.breakRun();
  }

  /** Identifies the document's present content. Undo and redo return to earlier revisions. */
  get revision(): number {
    return this.#path.history.revision;
  }

  /** Whether the document differs from its saved revision. */
  get isModified(): boolean {
    return this.revision !== this.root.#savedRevision;
  }

  /** Notes which revision is saved: the present one, one read before a slow save, or none. */
  markSaved(revision: number | null = this.revision): void {
    this.root.#savedRevision = revision;
    if (revision === this.revision) this.breakUndoRun();
    this.announceUpdate();
  }

  /** Whether this editor, or one around it, is locked. */
  get isLocked(): boolean {
    return this.#locks.size > 0 || (this.parent?.isLocked ?? false);
  }

  /** Refuses every edit, by users and programs alike, until each lock taken has been removed. */
  lock(): Removal {
    const lock = {};
    this.#locks.add(lock);
    this.#showLocked();
    return () => {
      if (this.#locks.delete(lock)) this.#showLocked();
    };
  }

  /** The editor that this one is nested in. */
  get parent(): Editor | null {
    return this.#nesting.parent;
  }

  /** The outermost editor of the document. */
  get root(): Editor {
    return this.parent?.root ?? this;
  }

  /** The editors that are nested directly in this one. */
  get nested(): Editor[] {
    return [...this.#nesting.children.values()];
  }

  /**
   * Makes `child` part of this document: it gives up its own history, and shares the lock. `id`
   * names it among its siblings, and must be the same when the document is loaded again.
   */
  nest(child: Editor, id: string): Removal {
    this.checkNestable(child);
    this.#nesting.attach(child.#nesting, id);
    child.#ownPath.history.clear();
    for (const editor of child.nested) child.#ownCaret.withdrawFrom(editor, child);
    child.#showLocked();
    return () => {
      if (this.#nesting.children.get(id) !== child) return;
      this.#caret.withdrawFrom(child, this);
      child.#nesting.detach();
      child.#showLocked();
    };
  }

  /** @internal Throws unless `nest` could take the editor. */
  checkNestable(child: Editor): void {
    if (child.parent) throw new Error('That editor is already nested in another.');
    if (child === this.root) throw new Error('An editor cannot be nested inside itself.');
    if (child.#path.isBusy) throw new Error('An editor cannot be nested while it is being edited.');
  }

  /** The editor of this document that has the caret, or had it last. */
  get activeEditor(): Editor {
    return this.#caret.editor;
  }

  /** Gives this editor the document's caret and scrolls to it. The focus moves only within the document. */
  activate(): void {
    this.#caret.follow(this);
  }

  /** Like `activate`, and has a canvas of this editor take the keyboard focus. */
  focus(): void {
    this.#caret.give(this, { wantsFocus: true, reveal: true });
  }

  /** For canvases, when they appear and at each update: whether to take the focus now. */
  takeFocusRequest(): boolean {
    return this.#caret.takeRequest(this);
  }

  /** Hook: the caret is going into or out of a nested editor, whose place should be selected. */
  onEnterNested(_child: Editor, _options: { readonly reveal: boolean }): void {}

  /** Whether a canvas that shows this editor has the keyboard focus. */
  get hasFocus(): boolean {
    return this.#hasFocus;
  }

  /** For canvases, to say that they have gained or lost the focus. */
  noteFocus(hasFocus: boolean): void {
    if (this.#hasFocus === hasFocus) return;
    this.#hasFocus = hasFocus;
    if (hasFocus) this.#caret.give(this, { wantsFocus: false, reveal: false });
    this.onFocus(hasFocus);
  }

  /** Hook: the keyboard focus has come or gone. */
  onFocus(_hasFocus: boolean): void {}

  /** Hook: short notes for the status line, such as "Overwrite". Add to those of `super`. */
  describeState(): string[] {
    return [];
  }

  /** Hook: all of the content for printing, if this kind of editor can be printed. */
  toPrintout?(): Printout;

  /** Hook: the keymaps of this kind of editor, which `Keymapped` puts after all others. */
  getBaseKeymaps(): Keymap[] {
    return [];
  }

  /** Hook: a key was pressed in a canvas. Returns whether it was used. */
  handleKey(_press: KeyPress): boolean {
    return false;
  }

  /** @internal What a search reads, in order. */
  listPassages(): (Passage | Editor)[] {
    return this.nested;
  }

  /** Veto hook: whether the editor may close. It may ask the user, and need not call `super`. */
  canClose(_request: CloseRequest): boolean | Promise<boolean> {
    return true;
  }

  /** Hook: the user has closed the editor, so what was not saved is no longer wanted. */
  onClose(): void {}

  /** Releases all that the editor, and those nested in it, registered. */
  dispose(): void {
    for (const child of this.nested) child.dispose();
    this.disposables.dispose();
  }

  /** @internal */
  get [INSIDE](): Inside {
    const [{ history }, savedRevision] = [this.#path, this.root.#savedRevision];
    return { participant: this.#self, nesting: this.#nesting, history, savedRevision };
  }

  /** For kinds of editor: runs `replace`, which swaps in a new document that cannot be undone. */
  protected replaceContent(replace: () => void): boolean {
    this.#path.checkWritable();
    if (this.parent) throw new Error('A nested editor can only be changed by edits.');
    if (this.#path.isBusy) throw new Error('Content cannot be replaced in an edit sequence.');
    if (this.isLocked) return false;
    // Nested editors come and go, and nobody must hear of that before all is in place.
    this.#path.batch(() => {
      replace();
      this.#self.noteChanged();
      this.#path.history.restart();
      this.#savedRevision = this.revision;
      this.#path.defer(() => this.#replaced.emit(), this.#replaced);
      this.announceUpdate();
    });
    return true;
  }

  get #path(): EditPath {
    return this.root.#ownPath;
  }

  get #caret(): CaretOwner {
    return this.root.#ownCaret;
  }

  #travel(direction: Direction): boolean {
    const { root } = this;
    const editor = this.#path.travel(direction);
    if (editor?.root === root) editor.activate();
    return editor !== null;
  }

  #showLocked(): void {
    this.#self.content.showLocked(this.isLocked);
    for (const child of this.nested) child.#showLocked();
    this.announceUpdate();
  }
}
