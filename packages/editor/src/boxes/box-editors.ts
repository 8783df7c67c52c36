import { compose, ExtensionPoints, type Application, type Removal } from 'mortise/core';
import type { Editor } from '../base/editor.js';
import { Keymapped } from '../base/keymapped.js';
import type { Storable } from '../base/storable.js';
import { Pasteboard } from '../pasteboard/model/pasteboard.js';
import { TextEditor } from '../text/model/text-editor.js';
import { Styled } from '../text/styles/styled.js';
import { Embedding } from './embedding.js';
import { supplyKinds } from './supply-kinds.js';

/** A class of editors that can be made empty, to go in a box. */
export type BoxEditorClass = new (options: { app: Application }) => Editor & Storable;

/** The service that makes the editors in boxes, when they are inserted, pasted or loaded. */
export class BoxEditors {
  readonly #app: Application;
  #entries: readonly { kind: string; Class: BoxEditorClass }[] = [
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
  add(kind: string, Class: BoxEditorClass): Removal {
    const entry = { kind, Class };
    this.#entries = [entry, ...this.#entries];
    return () => {
      this.#entries = this.#entries.filter((other) => other !== entry);
    };
  }

  /** An empty editor of a kind, or `null` if the kind is unknown. */
  create(kind: string): (Editor & Storable) | null {
    const entry = this.#entries.find((each) => each.kind === kind);
    return entry ? this.#app.get(ExtensionPoints).create(entry.Class, { app: this.#app }) : null;
  }
}
