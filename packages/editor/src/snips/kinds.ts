import type { Clipping, ServiceKey } from 'mortise/core';
import type { Editor } from '../base/editor.js';
import type { Storable } from '../base/storable.js';
import type { EditorKind, PastedSnip } from './editor-kind.js';
import type { Snip, SnipKind } from './snip.js';

/** The kinds of snip and of editor that an application knows. */
export interface Kinds {
  readonly editorKinds: readonly EditorKind[];
  /** The kind of snip that `createBox` makes. */
  readonly boxKind: SnipKind;
  findSnipKind(name: string): SnipKind | null;
  addSnipKind(kind: SnipKind): void;
  /** An empty editor for a box, or `null` if its `documentKind` is unknown. */
  createEditor(documentKind: string): (Editor & Storable) | null;
  /** What `createEditor` must wait for, if the class of that kind has yet to load. */
  loadEditor(documentKind: string): Promise<void> | undefined;
  createBox(editor: Editor & Storable): Snip;
}

/**
 * Editors hold boxes, which hold editors. The folders below `boxes/` reach it only through this key,
 * whose default it supplies, and so that circle stays inside it.
 */
export const Kinds: ServiceKey<Kinds> = {
  create() {
    throw new Error('An editor that holds snips needs supplyKinds to have run.');
  },
};

/** The kind of an editor that is in a snip, if it has one. */
export function findEditorKind(editor: Editor | null): EditorKind | undefined {
  return editor?.app.get(Kinds).editorKinds.find((kind) => kind.includes(editor));
}

/** A snip for what another kind of editor than `target` would paste as its own content. */
export function pasteAsSnip(target: Editor, clipping: Clipping): PastedSnip | null {
  const { app } = target;
  for (const kind of app.get(Kinds).editorKinds) {
    const pasted = !kind.includes(target) && kind.paste(app, clipping);
    if (pasted) return pasted;
  }
  return null;
}
