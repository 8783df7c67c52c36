import {
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CommandError } from '../base/command.js';

/** A path with its links followed, as npm sees a project's. Its end need not exist yet. */
export function followLinks(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(followLinks(dirname(path)), basename(path));
}

/** Writes files into a folder that is empty or missing. If that fails, it takes back what it made. */
export function fillFolder(folder: string, files: ReadonlyMap<string, string>): void {
  const made: string[] = [];
  try {
    checkEmpty(folder);
    for (const [name, text] of files) {
      const path = join(folder, name);
      const firstFolder = mkdirSync(dirname(path), { recursive: true });
      if (firstFolder) made.push(firstFolder);
      writeFileSync(path, text, { flag: 'wx' });
      made.push(path);
    }
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    if (error instanceof CommandError) throw error;
    throw new CommandError(`${folder} could not be written. ${(error as Error).message}`);
  }
}

function checkEmpty(folder: string): void {
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) {
    throw new CommandError(`${folder} is a file. Choose a new or an empty folder.`);
  }
  const [entry] = readdirSync(folder);
  if (entry) {
    throw new CommandError(
      `${folder} is not empty: it holds ${entry}. Nothing was written. Choose a new or an empty folder.`,
    );
  }
}
