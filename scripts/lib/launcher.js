import { launchForTests } from './launch-for-tests.js';

/** @typedef {Awaited<ReturnType<typeof launchForTests>>} Browser */
/** @typedef {Awaited<ReturnType<Browser['newPage']>>} Page */

/**
 * A web-test-runner launcher that keeps test files apart. The stock one runs them in tabs of one
 * profile, where they share storage, focus and the clipboard. Here each file gets a new profile,
 * and files that run at the same time get a browser each.
 */
export class IsolatingLauncher {
  /** Tells the runner's plug-ins that `getPage` gives a Puppeteer page. */
  type = 'puppeteer';

  #options;
  /** @type {Promise<Browser>[]} */
  #launched = [];
  /** @type {Browser[]} */
  #free = [];
  /** @type {Map<string, Page>} */
  #pages = new Map();

  /** @param {Parameters<typeof launchForTests>[0]} options */
  constructor(options) {
    this.#options = options;
    this.name = options?.browser === 'firefox' ? 'Firefox' : 'Chrome';
  }

  /**
   * @param {string} id
   * @param {string} url
   */
  async startSession(id, url) {
    await this.#open(this.#free.pop() ?? (await this.#launch({})), id, url);
  }

  /**
   * @param {string} id
   * @param {string} url
   */
  async startDebugSession(id, url) {
    await this.#open(await this.#launch({ headless: false, devtools: true }), id, url);
  }

  /** @param {string} id */
  async stopSession(id) {
    const page = this.getPage(id);
    this.#pages.delete(id);
    await page.browserContext().close();
    this.#free.push(page.browser());
    return {};
  }

  async stop() {
    await Promise.allSettled(this.#launched.map(async (browser) => (await browser).close()));
  }

  /** @param {string} id */
  isActive(id) {
    return this.#pages.has(id);
  }

  /** @param {string} id */
  getBrowserUrl(id) {
    return this.getPage(id).url();
  }

  /** @param {string} id */
  getPage(id) {
    const page = this.#pages.get(id);
    if (!page) throw new Error(`Test session ${id} has no page.`);
    return page;
  }

  /** @param {Parameters<typeof launchForTests>[0]} overrides */
  #launch(overrides) {
    const browser = launchForTests({ ...this.#options, ...overrides });
    this.#launched.push(browser);
    return browser;
  }

  /**
   * @param {Browser} browser
   * @param {string} id
   * @param {string} url
   */
  async #open(browser, id, url) {
    const context = await browser.createBrowserContext();
    if (this.name === 'Chrome') {
      await context.overridePermissions(new URL(url).origin, [
        'clipboard-read',
        'clipboard-sanitized-write',
      ]);
    }
    const page = await context.newPage();
    this.#pages.set(id, page);
    await page.goto(url);
  }
}
