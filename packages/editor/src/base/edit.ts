import type { Json } from 'mortise/core';
import type { Editor } from './editor.js';
import type { Shifting } from './shift.js';
import type { Direction } from './step.js';

/** A difference between two states of one editor's content. It never changes once made. */
export interface Change {
  /** The change that takes the content back. */
  invert(): Change;
  /** The form that `Editor.readChange` reads. */
  toJSON(): Json;
  /** @internal Whether it leaves the content alone, and is there only to be undone. */
  readonly isEffectOnly?: boolean;
}

/** Who asked for an edit. */
export type EditOrigin = 'user' | 'program' | 'undo' | 'redo';

/** One change on its way through the edit path. */
export interface Edit<C extends Change = Change> {
  /** The editor whose content changes; in a document's stream it may be a nested one. */
  readonly editor: Editor;
  /** The ids that lead from the document's outermost editor to this one. */
  readonly address: readonly string[];
  readonly change: C;
  readonly origin: EditOrigin;
}

/** What a kind of editor holds. {@link Editor} drives it, and nothing else may change it. */
export interface EditorContent<C extends Change = Change> {
  /** Throws if `change` does not fit the content; otherwise returns what applies it. */
  prepare(change: C): () => void;
  /** Reads the result of `toJSON`, as a change to the present content. */
  readChange(json: Json): C;
  /** The selection, in a form that only `restoreSelection` need understand. */
  captureSelection(): unknown;
  /** Puts back a selection that was captured with the same content, and reveals it. */
  restoreSelection(selection: unknown): void;
  /** Tells the canvases whether to accept input. */
  showLocked(isLocked: boolean): void;
  /** Brings the canvases up to date. */
  repaint(): void;
  /** @internal Without it, a history that is stored comes back with no selections. */
  readonly selectionStorage?: SelectionStorage;
  /** @internal Without it, every edit is recorded. */
  readonly shifting?: Shifting;
  /** @internal A change from the history, with the inverse that it has now, and perhaps prepared. */
  renewChange?(change: C, direction: Direction): { change: C; commit?: () => void };
}

/** Takes what `captureSelection` gives to JSON and back. */
export interface SelectionStorage {
  write(selection: unknown): Json;
  /** The result may not fit the content, so whatever is given it takes what fits. */
  read(json: Json): unknown;
  /** Like `restoreSelection`, but nothing scrolls. */
  select(selection: unknown): void;
}

/** Why something is being asked whether it can close. */
export interface CloseRequest {
  readonly reason: 'close' | 'close-all' | 'exit';
}
