import {
  Files,
  joinPath,
  phrase,
  UserError,
  type Application,
  type ProgressReporter,
  within,
} from 'mortise/core';
import { Storable } from 'mortise/editor';
import { FrameGroup } from '../../base/frame-group.js';
import { numberedName } from './numbered-name.js';
import { lastResort } from './salvage.js';
import { copyOf, downloadName } from './transfer.js';

/** The archive is made in memory. */
const MAX_BYTES = 2 ** 30;
const MAX_ENTRIES = 65_535;
/** A tab that is paused in the debugger can hold browser storage for ever. */
const LISTING_TIME_MS = 10_000;

/**
 * A ZIP archive with all of browser storage in the folder `files`, and each modified document in
 * `unsaved`. What cannot be read is reported and left out, as the rest may be needed all the more.
 */
export async function archiveFiles(
  app: Application,
  { report }: ProgressReporter,
): Promise<Uint8Array> {
  const files = app.get(Files);
  const entries = await gatherUnsaved(app);
  const unsaved = Object.values(entries);
  const found: { path: string; isFile: boolean }[] = [{ path: '/', isFile: false }];
  let total = unsaved.reduce((sum, { length }) => sum + length, 0);
  for (const { path, isFile } of found) {
    if (isFile) continue;
    const listed = await within(LISTING_TIME_MS, files.list(path)).catch((cause: unknown) =>
      leaveOut(app, path, cause),
    );
    for (const { name, kind, size } of listed ?? []) {
      found.push({ path: joinPath(path, name), isFile: kind === 'file' });
      total += size;
    }
  }
  if (total > MAX_BYTES || found.length + unsaved.length > MAX_ENTRIES) {
    throw new UserError(
      'An export holds at most 1 GB and 65,535 files. Download files one by one.',
    );
  }
  for (const [index, { path, isFile }] of found.entries()) {
    report({ fraction: index / found.length, message: path });
    try {
      if (isFile) entries[`files${path}`] = (await files.read(path)).bytes;
      else entries[`files${joinPath(path, '')}`] = new Uint8Array();
    } catch (cause) {
      leaveOut(app, path, cause);
    }
  }
  const { zipSync } = await import('fflate');
  return zipSync(entries, { level: 0 });
}

async function gatherUnsaved(app: Application): Promise<Record<string, Uint8Array>> {
  const entries: Record<string, Uint8Array> = {};
  // The disk that it is unpacked on may not tell cases apart.
  const taken = new Set<string>();
  const { frames } = app.get(FrameGroup);
  for (const editor of new Set(frames.map((frame) => frame.getActiveEditor()?.root))) {
    if (!(editor instanceof Storable) || !editor.isModified) continue;
    const copy = await copyOf(editor).catch(() => null);
    const wanted = (copy?.name ?? downloadName(editor)).replace(/[/\\]/g, '-');
    let name = wanted;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = numberedName(wanted, count);
    taken.add(name.toLowerCase());
    try {
      entries[`unsaved/${name}`] = copy?.bytes ?? lastResort(editor, name);
    } catch (cause) {
      leaveOut(app, name, cause);
    }
  }
  return entries;
}

function leaveOut(app: Application, name: string, cause: unknown): null {
  app.reportError(new UserError(phrase`“${name}” is not in the archive. ${cause}`, { cause }));
  return null;
}
