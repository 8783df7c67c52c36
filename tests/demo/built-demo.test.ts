import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { serve } from '../testing/served-site.js';

let site, page, faults;

beforeAll(async () => {
  site = await serve({
    root: `${import.meta.dirname}/../../apps/demo-editor`,
    ready: "document.title.includes('–')",
  });
});
afterAll(() => site.stop());
beforeEach(async () => {
  await site.newProfile();
  page = await site.openTab();
  faults = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
});
afterEach(() => expect(faults).toEqual([]));

const invoke = (command, argument) =>
  page.$eval(
    '[role=tabpanel]:not([hidden])',
    (frame, ...call) => frame.commands.run(...call),
    command,
    argument,
  );
const insert = (text) =>
  page.$eval('[role=tabpanel]:not([hidden])', ({ editor }, own) => editor.insert(own), text);
const countPages = async () =>
  Buffer.from(await page.pdf())
    .toString('latin1')
    .match(/\/Type\s*\/Page\b/g).length;

/** What the page holds for the printer, at the moment when it is printed. */
async function readPrintout(selector) {
  await page.evaluate((own) => {
    const read = () => {
      const { shadowRoot } = globalThis.document.querySelector('[data-mortise-printout]');
      globalThis.printed = (
        own ? shadowRoot.querySelector(own).shadowRoot : shadowRoot
      ).textContent;
    };
    globalThis.addEventListener('beforeprint', read);
  }, selector);
  return { pages: await countPages(), text: await page.evaluate('printed') };
}

it('works under a policy that allows neither inline script nor eval', async () => {
  const policy = await page.$eval('meta[http-equiv]', ({ content }) => content);
  expect(policy).toMatch(/^default-src 'self';(?!.*script-src)/);
  await insert('console.log(6 * 7)');
  // The list of languages arrives after the first screen.
  await page.waitForNetworkIdle();
  await invoke('set-mode', 'JavaScript');
  await invoke('run-program');
  await expect
    .poll(() => page.$eval('>>> .mortise-console-output', ({ textContent }) => textContent), {
      timeout: 30_000,
    })
    .toContain('42');
  await page.$eval('[role=tabpanel]', ({ editor }) => {
    editor.searchQuery = { text: '\\d', isRegExp: true };
    return editor.find();
  });
  await invoke('open-nested-sample');
  await invoke('open-flow-chart');
  await page.keyboard.press('F1');
  await page.waitForSelector('mortise-dialog');
});

it('prints all of a long text, and none of the interface', async () => {
  const text = Array.from({ length: 600 }, (_, line) => `<i>line ${line}`).join('\n');
  await insert(text);
  const printout = await readPrintout();
  expect(printout.text).toBe(text);
  expect(printout.pages).toBeGreaterThan(8);
  expect(await page.$('[data-mortise-printout]')).toBeNull();
});

it('prints all of a drawing on one page, whatever is in view', async () => {
  await invoke('open-flow-chart');
  for (let count = 0; count < 8; count++) await invoke('zoom-in');
  const { pages, text } = await readPrintout('.picture');
  expect([pages, text]).toEqual([1, expect.stringMatching(/How a document is saved[^]*Saved/)]);
});

it('can be installed as an app', async () => {
  const protocol = await page.createCDPSession();
  const { errors, data } = await protocol.send('Page.getAppManifest');
  const { installabilityErrors } = await protocol.send('Page.getInstallabilityErrors');
  expect([errors, JSON.parse(data).display, installabilityErrors]).toEqual([[], 'standalone', []]);
});

// This is last, as it leaves no server.
it('works offline, down to the parts that load on demand', async () => {
  await page.evaluate('navigator.serviceWorker.ready');
  await site.goOffline();
  await (await page.createCDPSession()).send('Network.clearBrowserCache');
  await page.reload();
  await page.waitForFunction("document.title.includes('–')");
  await invoke('open-program-sample');
  await page.waitForFunction("document.querySelector('[role=tabpanel]:not([hidden])').editor.mode");
  await invoke('run-program');
  await expect
    .poll(() => page.$eval('>>> .mortise-console-output', ({ textContent }) => textContent), {
      timeout: 30_000,
    })
    .toContain('89, 97');
});
