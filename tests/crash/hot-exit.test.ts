import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { serve } from '../testing/served-site.js';
import {
  breakInWrite,
  expectTyped,
  pauseAtKey,
  typeUntilKilled,
  waitForText,
} from './testing/steps.js';

const READY = 'globalThis.crashTest';

let world;
beforeAll(async () => {
  world = await serve({ root: `${import.meta.dirname}/testing/hot-exit`, ready: READY });
});
beforeEach(() => world.newProfile());
afterAll(() => world?.stop());

const texts = (page) => page.evaluate('crashTest.texts()');

/** A tab in which a text has been typed and stored. */
async function tabWith(text) {
  const page = await world.openTab();
  await page.keyboard.type(text);
  await page.evaluate('crashTest.store()');
  return page;
}

/** Reloads, and gives the kinds of question that the browser and the page asked. */
async function reload(page) {
  const asked = [];
  page.on('dialog', (dialog) => (asked.push(dialog.type()), dialog.accept()));
  await page.reload();
  await page.waitForFunction(READY, { polling: 20 });
  if (await page.$('>>> dialog')) asked.push('dialog');
  return asked;
}

/** Starts twice, and each time kills the browser once the page has hung. */
async function hangTwice() {
  await world.kill();
  for (let count = 0; count < 2; count++) {
    const page = await world.newTab();
    const hung = new Promise((resolve) => {
      page.on('console', (message) => message.text() === 'hung' && resolve());
    });
    page.goto(world.url).catch(() => undefined);
    await hung;
    await world.kill();
  }
}

it('reloads with no question, and with the history', async () => {
  const page = await tabWith('one');
  expect([await reload(page), await texts(page)]).toEqual([[], ['one']]);
  await page.keyboard.type(' two');
  await page.evaluate('crashTest.store()');
  expect(await reload(page)).toEqual([]);
  await page.evaluate('crashTest.editor().undo()');
  expect(await texts(page)).toEqual(['one']);
});

it('comes back from a kill during non-stop typing, with the caret and the history', async (context) => {
  const first = await world.openTab();
  await first.evaluate("crashTest.open('/a.txt', '|saved')");
  const keys = await typeUntilKilled(world, first, 1500);
  const page = await world.openTab();
  const [text] = await texts(page);
  await expectTyped(text, keys, '|saved', context);
  expect(await page.evaluate('crashTest.editor().getSelection().from')).toBe(text.indexOf('|'));
  await page.evaluate('while (crashTest.editor().undo());');
  expect(await texts(page)).toEqual(['|saved']);
  expect(await page.evaluate('crashTest.editor().isModified')).toBe(false);
});

it('keeps each tab to its own work, and gives a new tab that of all that have gone', async () => {
  const first = await tabWith('first');
  const second = await tabWith('second');
  expect(await texts(second)).toEqual(['second']);
  await first.close();
  expect([await reload(second), await texts(second)]).toEqual([[], ['second']]);
  await world.kill();
  const third = await world.openTab();
  expect(await texts(third)).toEqual(['first', 'second']);
  expect([await reload(third), await texts(third)]).toEqual([[], ['first', 'second']]);
});

it('gives work to only one of two tabs that start together, and not to a duplicate', async () => {
  const first = await tabWith('work');
  await first.close();
  const pages = [await world.newTab(), await world.newTab()];
  await Promise.all(pages.map((page) => page.goto(world.url)));
  for (const page of pages) await page.waitForFunction(READY, { polling: 20 });
  const shown = await Promise.all(pages.map(texts));
  expect(shown.flat().sort()).toEqual(['', 'work']);

  // A window that a page opens starts with a copy of its session storage.
  const owner = pages[shown.flat().indexOf('work')];
  const opened = new Promise((resolve) => owner.once('popup', resolve));
  await owner.evaluate('void open(location.href)');
  const duplicate = await opened;
  await duplicate.waitForFunction(READY, { polling: 20 });
  expect(await texts(duplicate)).toEqual(['']);
});

it('keeps both versions when two tabs had edited one file', async () => {
  const first = await world.openTab();
  await first.evaluate("crashTest.open('/a.txt', '')");
  await first.keyboard.type('first');
  await first.evaluate('crashTest.store()');
  await tabWith('second');
  await world.kill();
  const page = await world.openTab();
  expect(await texts(page)).toEqual(['first', 'second']);
  const tabs = await page.$$eval('>>> [role=tab]', (all) =>
    all.map((tab) => tab.textContent.trim()),
  );
  expect(tabs.sort()).toEqual(['a.txt', 'a.txt (recovered)']);
});

it('starts, and says why it cannot store, while a tab is paused in the midst of a write', async () => {
  const paused = await tabWith('paused');
  const breakpoint = breakInWrite(`key.includes('/edits/') && value.json.includes('!')`);
  const { resume } = await pauseAtKey(paused, '!', breakpoint);
  const page = await world.openTab();
  await waitForText(page, 'storage is not answering');
  await page.keyboard.type('typed meanwhile');
  await resume();
  await expect.poll(() => page.evaluate('crashTest.isKept()'), { timeout: 30_000 }).toBe(true);
  await page.evaluate('crashTest.store()');
  await world.kill();
  expect(await texts(await world.openTab())).toEqual(['paused!', 'typed meanwhile']);
});

it('sets a document aside that has hung the page twice, and keeps it for recovery', async () => {
  const first = await tabWith('harmless');
  await first.evaluate("crashTest.open('/poison.txt', '')");
  await first.keyboard.type('unsaved');
  await first.evaluate('crashTest.store()');
  await hangTwice();
  const page = await world.openTab();
  await waitForText(page, 'so it is not shown');
  await waitForText(page, '“poison.txt” was not opened again');
  expect(await texts(page)).toEqual(['harmless']);
});

it('opens the documents without their layout, if that has hung the page twice', async () => {
  await tabWith('venom');
  await hangTwice();
  expect(await texts(await world.openTab())).toEqual(['venom']);
});
