import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { isFileLoadingAllowed, normalizePath, resolveConfig } from 'vite';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { prepareServedPlace } from './served-place.js';

const repository = join(import.meta.dirname, '../..');
let scratch;

beforeEach(() => (scratch = mkdtempSync(join(tmpdir(), 'mortise-place-'))));
afterEach(() => rmSync(scratch, { recursive: true }));

it.each(['examples', 'apps/demo-editor'])('is out of reach of the server of %s', async (root) => {
  const config = await resolveConfig({ root: join(repository, root) }, 'serve');
  const isServed = (path) => isFileLoadingAllowed(config, normalizePath(join(repository, path)));
  const saved = join(relative(scratch, prepareServedPlace(scratch)), 'page.html');
  expect([saved, 'packages/core/src/index.ts'].map(isServed)).toEqual([false, true]);
});

it('takes over the files that were kept inside the example, and replaces none', () => {
  const former = join(scratch, 'examples/server-files/files');
  let place;
  for (const text of ['first', 'second']) {
    mkdirSync(former, { recursive: true });
    writeFileSync(join(former, 'a.txt'), text);
    place = prepareServedPlace(scratch);
  }
  const kept = readdirSync(place, { recursive: true }).filter((path) => path.endsWith('a.txt'));
  expect([kept.length, existsSync(former)]).toEqual([2, false]);
});
