import { generateAutosaveName } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import type { Direction } from '../../base/step.js';
import { INSIDE } from '../../base/inside.js';
import { findKeeper, type SessionWriter } from './journal-keeper.js';
import type { Journal } from './journal.js';
import type { Entry, SessionNote, Write } from './records.js';
import { StackWriter } from './stack-writer.js';

/** The version of a {@link SessionNote}, and of the history that it leads to. */
export const SESSION_VERSION = 1;

/** A document's two stacks, as they are in one journal. */
export type WrittenHistory = Readonly<Record<Direction, StackWriter> & { id: string }>;

const members = new WeakMap<Editor, SessionMember>();

/** A document in a session: it adds its history and its selections to its journal. */
export class SessionMember implements SessionWriter {
  /** What the session's layout calls the document. */
  readonly name: string;
  readonly #editor: Editor;
  readonly #session: string;
  #written: WrittenHistory | null;

  /** The member for a document, which joins the session if it is in none. */
  static of(editor: Editor, session: string): SessionMember {
    return members.get(editor) ?? new SessionMember(editor, session, generateAutosaveName(null));
  }

  constructor(
    editor: Editor,
    session: string,
    name: string,
    written: WrittenHistory | null = null,
  ) {
    this.name = name;
    this.#editor = editor;
    this.#session = session;
    this.#written = written;
    members.set(editor, this);
    findKeeper(editor)?.joinSession(this);
  }

  /** Whether every edit so far is in storage. */
  get isStored(): boolean {
    return findKeeper(this.#editor)?.isStored ?? false;
  }

  get facts(): unknown[] {
    const { activeEditor } = this.#editor;
    return [activeEditor, activeEditor[INSIDE].participant.content.captureSelection()];
  }

  take({ id, attachedKeys }: Journal): { note: SessionNote; writes: Write[] } {
    const { history, savedRevision } = this.#editor[INSIDE];
    let stale: Write[] = [];
    if (this.#written?.id !== id) {
      this.#written = { id, undo: new StackWriter(id, 'undo'), redo: new StackWriter(id, 'redo') };
      stale = Array.from(attachedKeys, (key) => [key, undefined]);
    }
    const { undo, redo } = this.#written;
    const { stacks, revision, lastRevision } = history;
    const writes = new Map([
      ...stale,
      ...undo.update(stacks.undo, this.#editor),
      ...redo.update(stacks.redo, this.#editor),
    ]);
    const note: SessionNote = {
      version: SESSION_VERSION,
      id: this.#session,
      document: this.name,
      revision,
      lastRevision,
      savedRevision,
      steps: { undo: undo.range, redo: redo.range },
      selections: this.#editor.activeEditor[INSIDE].nesting.lineage.flatMap(selectionOf),
    };
    return { note, writes: [...writes] };
  }

  forget(): void {
    this.#written = null;
  }
}

function selectionOf(editor: Editor): Entry[] {
  const { participant, nesting } = editor[INSIDE];
  const { content } = participant;
  const storage = content.selectionStorage;
  return storage ? [[nesting.address, storage.write(content.captureSelection())]] : [];
}
