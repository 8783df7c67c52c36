import { checkFileSize, Files, joinPath, phrase, UserError, type Application } from 'mortise/core';
import { Handlers } from '../../base/handlers.js';
import { numberedName } from './numbered-name.js';
import { UploadedPaths } from './transfer.js';

/** Copies files into browser storage, never over another, and opens each. */
export async function openUploads(app: Application, uploads: readonly File[]): Promise<void> {
  for (const upload of uploads) {
    await storeUpload(app, upload)
      .then((path) => openCopy(app, path))
      .catch((error: unknown) => app.reportError(error));
  }
}

/** Copies a file into a folder, under a name that is free, and resolves to its path. */
export async function storeUpload(app: Application, upload: File, folder = '/'): Promise<string> {
  checkFileSize(upload);
  const files = app.get(Files);
  const content = await upload.arrayBuffer().catch((cause: unknown) => {
    const message = phrase`“${upload.name}” cannot be read. It may be a folder, or have been moved.`;
    throw new UserError(message, { cause });
  });
  for (let count = 1; ; count++) {
    const path = files.resolve(joinPath(folder, numberedName(upload.name, count)));
    if (await files.stat(path)) continue;
    await files.write(path, new Uint8Array(content), { expectedStamp: null });
    app.get(UploadedPaths).add(path);
    return path;
  }
}

/** Opens what was just uploaded, and deletes it again if it cannot be opened. */
export async function openCopy(app: Application, path: string): Promise<void> {
  try {
    await app.get(Handlers).editFile(path);
  } catch (error) {
    await app.get(Files).remove(path);
    throw error;
  }
}
