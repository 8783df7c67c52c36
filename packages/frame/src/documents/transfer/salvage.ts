import { loadEncodings } from 'mortise/core';
import { TextEditor, type Editor, type Storable } from 'mortise/editor';

/**
 * A document's bytes, with their revision. A text that its own format cannot hold gives its
 * characters in UTF-8, which are no revision.
 */
export async function salvage(
  editor: Editor & Storable,
  path: string,
): Promise<{ bytes: Uint8Array; revision: number | null }> {
  await loadEncodings({ encoding: editor.format?.encoding });
  try {
    return { bytes: editor.toBytes({ path }), revision: editor.revision };
  } catch (error) {
    if (!(editor instanceof TextEditor)) throw error;
    return { bytes: new TextEncoder().encode(editor.getText()), revision: null };
  }
}
