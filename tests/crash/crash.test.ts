import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { serve } from '../testing/served-site.js';
import {
  breakInWrite,
  expectTyped,
  pauseAtKey,
  typeUntilKilled,
  waitForText,
} from './testing/steps.js';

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

async function recover(page) {
  await page.locator(RECOVER).click();
  await page.evaluate('crashTest.idle()');
  return page.evaluate('crashTest.editor().getText()');
}

async function expectRecovered(keys, rest, context) {
  await expectTyped(await recover(await world.openTab()), keys, rest, context);
}

it('recovers non-stop typing in an untitled document', async (context) => {
  await expectRecovered(await typeUntilKilled(world, await world.openTab(), 1500), '', context);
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
  await expectRecovered(await typeUntilKilled(world, page, duration), LINE.repeat(LINES), context);
});

it('recovers all that was typed before and after the site data was cleared', async () => {
  const page = await world.openTab();
  await page.keyboard.type('before');
  await page.evaluate('crashTest.editor().autosave()');
  const devtools = await page.createCDPSession();
  const { origin } = new URL(page.url());
  await devtools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' });
  await waitForText(page, 'files that were kept in it are gone');
  await page.keyboard.type(' and after');
  await page.evaluate('crashTest.editor().autosave()');
  expect(await page.$$('>>> [role=alert]')).toHaveLength(1);
  await world.kill();
  expect(await recover(await world.openTab())).toBe('before and after');
});

it.for([
  ['a key', 'addEventListener("keydown", () => { debugger; }, true)'],
  [
    'the storing of a preference',
    `${breakInWrite("store.endsWith(':preferences')")}
     addEventListener('keydown', () => crashTest.preferences.set(crashTest.recentFileCount, 3), true)`,
  ],
])('starts while another tab is paused in the debugger at %s', async ([, breakpoint]) => {
  await pauseAtKey(await world.openTab(), 'x', breakpoint);
  const page = await world.openTab();
  await page.keyboard.type('works');
  expect(await page.evaluate('crashTest.editor().getText()')).toBe('works');
  expect(await page.evaluate('crashTest.editor().autosave()')).toBe(true);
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
