import type { Json } from 'mortise/core';
import type { Editor } from '../../base/editor.js';

/** What a document has learnt of its file, and cannot tell from its content. A journal keeps it. */
export interface FileTraits {
  /** The file's encoding, if the user chose it. */
  encoding?: string;
  /** Whether the file is a Mortise document, whatever its name. */
  isRich?: boolean;
  /** The name of the declared format that the file is in. */
  format?: string;
  /** What such a format read and the editor cannot hold. It may be large, so it goes with snapshots. */
  kept?: { readonly format: string; readonly data: Json };
}

const traits = new WeakMap<Editor, FileTraits>();

/** An editor's traits, to read and to change. */
export function traitsOf(editor: Editor): FileTraits {
  const own = traits.get(editor) ?? {};
  traits.set(editor, own);
  return own;
}
