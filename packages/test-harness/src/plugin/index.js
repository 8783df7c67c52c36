/**
 * The web-test-runner plug-in behind the native driver.
 * @module mortise/test-harness/plugin
 */

// JavaScript, because the runner's configuration loads it in Node without a build.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { toDevTools } from '../input/devtools.js';
import { isWebDriverInput, sendByWebDriver } from './webdriver.js';

/** @typedef {{ send(method: string, params: object): Promise<unknown> }} DevTools */
/**
 * @typedef {import('./webdriver.js').Devices & {
 *   createCDPSession(): Promise<DevTools>,
 *   browser(): { protocol?: string },
 * }} Page
 */
/** @typedef {{ id: string, browser: { type: string, getPage?(id: string): Page } }} Session */

/** The web-test-runner plug-in behind `nativeDriver`. It needs a Puppeteer launcher. */
export function nativeInputPlugin() {
  /** @type {WeakMap<Page, Promise<DevTools>>} */
  const connections = new WeakMap();
  /** @type {Promise<string> | undefined} */
  let scratch;

  /**
   * The browser drops only files that are on disk, and reads them later.
   * @param {{ name: string, bytes: number[] }} file
   */
  async function store({ name, bytes }) {
    if (name !== basename(name) || /^\.{0,2}$/.test(name)) {
      throw new Error(`${JSON.stringify(name)} is not a file name.`);
    }
    scratch ??= mkdtemp(join(tmpdir(), 'mortise-drop-'));
    const path = join(await mkdtemp(join(await scratch, 'file-')), name);
    await writeFile(path, Uint8Array.from(bytes));
    return path;
  }

  return {
    name: 'mortise-native-input',

    /** @param {{ command: string, payload?: unknown, session: Session }} request */
    async executeCommand({ command, payload, session: { id, browser } }) {
      if (command !== 'mortise-native-input') return undefined;
      const page = browser.type === 'puppeteer' ? browser.getPage?.(id) : undefined;
      if (!page) throw new Error(`nativeDriver needs a Puppeteer launcher, not ${browser.type}.`);
      const inputs = /** @type {import('../input/driver.js').Input[]} */ (payload);
      if (page.browser().protocol === 'webDriverBiDi') {
        if (!inputs.every(isWebDriverInput)) return { isSent: false };
        await sendByWebDriver(page, inputs);
        return { isSent: true };
      }
      const connection = connections.get(page) ?? page.createCDPSession();
      connections.set(page, connection);

      const devTools = await connection;
      for (const input of inputs) {
        const paths = input.type === 'drop' ? await Promise.all(input.files.map(store)) : [];
        const isMac = process.platform === 'darwin';
        for (const [method, params] of toDevTools(input, { isMac, paths }))
          await devTools.send(method, params);
      }
      return { isSent: true };
    },

    async serverStop() {
      if (scratch) await rm(await scratch, { recursive: true, force: true });
    },
  };
}
