import { loadEncodings, type ServiceKey } from 'mortise/core';
import { FileBacked, FormatDoor, type Editor, type Storable } from 'mortise/editor';

/** A download reads its blob at some point after the click, and there is no event for when. */
const DOWNLOAD_LIFETIME_MS = 60_000;

/** The paths of the copies that this page has made of the user's files. */
export const UploadedPaths: ServiceKey<Set<string>> = { create: () => new Set() };

/** Shows the browser's file chooser. `receive` is not called if the user cancels. */
export function chooseUploads(
  near: HTMLElement,
  receive: (files: File[]) => void,
  accept: readonly string[] = [],
): void {
  const input = near.ownerDocument.createElement('input');
  Object.assign(input, { type: 'file', multiple: true, hidden: true, accept: accept.join() });
  input.addEventListener('cancel', () => input.remove());
  input.addEventListener('change', () => {
    input.remove();
    receive([...(input.files ?? [])]);
  });
  near.append(input);
  input.click();
}

/** The name for a copy of a document. One that has no file yet gets an extension, by which to open it. */
export function downloadName(editor: Editor & Storable, suggested?: string): string {
  const [name, path] =
    editor instanceof FileBacked
      ? [suggested ?? editor.suggestFileName(), editor.path]
      : [editor.label, null];
  if (path !== null || /\.[a-z][a-z\d]*$/i.test(name)) return name;
  return name + (editor.extension ?? (editor.format ? '.txt' : ''));
}

/** A copy of all of a document, and its name. */
export async function copyOf(
  editor: Editor & Storable,
): Promise<{ name: string; bytes: Uint8Array }> {
  await loadEncodings({ encoding: editor.format?.encoding });
  const copy = editor instanceof FileBacked && (await editor.app.get(FormatDoor)?.copy(editor));
  const name = downloadName(editor, copy ? copy.name : undefined);
  return { name, bytes: copy ? copy.bytes : editor.toBytes({ path: name }) };
}

/** Hands bytes to the browser to save. Nothing tells whether they arrived. */
export function download(near: HTMLElement, name: string, bytes: Uint8Array): void {
  const blob = new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' });
  const link = near.ownerDocument.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFETIME_MS);
}
