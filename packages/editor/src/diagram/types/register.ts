import type { Editor } from '../../base/editor.js';
import type { BoardIndex } from '../../pasteboard/model/board-index.js';
import type { Replacement } from '../../pasteboard/model/pasteboard-change.js';
import type { Pasteboard } from '../../pasteboard/model/pasteboard.js';
import type { Snip, SnipData } from '../../snips/snip.js';
import type { DiagramProblem } from './model-types.js';
import { typeIn, type ObjectType, type Schema } from './object-type.js';

/** The types of each typed diagram. */
export const schemas = /* @__PURE__ */ new WeakMap<Editor, Schema>();

/** An object, with the snips that show it now. */
export interface Entry {
  readonly id: string;
  readonly type: ObjectType;
  readonly images: Set<Snip>;
  /** An image that it has or, once it is deleted, had. */
  sample: Snip;
}

const registers = /* @__PURE__ */ new WeakMap<Editor, Register>();

/** Whether an editor is a diagram of a definition. */
export function isOf(schema: Schema, editor: Editor | null): editor is Pasteboard {
  return editor !== null && schemas.get(editor) === schema;
}

/** The objects of a diagram and of all its sub-diagrams. An edit costs it only what it touches. */
export class Register {
  readonly schema: Schema;
  /** The outermost diagram. */
  readonly top: Pasteboard;
  /** What is wrong, until an edit may have changed that. */
  problems: readonly DiagramProblem[] | null = null;
  /** Loading a file replaces this. */
  readonly #index: BoardIndex;
  /** Deleted objects stay, for undo to bring back. */
  readonly #entries = new Map<string, Entry>();
  readonly #byImage = new Map<Snip, Entry>();

  /** The register of the document that a diagram is part of. */
  static of(board: Pasteboard): Register {
    const schema = schemas.get(board) as Schema;
    if (isOf(schema, board.parent)) return Register.of(board.parent);
    const known = registers.get(board);
    if (known && known.#index === board.content.rawIndex) return known;
    const register = new Register(board, schema);
    registers.set(board, register);
    return register;
  }

  private constructor(top: Pasteboard, schema: Schema) {
    this.top = top;
    this.schema = schema;
    this.#index = top.content.rawIndex;
    for (const snip of this.walk(top.snips)) this.#add(snip);
  }

  /** Each snip, followed by those of its sub-diagram. */
  *walk(snips: readonly Snip[] = this.top.snips): Generator<Snip> {
    for (const snip of snips) {
      yield snip;
      if (isOf(this.schema, snip.editor)) yield* this.walk(snip.editor.snips);
    }
  }

  /** The objects, in the order of their first images. */
  list(): Entry[] {
    const entries = new Set<Entry | undefined>();
    for (const snip of this.walk()) entries.add(this.#byImage.get(snip));
    return [...entries].filter((entry) => entry !== undefined);
  }

  /** The object that a snip of the document is an image of. */
  find(snip: Snip | null): Entry | undefined {
    return snip ? this.#byImage.get(snip) : undefined;
  }

  /** The object that some data names, if the document has it. */
  findNamed(type: ObjectType, { object }: SnipData): Entry | undefined {
    const entry = this.#entries.get(`${type.name} ${object as string}`);
    return entry?.images.size ? entry : undefined;
  }

  /** Follows an edit that has been made in one of the diagrams. */
  note(board: Pasteboard, replacements: readonly Replacement[]): void {
    // Each may have been a document of its own, and will be again if its node is deleted.
    for (let at: Editor | null = board; at && at !== this.top; at = at.parent) registers.delete(at);
    for (const { before, after } of replacements) {
      const isAsItWas =
        before?.data === after?.data && before?.traits?.container === after?.traits?.container;
      if (!isAsItWas || before?.z !== after?.z) this.problems = null;
      if (before && !after) for (const snip of this.walk([before.snip])) this.#remove(snip);
    }
    for (const { before, after } of replacements) {
      if (!before) for (const snip of this.walk([after.snip])) this.#add(snip);
      else if (after && before.data.object !== after.data.object) this.#add(after.snip);
    }
  }

  #add(snip: Snip): void {
    const type = typeIn(this.schema, snip);
    if (!type) return;
    this.#remove(snip);
    const id = (snip.data.object as string) || snip.id;
    const key = `${type.name} ${id}`;
    const entry = this.#entries.get(key) ?? { id, type, images: new Set(), sample: snip };
    if (entry.images.size === 0) entry.sample = snip;
    entry.images.add(snip);
    this.#entries.set(key, entry);
    this.#byImage.set(snip, entry);
  }

  #remove(snip: Snip): void {
    const entry = this.#byImage.get(snip);
    if (!entry) return;
    this.#byImage.delete(snip);
    entry.images.delete(snip);
    const [first = snip] = entry.images;
    entry.sample = first;
  }
}
