import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Action, Actions } from '../actions/actions.js';
import { listPerformers } from '../actions/performers.js';
import type { DevToolsSession } from '../native/devtools-driver.js';
import type { TesterOptions } from '../tester/tester.js';
import type { Call, receive } from './page-side.js';

/** What the engine uses of a page, from any of Playwright's packages. */
export interface PlaywrightPage {
  /** Lets the engine serve its own modules. */
  route(
    url: string,
    handler: (route: {
      request(): { url(): string };
      fulfill(response: { body: string; contentType: string }): Promise<void>;
    }) => Promise<void>,
  ): Promise<unknown>;
  /** Lets it load them. */
  evaluateHandle(expression: string): Promise<unknown>;
  /** Lets it ask for input from inside the page. */
  exposeFunction(name: string, callback: DevToolsSession['send']): Promise<unknown>;
  /** Lets it send that input. */
  context(): {
    newCDPSession(page: unknown): Promise<DevToolsSession>;
    browser(): { browserType(): { name(): string } } | null;
  };
}

/** A tester in a page, seen from Node. Targets are names or queries. */
export interface RemoteTester extends Actions {
  /** Performs an action given as data. */
  perform(action: Action): Promise<void>;
  /** Waits as an action does, and until the page has been drawn. */
  idle(): Promise<void>;
  /** Stops watching the page, then rejects with any error that is still kept. */
  dispose(): Promise<void>;
}

interface ModuleHandle {
  evaluate(
    body: (module: { receive: typeof receive }, call: Call) => Promise<void>,
    call: Call,
  ): Promise<void>;
  dispose(): Promise<void>;
}

/**
 * Makes a tester for a Playwright page, which needs no code of its own for it. The tester lasts
 * through reloads. Its input is trusted in Chromium, and dispatched in the page elsewhere.
 */
export async function connectTester(
  page: PlaywrightPage,
  options: Pick<TesterOptions, 'runInterval' | 'timeout'> = {},
): Promise<RemoteTester> {
  const id = `mortise-tester-${randomUUID()}`;
  await serveEngine(page, id);
  const binding = await exposeDevTools(page, id);
  let isDisposed = false;

  async function call(method: string, args: unknown[]): Promise<void> {
    if (isDisposed) throw new Error('This tester has been disposed.');
    isDisposed = method === 'dispose';
    const loading = page.evaluateHandle(`import('/${id}/playwright/page-side.js')`);
    const handle = (await loading) as ModuleHandle;
    try {
      await handle.evaluate((side, sent) => side.receive(sent), { method, args, options, binding });
    } finally {
      await handle.dispose();
    }
  }

  const methods = [...Object.keys(listPerformers()), 'perform', 'idle', 'dispose'];
  return Object.fromEntries(
    methods.map((method) => [method, (...args: unknown[]) => call(method, args)]),
  ) as Record<keyof RemoteTester, () => Promise<void>>;
}

/** The modules seem to come from the page's own origin, so a security policy lets them in. */
async function serveEngine(page: PlaywrightPage, folder: string): Promise<void> {
  await page.route(`**/${folder}/*/*.js`, async (route) => {
    const path = new URL(route.request().url()).pathname.split('/').slice(-2).join('/');
    const body = await readFile(new URL(`../${path}`, import.meta.url), 'utf8');
    await route.fulfill({ body, contentType: 'text/javascript' });
  });
}

/** Gives the name of the page's new function, or null in a browser that has no such session. */
async function exposeDevTools(page: PlaywrightPage, name: string): Promise<string | null> {
  const context = page.context();
  if (context.browser()?.browserType().name() !== 'chromium') return null;
  const session = await context.newCDPSession(page);
  await page.exposeFunction(name, (method, params) => session.send(method, params));
  return name;
}
