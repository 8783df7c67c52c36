import { afterEach, beforeEach, expect, it } from 'vitest';
import { serve } from '../testing/served-site.js';

let site, page;

beforeEach(async () => {
  site = await serve({
    root: `${import.meta.dirname}/../../apps/demo-editor`,
    ready: "document.title.includes('–')",
  });
  await site.newProfile();
  page = await site.openTab();
});
afterEach(() => site.stop());

const FRAME = '[role=tabpanel]:not([hidden])';
const invoke = (command) =>
  page.$eval(FRAME, (frame, name) => void frame.commands.invoke(name), command);

async function goOffline() {
  await site.goOffline();
  await (await page.createCDPSession()).send('Network.clearBrowserCache');
}

async function reloadOfflineWithoutWorker() {
  await (await page.createCDPSession()).send('Network.enable');
  await page.setBypassServiceWorker(true);
  await page.reload({ waitUntil: 'networkidle0' });
  await page.waitForFunction("document.title.includes('–')");
  await goOffline();
}

async function saveAs(name) {
  await page.keyboard.type('words');
  await invoke('save-file-as');
  await page.waitForSelector('>>> dialog input:focus');
  await page.keyboard.type(`${name}\n`);
  await page.waitForFunction((own) => globalThis.document.title.startsWith(own), {}, name);
  expect(await page.$eval(FRAME, ({ editor }) => editor.isModified)).toBe(false);
}

it('has all its parts offline without a reload, once the service worker is ready', async () => {
  await page.waitForFunction(
    "navigator.serviceWorker.ready.then(({ active }) => active.state === 'activated')",
  );
  await goOffline();
  await saveAs('first.txt');
  await invoke('open-program-sample');
  await page.waitForFunction(`document.querySelector('${FRAME}').editor.mode`);
});

it('saves and opens its dialogs offline, even if the service worker has fetched nothing', async () => {
  await reloadOfflineWithoutWorker();
  await saveAs('early.txt');
  await page.keyboard.press('F1');
  await page.waitForSelector('>>> dialog [role=combobox]');
});

it('saves through the picker offline, even if the service worker has fetched nothing', async () => {
  await reloadOfflineWithoutWorker();
  await page.evaluate(`showSaveFilePicker = async () => {
    const root = await navigator.storage.getDirectory();
    const handle = await root.getFileHandle('picked.txt', { create: true });
    await (await handle.createWritable()).close();
    return handle;
  }`);
  await page.keyboard.type('words');
  await invoke('save-file-as');
  await page.locator('::-p-aria([name="Save to Disk…"][role="button"])').click();
  await page.waitForFunction("document.title.startsWith('picked.txt')");
  const saved = await page.evaluate(async () => {
    const root = await navigator.storage.getDirectory();
    return (await (await root.getFileHandle('picked.txt')).getFile()).text();
  });
  expect(saved).toBe('words');
});
