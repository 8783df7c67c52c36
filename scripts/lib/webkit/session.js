import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { freePort } from '../port.js';

/** @typedef {{ driver: string, xvfb: string }} Programs */

const viewport = { width: 1280, height: 800 };

const capabilities = {
  // The tests send input while their page is still loading.
  pageLoadStrategy: 'none',
  'webkitgtk:browserOptions': {
    args: [
      '--automation',
      // WebKit has no clipboard permission to grant.
      '--javascript-can-access-clipboard=true',
      // Safari has these, and WebKitGTK leaves them off.
      '--features=+StorageAPI,+FileSystem,+FileSystemWritableStream',
    ],
  },
};

/** One WebKitGTK with a screen, and so a focus and a clipboard, of its own. It stores nothing. */
export class WebKitSession {
  /** @type {import('node:child_process').ChildProcess[]} */
  #children = [];
  #address = '';
  #home = '';
  #log = '';

  /**
   * @param {Programs} programs
   * @param {string} url
   */
  async open({ driver, xvfb }, url) {
    process.once('exit', this.#kill);
    this.#home = await mkdtemp(join(tmpdir(), 'mortise-webkit-'));
    const display = await this.#startScreen(xvfb);
    await this.#startDriver(driver, display);
    const { sessionId } = await this.send('session', {
      capabilities: { alwaysMatch: capabilities },
    });
    this.#address += `session/${sessionId}/`;
    await this.#fitViewport();
    await this.send('url', { url });
  }

  /**
   * Sends a WebDriver command.
   * @param {string} path
   * @param {object} [body] Without one, the command is a GET.
   */
  async send(path, body) {
    const request = body && { method: 'POST', body: JSON.stringify(body) };
    const response = await fetch(this.#address + path, request);
    const { value } = await response.json();
    if (response.ok) return value;
    throw new Error(`WebKit refused "${path}": ${value.error}. ${value.message}\n${this.#log}`);
  }

  async close() {
    process.off('exit', this.#kill);
    const ended = this.#children.filter(isRunning).map((child) => once(child, 'exit'));
    this.#kill();
    await Promise.all(ended);
    await rm(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }

  #kill = () => {
    for (const child of this.#children.filter(isRunning)) child.kill();
  };

  /** @param {string} xvfb */
  async #startScreen(xvfb) {
    // Xvfb picks a free display, and prints its number once it is ready.
    const screen = this.#spawn(
      xvfb,
      ['-displayfd', '1', '-noreset', '-screen', '0', '1400x1000x24'],
      {},
    );
    for await (const number of createInterface(screen.stdout)) return `:${number}`;
    throw new Error(`Xvfb did not start.\n${this.#log}`);
  }

  /**
   * @param {string} program
   * @param {string} display
   */
  async #startDriver(program, display) {
    const port = await freePort();
    const driver = this.#spawn(program, [`--port=${port}`], {
      DISPLAY: display,
      GDK_BACKEND: 'x11',
      // Downloads and caches go here.
      HOME: this.#home,
      NO_AT_BRIDGE: '1',
      // Without a graphics card, compositing is many times slower than painting.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    });
    driver.stdout.resume();
    this.#address = `http://127.0.0.1:${port}/`;
    while (!(await this.send('status').catch(() => null))) {
      if (!isRunning(driver)) throw new Error(`WebKitWebDriver did not start.\n${this.#log}`);
      await delay(50);
    }
  }

  /** WebDriver sizes the window, of which the browser's toolbar takes a part. */
  async #fitViewport() {
    const script = 'return [outerWidth - innerWidth, outerHeight - innerHeight]';
    const [width, height] = await this.send('execute/sync', { script, args: [] });
    await this.send('window/rect', {
      width: viewport.width + width,
      height: viewport.height + height,
    });
  }

  /**
   * @param {string} program
   * @param {string[]} args
   * @param {Record<string, string>} env
   */
  #spawn(program, args, env) {
    const child = spawn(program, args, { env: { ...process.env, ...env } });
    child.stderr.on('data', (text) => (this.#log = (this.#log + text).slice(-2000)));
    this.#children.unshift(child);
    return child;
  }
}

/** @param {import('node:child_process').ChildProcess} child */
function isRunning({ exitCode, signalCode }) {
  return exitCode === null && signalCode === null;
}
