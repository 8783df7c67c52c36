import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from 'vite';
import { launchForTests } from '../../../../scripts/lib/launch-for-tests.js';
import { launchOptions } from '../../../../scripts/lib/launch-options.js';
import { root } from '../../../../scripts/lib/process.js';
import { scenes } from './scenes.js';
import { Stage } from './stage.js';

/** @typedef {Awaited<ReturnType<Awaited<ReturnType<typeof launchForTests>>['newPage']>>} Tab */

/**
 * Writes `docs/pictures` from the applications in a built site, each in light and in dark.
 * @param {string} site
 * @param {string[]} [names]
 */
export async function takePictures(site, names = Object.keys(scenes)) {
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir: join(site, 'live') },
    preview: { host: 'localhost', port: 0 },
  });
  const browser = await launchForTests(await launchOptions('chrome'));
  try {
    for (const [name, { app, width = 760, height, setUp }] of Object.entries(scenes)) {
      if (!names.includes(name)) continue;
      console.log(`Taking ${name}…`);
      // It has storage of its own.
      const context = await browser.createBrowserContext();
      const tab = await context.newPage();
      tab.on('dialog', (dialog) => void dialog.accept());
      await tab.setViewport({ width, height, deviceScaleFactor: 1.5 });
      await tab.goto(`${server.resolvedUrls?.local[0]}${app}/index.html`);
      const stage = new Stage(tab);
      await stage.settle();
      await setUp(stage);
      await shoot(stage, 'light', `${name}.webp`);
      await shoot(stage, 'dark', `${name}.dark.webp`);
      await context.close();
    }
  } finally {
    await browser.close();
    await server.close();
  }
}

/**
 * @param {Stage} stage
 * @param {string} theme
 * @param {string} file
 */
async function shoot(stage, theme, file) {
  await stage.tab.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value: theme },
    { name: 'prefers-reduced-motion', value: 'reduce' },
  ]);
  await stage.settle();
  const picture = await stage.tab.screenshot({ type: 'webp', quality: 65 });
  writeFileSync(join(root, 'docs/pictures', file), picture);
}
