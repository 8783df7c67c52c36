import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { serve } from '../testing/served-site.js';

/** What was typed this many milliseconds before a crash must come back. */
const PROMISE_MS = 250;
const LINE = 'The quick brown fox jumps over the lazy dog, again.\n';
const LINES = 200_000;
const RECOVER = '::-p-aria([name="Recover"][role="button"])';

let world;
beforeAll(
  async () =>
    void (world = await serve({
      root: `${import.meta.dirname}/testing`,
      ready: 'globalThis.crashTest',
    })),
);
beforeEach(() => world.newProfile());
afterAll(() => world?.stop());

/** Types without a pause, and kills the browser in the midst of it. */
async function typeUntilKilled(page, duration) {
  const keys = [];
  const start = performance.now();
  while (performance.now() - start < duration) {
    const key = 'abcdefghijklmnopqrstuvwxyz '[keys.length % 27];
    await page.keyboard.type(key);
    keys.push({ key, at: performance.now() });
  }
  const killedAt = performance.now();
  await world.kill();
  return keys.map(({ key, at }) => ({ key, age: killedAt - at }));
}

async function recover(page) {
  await page.locator(RECOVER).click();
  await page.evaluate('crashTest.idle()');
  return page.evaluate('crashTest.editor().getText()');
}

async function expectRecovered(keys, rest, { annotate }) {
  const text = await recover(await world.openTab());
  expect(text.endsWith(rest)).toBe(true);
  const typed = text.slice(0, text.length - rest.length);
  expect(typed).toBe(
    keys
      .slice(0, typed.length)
      .map(({ key }) => key)
      .join(''),
  );
  const oldestLost = keys[typed.length]?.age ?? 0;
  await annotate(
    `${typed.length} of ${keys.length} keys; the oldest lost was ${oldestLost.toFixed(0)} ms old`,
  );
  expect(typed).not.toBe('');
  expect(oldestLost).toBeLessThan(PROMISE_MS);
}

it('recovers non-stop typing in an untitled document', async (context) => {
  await expectRecovered(await typeUntilKilled(await world.openTab(), 1500), '', context);
});

it('recovers the very first edit, though the page never runs another task', async () => {
  const page = await world.openTab();
  const stalled = new Promise((resolve) => {
    page.on('console', (message) => message.text() === 'stalled' && resolve());
  });
  // The page may never finish loading.
  page.goto(`${page.url()}?stall-after=first`).catch(() => undefined);
  await stalled;
  await world.kill();
  expect(await recover(await world.openTab())).toBe('first');
});

it.for([
  ['while its first snapshot is written', 500],
  ['later on', 4000],
])('recovers typing in a 10 MB file %s', async ([, duration], context) => {
  const page = await world.openTab();
  await page.evaluate(
    (line, count) => globalThis.crashTest.open('/large.txt', line.repeat(count)),
    LINE,
    LINES,
  );
  await expectRecovered(await typeUntilKilled(page, duration), LINE.repeat(LINES), context);
});

it("offers a tab's work to another only once that tab is gone", async () => {
  const first = await world.openTab();
  await first.keyboard.type('mine');
  await first.evaluate('crashTest.editor().autosave()');

  const second = await world.openTab();
  await second.evaluate('crashTest.idle()');
  expect(await second.$(RECOVER)).toBe(null);

  await first.bringToFront();
  await first.keyboard.type(' alone');
  await first.evaluate('crashTest.editor().autosave()');
  await first.close();
  await second.reload();
  expect(await recover(second)).toBe('mine alone');
});

it('never lets one tab save silently over another', async () => {
  const first = await world.openTab();
  await first.evaluate("crashTest.open('/a.txt', '')");
  await first.keyboard.type('first');
  const second = await world.openTab();
  await second.waitForFunction("crashTest.editor().path === 'browser:/a.txt'");
  await second.keyboard.type('second');
  await second.evaluate('crashTest.editor().saveFile()');

  await first.bringToFront();
  await first.locator('::-p-aria([name="Keep My Version"][role="button"])').click();
  await first.evaluate('crashTest.editor().saveFile()');
  await second.waitForFunction("crashTest.editor().getText() === 'first'", { polling: 20 });
  expect(await second.evaluate('crashTest.editor().isModified')).toBe(false);
});

it("shows one tab's change of a preference in another", async () => {
  const [first, second] = [await world.openTab(), await world.openTab()];
  await second.evaluate('crashTest.preferences.set(crashTest.recentFileCount, 3)');
  const read = 'crashTest.preferences.get(crashTest.recentFileCount)';
  await first.waitForFunction(`${read} !== 10`, { polling: 20 });
  expect(await first.evaluate(read)).toBe(3);
});
