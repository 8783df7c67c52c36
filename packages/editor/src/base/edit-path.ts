import { UserError } from 'mortise/core';
import type { Change, Edit, EditorContent, EditOrigin } from './edit.js';
import type { Editor } from './editor.js';
import { History } from './history.js';
import { facing, inOrder, type Direction, type Recorded, type Step } from './step.js';

/** An editor as the edit path sees it, with access to what it keeps from everyone else. */
export interface Participant {
  readonly editor: Editor;
  readonly content: EditorContent;
  /** Runs every `canEdit` hook. */
  allows(edit: Edit): boolean;
  /** Describes a change of this editor, where it is now. */
  toEdit(change: Change, origin: EditOrigin): Edit;
  /** What tells the listeners of this editor, and of those that are around it now, of an edit. */
  prepareEdited(edit: Edit): () => void;
  /** Notes that the content of this editor, and so of those around it, is no longer the same. */
  noteChanged(): void;
  /** Tells the same listeners to look again. */
  emitUpdated(): void;
}

/** How an edit is made. */
export interface EditOptions {
  /** Who asked for it. Defaults to `program`. */
  readonly origin?: EditOrigin;
  /** Names a kind of edit, such as typing, whose consecutive repeats undo together. */
  readonly run?: string | null;
  /** @internal Applies the change, for a caller that has already prepared it. */
  readonly commit?: () => void;
  /** @internal Whether it joins the step of this editor's last edit, even if the run is broken. */
  readonly isSequel?: boolean;
  /** @internal Whether the next edit starts a step, though it continues this one's run. */
  readonly isClosed?: boolean;
  /** @internal Whether it is left out of the history, which is then carried over it. */
  readonly isUnrecorded?: boolean;
}

/**
 * The way of every edit in one document: can, on, change, after. Work is batched, and when the
 * outermost batch ends the undo step closes, canvases repaint, and listeners hear what happened.
 */
export class EditPath {
  readonly history = new History<Participant>(({ content }) => content.captureSelection());
  readonly #root: Editor;
  readonly #reportError: (error: unknown) => void;
  readonly #unheard: (() => void)[] = [];
  readonly #unpainted = new Set<Participant>();
  readonly #unannounced = new Set<Participant>();
  readonly #deferred = new Map<unknown, () => void>();
  #depth = 0;
  #isUndoable = true;
  #hasEdited = false;
  #isDeciding = false;
  #isReplaying = false;
  #isUnrecorded = false;
  #isSettling = false;

  constructor(root: Editor, reportError: (error: unknown) => void) {
    this.#root = root;
    this.#reportError = reportError;
  }

  /** Whether an edit or an edit sequence is under way. */
  get isBusy(): boolean {
    return this.#depth > 0;
  }

  /** Opens a batch. Only the outermost one's `isUndoable` counts. */
  begin(isUndoable = true): void {
    if (this.#depth++ === 0) this.#isUndoable = isUndoable;
  }

  /** Closes a batch. */
  end(): void {
    if (--this.#depth > 0) return;
    // Older steps describe content that no undo can reach any more.
    if (this.#hasEdited && !this.#isUndoable) this.history.clear();
    this.#hasEdited = false;
    this.history.closeStep();
    this.#settle();
  }

  /** Runs `work` as a batch. */
  batch<T>(work: () => T): T {
    this.begin();
    try {
      return work();
    } finally {
      this.end();
    }
  }

  /** Runs `callback` after the batch. It replaces one that is waiting under the same key. */
  defer(callback: () => void, key: unknown): void {
    this.#deferred.set(key, callback);
  }

  /** Has an editor repainted and its listeners told, now or after the batch. */
  touch(participant: Participant): void {
    this.#unpainted.add(participant);
    this.#unannounced.add(participant);
    if (!this.isBusy) this.#settle();
  }

  /** Throws if content must not change now. */
  checkWritable(): void {
    if (!this.#isDeciding) return;
    throw new Error('A "can" or "on" hook must not edit. Use an "after" hook instead.');
  }

  /** Takes a new change through the path. Returns whether it was made. */
  edit(participant: Participant, change: Change, options: EditOptions): boolean {
    const { content } = participant;
    const { isEffectOnly } = change;
    if (!isEffectOnly) this.checkWritable();
    // The step being replayed already holds what the after-hooks added the first time.
    if (this.#isReplaying && !isEffectOnly) return false;
    const edit = participant.toEdit(change, options.origin ?? 'program');
    const commit = options.commit ?? content.prepare(change);
    const wasUnrecorded = this.#isUnrecorded;
    return this.batch(() => {
      if (!this.#decide(participant, edit)) return false;
      // What after-hooks add to an edit is undone with it, or not at all.
      this.#isUnrecorded ||= options.isUnrecorded ?? false;
      try {
        this.#apply(participant, edit, () => {
          this.#note(participant, edit, options);
          commit();
        });
      } finally {
        this.#isUnrecorded = wasUnrecorded;
      }
      return true;
    });
  }

  /** Makes a recorded change again. Nothing vetoes it, and after-hooks cannot add to it. */
  restore(participant: Participant, change: Change): void {
    this.checkWritable();
    const commit = participant.content.prepare(change);
    this.batch(() => {
      this.#isReplaying = true;
      try {
        const edit = participant.toEdit(change, 'redo');
        this.#apply(participant, edit, () => {
          this.history.record({ owner: participant, change, address: edit.address });
          this.#hasEdited = true;
          commit();
        });
      } finally {
        this.#isReplaying = false;
      }
    });
  }

  /** Undoes or redoes one step, whole or not at all. Returns the editor where it began, if it did. */
  travel(direction: Direction): Editor | null {
    if (this.#isReplaying || this.#isDeciding) return null;
    return this.batch(() => {
      for (let step; (step = this.history.peek(direction));) {
        const changes = this.#replay(step, direction);
        if (!changes) break;
        this.history.advance(direction, changes);
        // Nothing may be left of a step, and then the user means the next.
        if (!changes[0]) continue;
        const selections = direction === 'undo' ? step.selectionsBefore : step.selectionsAfter;
        for (const [{ content }, selection] of selections) content.restoreSelection(selection);
        return changes[0].owner.editor;
      }
      return null;
    });
  }

  #note(owner: Participant, { change, address }: Edit, options: EditOptions): void {
    const { shifting } = owner.content;
    if (!change.isEffectOnly) this.#hasEdited = true;
    else if (this.#isUnrecorded || this.#isReplaying || this.#isDeciding) return;
    if (this.#isUnrecorded && shifting) this.history.passOver(owner, shifting.of(change));
    else this.history.record({ owner, change, address }, options);
  }

  /** Gives the step's changes as they have now been applied, or `null` if one was refused. */
  #replay(step: Step<Participant>, origin: Direction): Recorded<Participant>[] | null {
    const selections = [...step.selectionsBefore.keys()].map(
      ({ content }) => [content, content.captureSelection()] as const,
    );
    const done: Recorded<Participant>[] = [];
    let isWhole = false;
    this.#isReplaying = true;
    try {
      // One at a time, as a change from storage can be read only on the content that it fits.
      for (const { owner, change: recorded } of inOrder(step.changes, origin)) {
        if (step.shifts && owner.editor.root !== this.#root)
          throw new RangeError('The box is gone.');
        const wanted = facing(recorded, origin);
        const { change, commit } = owner.content.renewChange?.(wanted, origin) ?? {
          change: wanted,
        };
        const edit = owner.toEdit(change, origin);
        if (!this.#decide(owner, edit)) return null;
        this.#apply(owner, edit, commit ?? owner.content.prepare(change));
        done.push({ owner, change: facing(change, origin), address: edit.address });
      }
      isWhole = true;
      return inOrder(done, origin);
    } catch (cause) {
      if (!step.shifts) throw cause;
      // An unrecorded edit has deleted or moved a snip that the step needs. That does not pass.
      this.history.cut(origin);
      throw new UserError('The history ends here, as a later edit is in the way.', { cause });
    } finally {
      try {
        if (!isWhole && done.length > 0) {
          for (const { owner, change } of done.reverse()) {
            const back = facing(change, origin).invert();
            this.#apply(owner, owner.toEdit(back, origin), owner.content.prepare(back));
          }
          for (const [content, selection] of selections) content.restoreSelection(selection);
        }
      } finally {
        this.#isReplaying = false;
      }
    }
  }

  #decide(participant: Participant, edit: Edit): boolean {
    if (edit.change.isEffectOnly) return true;
    return !edit.editor.isLocked && this.#whileDeciding(() => participant.allows(edit));
  }

  #apply(participant: Participant, edit: Edit, commit: () => void): void {
    if (edit.change.isEffectOnly) {
      commit();
      return this.touch(participant);
    }
    this.#contain(() => this.#whileDeciding(() => edit.editor.onEdit(edit)));
    commit();
    participant.noteChanged();
    this.#unheard.push(participant.prepareEdited(edit));
    this.touch(participant);
    this.#contain(() => edit.editor.afterEdit(edit));
    for (let child = edit.editor; child.parent; child = child.parent) {
      this.#contain(() => child.parent?.afterNestedEdit(child));
    }
  }

  #whileDeciding<T>(ask: () => T): T {
    this.#isDeciding = true;
    try {
      return ask();
    } finally {
      this.#isDeciding = false;
    }
  }

  /** Listeners may edit. What they cause is queued here, so that all hear of edits in order. */
  #settle(): void {
    for (const { content } of takeAll(this.#unpainted)) this.#contain(() => content.repaint());
    if (this.#isSettling) return;
    this.#isSettling = true;
    while (!this.isBusy && this.#tellSome());
    this.#isSettling = false;
  }

  #tellSome(): boolean {
    if (this.#unheard.length > 0) {
      for (const tell of this.#unheard.splice(0)) tell();
      return true;
    }
    for (const [key, callback] of this.#deferred) {
      this.#deferred.delete(key);
      this.#contain(callback);
      return true;
    }
    const participants = takeAll(this.#unannounced);
    for (const participant of participants) participant.emitUpdated();
    return participants.length > 0;
  }

  #contain(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#reportError(error);
    }
  }
}

function takeAll<T>(items: Set<T>): T[] {
  const taken = [...items];
  items.clear();
  return taken;
}
