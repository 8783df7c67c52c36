import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { listEntries } from '../../scripts/lib/entries.js';
import { root } from '../../scripts/lib/process.js';

let scratch, tarball;

// Packing the checkout itself would rebuild `dist` under the other tests.
beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), 'mortise-pack-'));
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const name of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(join(root, name), join(scratch, name), { recursive: true });
  writeFileSync(join(scratch, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  execSync('npm pack --silent', { cwd: scratch });
  tarball = new Uint8Array(
    readFileSync(
      join(
        scratch,
        readdirSync(scratch).find((name) => name.endsWith('.tgz')),
      ),
    ),
  );
});
afterAll(() => rmSync(scratch, { recursive: true }));

it('passes publint', async () => {
  const { messages } = await publint({ pack: { tarball: tarball.buffer }, level: 'warning' });
  expect(messages).toEqual([]);
});

it('has the right types for those who import it', async () => {
  const { problems, entrypoints } = await checkPackage(createPackageFromTarballData(tarball));
  expect(Object.keys(entrypoints).length).toBeGreaterThanOrEqual(listEntries().length);
  // It is made of ES modules only.
  expect(
    problems.filter(({ resolutionKind }) => !['node10', 'node16-cjs'].includes(resolutionKind)),
  ).toEqual([]);
});
