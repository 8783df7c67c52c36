import type { Change, Edit, EditorContent, EditOrigin } from './edit.js';
import type { Editor } from './editor.js';
import { History, type Direction, type Recorded, type Step } from './history.js';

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
}

/**
 * The way of every edit in one document: can, on, change, after. Work is batched, and when the
 * outermost batch ends the undo step closes, canvases repaint, and listeners hear what happened.
 */
export class EditPath {
  readonly history = new History<Participant>(({ content }) => content.captureSelection());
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
  #isSettling = false;

  constructor(reportError: (error: unknown) => void) {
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
    this.checkWritable();
    // The step being replayed already holds what the after-hooks added the first time.
    if (this.#isReplaying) return false;
    const edit = participant.toEdit(change, options.origin ?? 'program');
    const commit = options.commit ?? participant.content.prepare(change);
    return this.batch(() => {
      if (!this.#decide(participant, edit)) return false;
      this.#apply(participant, edit, () => {
        this.history.record(participant, change, options.run ?? null, edit.address);
        this.#hasEdited = true;
        commit();
      });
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
          this.history.record(participant, change, null, edit.address);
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
    const step = this.history.peek(direction);
    if (!step || this.#isReplaying || this.#isDeciding) return null;
    return this.batch(() => {
      this.#isReplaying = true;
      try {
        if (!this.#replay(step, direction)) return null;
      } finally {
        this.#isReplaying = false;
      }
      this.history.advance(direction);
      const selections = direction === 'undo' ? step.selectionsBefore : step.selectionsAfter;
      for (const [{ content }, selection] of selections) content.restoreSelection(selection);
      return step.changes[0]?.owner.editor ?? null;
    });
  }

  #replay(step: Step<Participant>, origin: Direction): boolean {
    const changes = origin === 'undo' ? step.changes.toReversed() : step.changes;
    const selections = [...step.selectionsBefore.keys()].map(
      ({ content }) => [content, content.captureSelection()] as const,
    );
    const done: Pick<Recorded<Participant>, 'owner' | 'change'>[] = [];
    try {
      for (const recorded of changes) {
        // One at a time, as a change from storage can be read only on the content that it fits.
        const { owner, change } = origin === 'undo' ? inverted(recorded) : recorded;
        const edit = owner.toEdit(change, origin);
        if (!this.#decide(owner, edit)) return false;
        this.#apply(owner, edit, owner.content.prepare(change));
        done.push({ owner, change });
      }
      return true;
    } finally {
      if (done.length > 0 && done.length < changes.length) {
        for (const { owner, change } of done.reverse().map(inverted)) {
          this.#apply(owner, owner.toEdit(change, origin), owner.content.prepare(change));
        }
        for (const [content, selection] of selections) content.restoreSelection(selection);
      }
    }
  }

  #decide(participant: Participant, edit: Edit): boolean {
    return !edit.editor.isLocked && this.#whileDeciding(() => participant.allows(edit));
  }

  #apply(participant: Participant, edit: Edit, commit: () => void): void {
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

function inverted<Owner>({ owner, change }: { owner: Owner; change: Change }): {
  owner: Owner;
  change: Change;
} {
  return { owner, change: change.invert() };
}

function takeAll<T>(items: Set<T>): T[] {
  const taken = [...items];
  items.clear();
  return taken;
}
