import { hash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build, defaultClientConditions, preview } from 'vite';
import { inject } from 'vitest';
import { launchForTests } from '../../scripts/lib/launch-for-tests.js';
import { launchOptions } from '../../scripts/lib/launch-options.js';

/** The folder of an application's build, which all the files of a test run share. */
async function buildOnce(root) {
  const site = join(inject('builtSites'), hash('sha1', resolve(root)));
  if (existsSync(site)) return site;
  const outDir = mkdtempSync(`${site}-`);
  await build({
    root,
    logLevel: 'error',
    resolve: { conditions: ['mortise-source', ...defaultClientConditions] },
    build: { outDir },
  });
  // Another process may have built it meanwhile.
  await rename(outDir, site).catch((error) => {
    if (!existsSync(site)) throw error;
  });
  return site;
}

/** Builds an application, unless `isBuilt`, and serves it to browsers that can be killed and started again. */
export async function serve({ root, ready, isBuilt = false }) {
  const scratch = mkdtempSync(join(tmpdir(), 'mortise-site-'));
  const server = await preview({
    root,
    logLevel: 'error',
    build: { outDir: isBuilt ? root : await buildOnce(root) },
    preview: { host: 'localhost', port: 0 },
  });
  let browser;
  let userDataDir;

  /** Ends every process of the browser at once, with no chance to write anything. */
  async function kill() {
    const child = browser?.process();
    browser = undefined;
    if (!child) return;
    const exited = once(child, 'exit');
    process.kill(process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL');
    await exited;
  }

  /** A blank page, in the browser that is running or else in a new one. */
  async function newTab() {
    browser ??= await launchForTests({ ...(await launchOptions('chrome')), userDataDir });
    return browser.newPage();
  }

  const url = server.resolvedUrls.local[0];
  return {
    url,
    newTab,
    kill,
    goOffline: () => server.close(),
    async newProfile() {
      await kill();
      userDataDir = mkdtempSync(join(scratch, 'profile-'));
    },
    async openTab() {
      const page = await newTab();
      await page.goto(url);
      await page.waitForFunction(ready);
      return page;
    },
    async stop() {
      await kill();
      await server.close();
      rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
