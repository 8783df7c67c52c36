import { zipSync } from 'fflate';
import { type Application, Files, joinPath, type ProgressReporter, UserError } from 'mortise/core';

/** The archive is made in memory. */
const MAX_BYTES = 2 ** 30;
const MAX_ENTRIES = 65_535;

/** All of browser storage as a ZIP archive, with its files in a folder called `files`. */
export async function archiveFiles(
  app: Application,
  { report }: ProgressReporter,
): Promise<Uint8Array> {
  const files = app.get(Files);
  const found: { path: string; isFile: boolean }[] = [{ path: '/', isFile: false }];
  let total = 0;
  for (const { path, isFile } of found) {
    for (const { name, kind, size } of isFile ? [] : await files.list(path)) {
      found.push({ path: joinPath(path, name), isFile: kind === 'file' });
      total += size;
    }
  }
  if (total > MAX_BYTES || found.length > MAX_ENTRIES) {
    throw new UserError(
      'An export holds at most 1 GB and 65,535 files. Download files one by one.',
    );
  }
  const entries: Record<string, Uint8Array> = {};
  for (const [index, { path, isFile }] of found.entries()) {
    report({ fraction: index / found.length, message: path });
    if (isFile) entries[`files${path}`] = (await files.read(path)).bytes;
    else entries[`files${joinPath(path, '')}`] = new Uint8Array();
  }
  return zipSync(entries, { level: 0 });
}
