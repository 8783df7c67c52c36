import { loadEncodings } from 'mortise/core';
import { takeOutgoing, TextEditor, type Editor, type Storable } from 'mortise/editor';

/** A document's bytes, with their revision. What stands in for the file's format is no revision. */
export async function salvage(
  editor: Editor & Storable,
  path: string,
): Promise<{ bytes: Uint8Array; revision: number | null }> {
  await loadEncodings({ encoding: editor.format?.encoding });
  try {
    return await takeOutgoing(editor, path);
  } catch {
    return { bytes: lastResort(editor, path), revision: null };
  }
}

/** The editor's own format stands in for a declared one, and a text's characters for that. */
export function lastResort(editor: Editor & Storable, path: string): Uint8Array {
  try {
    return editor.toBytes({ path });
  } catch (error) {
    if (!(editor instanceof TextEditor)) throw error;
    return new TextEncoder().encode(editor.getText());
  }
}
