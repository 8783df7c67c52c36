import type { Application, Removal } from 'mortise/core';
import type { EditOptions } from '../base/edit-path.js';
import type { Editor } from '../base/editor.js';
import type { Painter } from '../painting/painter.js';
import { checkDepth } from './limits.js';
import type { Snip, SnipData, SnipPlace } from './snip.js';

/** Where a snip keeps its {@link Ownership}, out of the way of its subclasses' names. */
export const OWNERSHIP: unique symbol = Symbol('ownership');

/** An editor as its snips see it. */
export interface SnipHost {
  readonly editor: Editor;
  /** Gives one of its snips new data, as an edit. */
  update(snip: Snip, data: SnipData, options: EditOptions): boolean;
  /** Paints over one of its snips that has traits. */
  adorn?(painter: Painter, snip: Snip, place: SnipPlace): void;
}

const holders = new WeakMap<Editor, Snip>();
let idPrefix: string | undefined;
let idCount = 0;

/** An id that no snip has, in this page or any other. */
export function createId(): string {
  idPrefix ??= Array.from(crypto.getRandomValues(new Uint8Array(9)), (byte) =>
    (byte % 36).toString(36),
  ).join('');
  return idPrefix + (idCount++).toString(36);
}

/** The snip that holds an editor. */
export function holderOf(editor: Editor): Snip | null {
  return holders.get(editor) ?? null;
}

/**
 * A snip's data and its tie to an editor. The tie is for life: undo can bring a deleted snip back,
 * so it must stay as it was, and in no other editor.
 */
export class Ownership {
  data: SnipData;
  /** The editor that the snip is in now. */
  host: SnipHost | null = null;
  /** The application that the snip is meant for. It is told before it is measured for an editor. */
  app: Application | null = null;
  readonly #snip: Snip;
  #home: Editor | null = null;
  /** Ends the nesting of the snip's editor or, while the snip is deleted, its lock. */
  #release: Removal | null = null;

  constructor(snip: Snip, data: SnipData) {
    this.#snip = snip;
    this.data = data;
    if (!snip.editor) return;
    if (holders.has(snip.editor)) throw new Error('That editor is already held by another snip.');
    holders.set(snip.editor, snip);
  }

  update(data: SnipData, options: EditOptions): boolean {
    if (this.host) {
      const isSame = Object.keys(data).every((name) => data[name] === this.data[name]);
      return isSame || this.host.update(this.#snip, data, options);
    }
    if (!this.#home) this.data = data;
    return !this.#home;
  }

  /** Asks the snip something as it would answer with other data. */
  supposing<Result>(data: SnipData, ask: () => Result): Result {
    const actual = this.data;
    this.data = data;
    try {
      return ask();
    } finally {
      this.data = actual;
    }
  }

  /** Throws unless the snip can go into an editor. */
  checkFreeFor(owner: Editor): void {
    if (this.host || (this.#home ?? owner) !== owner) {
      throw new Error('That snip already has an owner. Insert its copy() instead.');
    }
    const { editor } = this.#snip;
    if (!editor) return;
    owner.checkNestable(editor);
    if (editor.app !== owner.app)
      throw new Error("A box's editor must share its owner's application: pass { app }.");
    checkDepth(depthOf(owner) + heightOf(editor));
  }

  attach(host: SnipHost, data: SnipData): void {
    this.data = data;
    if (this.host) return;
    this.host = host;
    this.#home = host.editor;
    this.app = host.editor.app;
    this.#release?.();
    const { editor, id } = this.#snip;
    this.#release = editor && host.editor.nest(editor, id);
  }

  detach(): void {
    this.host = null;
    this.#release?.();
    this.#release = this.#snip.editor?.lock() ?? null;
  }
}

function depthOf(editor: Editor): number {
  return editor.parent ? 1 + depthOf(editor.parent) : 0;
}

function heightOf(editor: Editor): number {
  return 1 + editor.nested.reduce((most, child) => Math.max(most, heightOf(child)), 0);
}
