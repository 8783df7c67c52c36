import type { Application } from 'mortise/core';
import { Kinds } from '../snips/kinds.js';
import { BoxEditors, LOAD } from './box-editors.js';
import { EditorSnip } from './editor-snip.js';
import { pasteboardKind } from './pasteboard-kind.js';
import { SnipKinds } from './snip-kinds.js';
import { textKind } from './text-kind.js';

/** Gives {@link Kinds} its default. Every export that leads to a snip in an editor calls this. */
export function supplyKinds(): void {
  Kinds.create = createKinds;
}

/** A class of editors from below `boxes/`, ready to hold snips. */
export function withKinds<Class>(Class: Class): Class {
  supplyKinds();
  return Class;
}

/** The public services are looked up at each use, because an author may replace them at any time. */
function createKinds(app: Application): Kinds {
  return {
    editorKinds: [textKind, pasteboardKind],
    boxKind: EditorSnip,
    findSnipKind: (name) => app.get(SnipKinds).find(name),
    addSnipKind: (kind) => app.get(SnipKinds).add(kind),
    createEditor: (documentKind) => app.get(BoxEditors).create(documentKind),
    loadEditor: (documentKind) => app.get(BoxEditors)[LOAD](documentKind),
    createBox: (editor) => new EditorSnip({ editor }),
  };
}
