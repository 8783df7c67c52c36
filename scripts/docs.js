import { join } from 'node:path';
import { build } from './lib/build.js';
import { parsePort } from './lib/port.js';
import { main, root, ScriptError } from './lib/process.js';
import { setUp } from './lib/set-up.js';

await main(async () => {
  const args = process.argv.slice(2);
  if (args.some((arg) => arg !== '--serve' && arg !== '--pictures'))
    throw new ScriptError('Usage: npm run docs -- [--serve] [--pictures]');
  const port = parsePort(process.env.PORT);
  setUp();
  if (!(await build())) throw new ScriptError('The package could not be built.');

  // TypeDoc and Vite exist only after set-up.
  const { buildSite, copyPictures } = await import('../apps/site/src/build-site.js');
  const outDir = join(root, 'apps/site/dist');
  await buildSite(outDir);
  if (args.includes('--pictures')) {
    const { takePictures } = await import('../apps/site/src/pictures/take-pictures.js');
    await takePictures(outDir);
    copyPictures(outDir);
  }
  console.log('The site is in apps/site/dist. Any static server can serve it, from any path.');
  if (!args.includes('--serve')) return console.log('To read it here: npm run docs -- --serve');

  const { preview } = await import('vite');
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir },
    preview: { host: 'localhost', ...(port === null ? {} : { port, strictPort: true }) },
  }).catch((/** @type {Error} */ { message }) => {
    throw new ScriptError(`The site could not be served: ${message}. Set PORT to another port.`);
  });
  console.log(`It is at ${server.resolvedUrls?.local[0]}\nPress Ctrl+C to stop.`);
});
