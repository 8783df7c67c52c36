import { compose, ExtensionPoints, type Application, type Json, type Removal } from 'mortise/core';
import { BeforeReading } from '../base/before-reading.js';
import type { Editor } from '../base/editor.js';
import { Keymapped } from '../base/keymapped.js';
import type { Storable } from '../base/storable.js';
import { isDocument } from '../documents/format/document-format.js';
import { Pasteboard } from '../pasteboard/model/pasteboard.js';
import { TextEditor } from '../text/model/text-editor.js';
import { Styled } from '../text/styles/styled.js';
import { Embedding } from './embedding.js';
import { supplyKinds } from './supply-kinds.js';

/** A class of editors that can be made empty, to go in a box. */
export type BoxEditorClass = new (options: { app: Application }) => Editor & Storable;

/** A class that is fetched when it is first needed. */
interface OnDemand {
  readonly kind: string;
  load(): Promise<BoxEditorClass>;
}

interface Entry {
  readonly kind: string;
  Class: BoxEditorClass | OnDemand;
  loading?: Promise<void>;
}

/** The method that fetches classes, out of the way of a subclass's names. */
export const LOAD: unique symbol = Symbol();

/** The service that makes the editors in boxes, when they are inserted, pasted or loaded. */
export class BoxEditors {
  readonly #app: Application;
  #entries: readonly Entry[] = [
    { kind: 'text', Class: compose(TextEditor, Keymapped, Styled, Embedding) },
    { kind: 'pasteboard', Class: compose(Pasteboard, Keymapped) },
  ];

  /** Makes the default service. */
  static create(app: Application): BoxEditors {
    return new BoxEditors({ app });
  }

  constructor(options: { app: Application }) {
    this.#app = options.app;
    supplyKinds();
  }

  /** Chooses the class for a `documentKind`, such as `text`, ahead of earlier choices. */
  add(kind: string, Class: BoxEditorClass): Removal;
  /** The class loads when such a box is inserted, or anything with snips is opened or pasted. */
  add(onDemand: { readonly kind: string; load(): Promise<BoxEditorClass> }): Removal;
  add(choice: string | OnDemand, Class?: BoxEditorClass): Removal {
    const entry: Entry =
      typeof choice === 'string'
        ? { kind: choice, Class: Class as BoxEditorClass }
        : { kind: choice.kind, Class: choice };
    this.#entries = [entry, ...this.#entries];
    if (typeof choice !== 'string') {
      const isNeeded = (content?: Uint8Array | Json): boolean =>
        this.#listMissing().length > 0 && (content === undefined || mayHoldSnips(content));
      this.#app.provide(BeforeReading, (content) => (isNeeded(content) ? this[LOAD]() : undefined));
    }
    return () => {
      this.#entries = this.#entries.filter((other) => other !== entry);
    };
  }

  /** An empty editor of a kind, or `null` if the kind is unknown. */
  create(kind: string): (Editor & Storable) | null {
    const Class = this.#find(kind)?.Class;
    if (typeof Class === 'object')
      throw new Error(`The class for "${kind}" boxes is not here yet. Await loadBoxEditors first.`);
    return Class ? this.#app.get(ExtensionPoints).create(Class, { app: this.#app }) : null;
  }

  /** @internal Fetches the missing class of a kind, or all. It gives no promise if none is missing. */
  [LOAD](kind?: string): Promise<void> | undefined {
    const loads = this.#listMissing()
      .filter((entry) => kind === undefined || entry.kind === kind)
      // One that fails, as it may offline, is tried again at the next need.
      .map((entry) => (entry.loading ??= this.#load(entry).finally(() => delete entry.loading)));
    return loads.length > 0 ? Promise.all(loads).then(() => {}) : undefined;
  }

  #find(kind: string): Entry | undefined {
    return this.#entries.find((each) => each.kind === kind);
  }

  #listMissing(): Entry[] {
    return this.#entries.filter(
      (entry) => typeof entry.Class === 'object' && entry === this.#find(entry.kind),
    );
  }

  async #load(entry: Entry): Promise<void> {
    entry.Class = await (entry.Class as OnDemand).load();
    // Its mixins register their kinds of snip, which a text can hold without any box.
    if (!this.#app.disposables.isDisposed) this.create(entry.kind)?.dispose();
  }
}

/** Fetches the classes that load on demand, for a program that makes or reads boxes itself. */
export async function loadBoxEditors(app: Application): Promise<void> {
  await app.get(BoxEditors)[LOAD]();
}

/** Wherever a snip is stored, it is under this key. */
function mayHoldSnips(content: Uint8Array | Json): boolean {
  if (content instanceof Uint8Array) return isDocument(content);
  return (typeof content === 'string' ? content : JSON.stringify(content)).includes('"snip"');
}
