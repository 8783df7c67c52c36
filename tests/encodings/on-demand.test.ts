// Each way into a file fetches what it needs. A page keeps what it fetched, so each needs a new one.
import { DEFAULT_TEXT_FORMAT, encodeText } from 'mortise/core';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { serve } from '../testing/served-site.js';

const THAI = 'วันนี้อากาศดีมาก\n';
const RUSSIAN = 'Сегодня хорошая погода\n';
const bytesOf = (text, encoding) => [...encodeText(text, { ...DEFAULT_TEXT_FORMAT, encoding })];

let site, page;
const press = (name) => page.locator(`::-p-aria([name="${name}"][role="button"])`).click();

describe('an application', () => {
  const write = (bytes) =>
    page.evaluate((own) => globalThis.subject.files.write('/a.txt', Uint8Array.from(own)), bytes);
  const read = () => page.evaluate("subject.files.read('/a.txt').then(({ bytes }) => [...bytes])");
  const open = () => page.evaluate("subject.open('/a.txt').then(() => subject.app.idle())");
  const run = (...call) =>
    page.evaluate((own) => globalThis.subject.frame.commands.run(...own), call);
  const shown = () =>
    page.evaluate('subject.app.idle().then(() => subject.frame.editor.getText())');
  const expectText = (text) => expect.poll(shown, { timeout: 30_000 }).toBe(text);

  async function typeAndCrash() {
    await page.evaluate("subject.frame.editor.insert('a'), subject.frame.editor.autosave()");
    await site.kill();
    page = await site.openTab();
    await press('Recover');
  }

  beforeAll(async () => {
    site = await serve({ root: `${import.meta.dirname}/testing`, ready: 'globalThis.subject' });
  });
  afterAll(() => site.stop());
  beforeEach(async () => {
    await site.newProfile();
    page = await site.openTab();
  });

  it.each([
    ['windows-874', THAI],
    ['utf-32be', THAI],
    ['iso-2022-jp', 'こんにちは\n'],
  ])('opens %s', async (encoding, text) => {
    await write(bytesOf(text, encoding));
    await open();
    expect(await shown()).toBe(text);
  });

  it('reverts to a file that has changed its encoding', async () => {
    await write([97]);
    await open();
    await write(bytesOf(THAI, 'windows-874'));
    await run('revert-file');
    await expectText(THAI);
  });

  it('restores a backup in a rare encoding', async () => {
    await write([97]);
    await open();
    await page.evaluate(
      (bytes) => {
        const { files, frame } = globalThis.subject;
        return files.write(frame.editor.getBackupPath(frame.editor.path), Uint8Array.from(bytes));
      },
      bytesOf(THAI, 'windows-874'),
    );
    await Promise.all([run('restore-backup'), press('Restore')]);
    await expectText(THAI);
  });

  it('recovers edits to a file in a rare encoding, and saves them in it', async () => {
    await write(bytesOf(RUSSIAN, 'ibm855'));
    await open();
    await typeAndCrash();
    await expectText(`a${RUSSIAN}`);
    await run('save-file');
    expect(await read()).toEqual(bytesOf(`a${RUSSIAN}`, 'ibm855'));
  });

  it.each(['ibm855', 'utf-32le'])('saves with %s', async (encoding) => {
    await write(bytesOf(RUSSIAN, 'utf-8'));
    await open();
    await run('save-with-encoding', encoding);
    const hasBom = encoding === 'utf-32le';
    expect(await read()).toEqual([
      ...(hasBom ? [0xff, 0xfe, 0, 0] : []),
      ...bytesOf(RUSSIAN, encoding),
    ]);
  });

  // This is last, as it leaves no server.
  it('still opens a common encoding when nothing can be fetched', async () => {
    await write(bytesOf(RUSSIAN, 'koi8-r'));
    await site.goOffline();
    await open();
    expect(await shown()).toBe(RUSSIAN);
  });
});

describe('the demo editor', () => {
  beforeAll(async () => {
    site = await serve({
      root: `${import.meta.dirname}/../../apps/demo-editor`,
      ready: "document.title.includes('–')",
    });
  });
  afterAll(() => site.stop());

  it('has the full detector offline', async () => {
    await site.newProfile();
    page = await site.openTab();
    await page.evaluate('navigator.serviceWorker.ready');
    await site.goOffline();
    await (await page.createCDPSession()).send('Network.clearBrowserCache');
    await page.reload();
    await page.waitForFunction("document.title.includes('–')");
    const text = await page.$eval(
      '[role=tabpanel]:not([hidden])',
      async ({ editor }, own) => {
        // Windows-1252 has a character for every byte, so it can write the file without help.
        editor.loadText(own, { encoding: 'windows-1252', hasBom: false, lineEnd: '\n' });
        await editor.saveFileAs('/a.txt');
        await editor.saveFileAs('/b.txt');
        await editor.loadFile('/a.txt');
        return editor.getText();
      },
      String.fromCharCode(...bytesOf(THAI, 'windows-874')),
    );
    expect(text).toBe(THAI);
  });
});
