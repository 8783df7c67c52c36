import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build, defaultClientConditions, normalizePath } from 'vite';
import { root } from '../../../scripts/lib/process.js';
import { listExamples, read } from './contents.js';
import { findRunnable } from './runnable.js';

/**
 * Builds the demo editor, the examples and the pages' whole applications into a folder.
 * @param {string} outDir
 * @param {import('./contents.js').Page[]} pages
 */
export async function buildLive(outDir, pages) {
  const runnables = pages.flatMap((page) => findRunnable(page) ?? []);
  const input = [
    ...listExamples().map(({ source }) => source),
    ...runnables.map(({ folder }) => folder),
  ].map((folder) => join(root, folder, 'index.html'));
  const files = new Map(runnables.map(({ folder, code }) => [join(root, folder, 'main.ts'), code]));
  for (const page of input)
    if (!existsSync(page)) files.set(page, read('examples/shared-page.html'));

  // In one build, so that they share the framework's code.
  await build({
    root,
    base: './',
    configFile: false,
    logLevel: 'error',
    plugins: [madeUpFiles(files)],
    resolve: { conditions: ['mortise-source', ...defaultClientConditions] },
    build: { outDir, emptyOutDir: false, reportCompressedSize: false, rolldownOptions: { input } },
  });
  await build({
    root: join(root, 'apps/demo-editor'),
    logLevel: 'error',
    build: { outDir: join(outDir, 'apps/demo-editor'), reportCompressedSize: false },
  });
}

/**
 * @param {Map<string, string>} files The content of each, by a path at which there is none.
 * @returns {import('vite').Plugin}
 */
function madeUpFiles(files) {
  return {
    name: 'made-up-files',
    enforce: 'pre',
    resolveId: {
      filter: { id: /(index\.html|main\.ts)$/ },
      handler(id, importer = root) {
        const path = resolve(dirname(importer), id);
        return files.has(path) ? normalizePath(path) : null;
      },
    },
    load: { filter: { id: /(index\.html|main\.ts)$/ }, handler: (id) => files.get(resolve(id)) },
  };
}
