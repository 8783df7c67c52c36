import { checkFileSize, Files, joinPath, type Application } from 'mortise/core';
import { Handlers } from '../group/handlers.js';
import { numberedName } from './numbered-name.js';

/** A download reads its blob at some point after the click, and there is no event for when. */
const DOWNLOAD_LIFETIME_MS = 60_000;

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

/** Copies files into browser storage, never over another, and opens each. */
export async function openUploads(app: Application, uploads: readonly File[]): Promise<void> {
  for (const upload of uploads) {
    await openUpload(app, upload).catch((error: unknown) => app.reportError(error));
  }
}

/** Copies a file into a folder, under a name that is free, and resolves to its path. */
export async function storeUpload(app: Application, upload: File, folder = '/'): Promise<string> {
  checkFileSize(upload);
  const files = app.get(Files);
  const bytes = new Uint8Array(await upload.arrayBuffer());
  for (let count = 1; ; count++) {
    const path = files.resolve(joinPath(folder, numberedName(upload.name, count)));
    if (await files.stat(path)) continue;
    await files.write(path, bytes, { expectedStamp: null });
    return path;
  }
}

async function openUpload(app: Application, upload: File): Promise<void> {
  const path = await storeUpload(app, upload);
  try {
    await app.get(Handlers).editFile(path);
  } catch (error) {
    await app.get(Files).remove(path);
    throw error;
  }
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
