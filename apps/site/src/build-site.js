import { copyFileSync, cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Application, IndexEvent } from 'typedoc';
import { root, ScriptError } from '../../../scripts/lib/process.js';
import { listGroups, read } from './contents.js';
import { addDocuments, SiteRouter } from './documents.js';
import { buildLive } from './live.js';
import { preparePages } from './pages.js';
import { tuneSearch } from './search.js';
import { defineTheme } from './theme.js';

/**
 * Writes the site into a folder, which it empties first. The package must have been built.
 * @param {string} folder
 */
export async function buildSite(folder) {
  await writePages(folder);
  copyPictures(folder);
  copyFileSync(
    createRequire(import.meta.url).resolve('@mermaid-js/tiny/dist/mermaid.tiny.js'),
    join(folder, 'assets/mermaid.js'),
  );
  await buildLive(join(folder, 'live'), [
    { title: 'Mortise', source: 'README.md', markdown: read('README.md') },
    ...listGroups().flatMap(({ pages }) => pages),
  ]);
}

/**
 * Brings a site's pictures up to date.
 * @param {string} folder
 */
export function copyPictures(folder) {
  cpSync(join(root, 'docs/pictures'), join(folder, 'pictures'), { recursive: true });
}

/** @param {string} folder */
async function writePages(folder) {
  const manual = preparePages();
  const typedoc = await Application.bootstrap({
    options: join(import.meta.dirname, '../typedoc.json'),
    theme: 'site',
    router: 'site',
  });
  typedoc.renderer.defineTheme('site', defineTheme(manual.groups));
  typedoc.renderer.defineRouter('site', SiteRouter);
  typedoc.renderer.on(IndexEvent.PREPARE_INDEX, tuneSearch);

  const project = await typedoc.convert();
  if (project) {
    addDocuments(project, manual);
    await typedoc.generateDocs(project, folder);
  }
  if (!project || typedoc.logger.hasErrors())
    throw new ScriptError('TypeDoc could not write the pages, for the reasons above.');
}
