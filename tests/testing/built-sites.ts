import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Vitest's global set-up: a folder for built applications, which is empty at the start of each run. */
export default function setUp(project) {
  const folder = mkdtempSync(join(tmpdir(), 'mortise-built-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  project.provide('builtSites', folder);
  project.onTestsRerun(() => {
    remove();
    mkdirSync(folder);
  });
  return remove;
}
