import { TextEditor, type Editor, type Storable } from 'mortise/editor';

/** A document's bytes or, for a text that its own format cannot hold, its characters in UTF-8. */
export function salvage(
  editor: Editor & Storable,
  path: string,
): { bytes: Uint8Array; isExact: boolean } {
  try {
    return { bytes: editor.toBytes({ path }), isExact: true };
  } catch (error) {
    if (!(editor instanceof TextEditor)) throw error;
    return { bytes: new TextEncoder().encode(editor.getText()), isExact: false };
  }
}
