// The layout's worker, as each bundler takes it from the built package.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { buildIfStale } from '../../scripts/lib/build.js';
import { serve } from '../testing/served-site.js';

const main = `${import.meta.dirname}/testing/layout.js`;
const withWorker = () => ({
  main,
  'layout-worker': createRequire(import.meta.url).resolve('mortise/layout-worker.js'),
});
const PAGE = `<!doctype html><meta charset=utf-8>
  <meta http-equiv=Content-Security-Policy content="default-src 'self'">
  <script type=module src=main.js></script>`;

const withEsbuild = (outdir, entryPoints) =>
  esbuild.build({ entryPoints, outdir, bundle: true, splitting: true, format: 'esm' });

async function withRollup(dir) {
  const plugins = [nodeResolve({ browser: true })];
  const bundle = await rollup({ input: withWorker(), plugins, logLevel: 'silent' });
  await bundle.write({ dir });
  await bundle.close();
}

const withVite = (outDir) =>
  vite.build({
    configFile: false,
    base: './',
    logLevel: 'error',
    build: { outDir, rolldownOptions: { input: main, output: { entryFileNames: 'main.js' } } },
  });

let root, site;

beforeAll(async () => {
  await buildIfStale();
  root = mkdtempSync(join(tmpdir(), 'mortise-layout-'));
  site = await serve({ root, isBuilt: true });
  await site.newProfile();
});

afterAll(async () => {
  await site.stop();
  rmSync(root, { recursive: true });
});

it.each([
  ['Vite', true, withVite],
  ['Rollup', true, withRollup],
  ['esbuild', true, (dir) => withEsbuild(dir, withWorker())],
  ['esbuild-without-it', false, (dir) => withEsbuild(dir, { main })],
])('lays out under %s, in a worker: %s', async (name, isFromWorker, build) => {
  const folder = join(root, name);
  mkdirSync(folder);
  await build(folder);
  writeFileSync(join(folder, 'index.html'), PAGE);
  const page = await site.newTab();
  await page.goto(`${site.url}${name}/`);
  expect(await page.evaluate('layOutChain()')).toEqual({ y: 2000, isFromWorker });
  await page.close();
});
