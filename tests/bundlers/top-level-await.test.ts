// One program that awaits `launch` at its top level, as each bundler splits it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { serve } from '../testing/served-site.js';
import { BUNDLERS } from './testing/bundlers.js';

let root, site, page;

const visit = (query) => page.goto(`${site.url}?id=${query}&${query}`);
const launched = () => page.waitForFunction('globalThis.bundled');
const state = () => page.evaluate('bundled.describe()');
const expectState = (expected) => expect.poll(state, { timeout: 30_000 }).toEqual(expected);

async function start(query) {
  page = await site.newTab();
  await visit(query);
}

async function restart(query) {
  await site.kill();
  await start(query);
}

function useBundler(name) {
  beforeAll(async () => {
    root = mkdtempSync(join(tmpdir(), 'mortise-bundled-'));
    await BUNDLERS[name](root);
    const html = '<!doctype html><meta charset=utf-8><script type=module src=main.js></script>';
    writeFileSync(join(root, 'index.html'), html);
    site = await serve({ root, isBuilt: true });
    await site.newProfile();
  });
  afterEach(() => page.close());
  afterAll(async () => {
    await site.stop();
    rmSync(root, { recursive: true });
  });
}

async function startsPlugin() {
  await start('plugin');
  await launched();
  // This shows that the bundle has the circle which the test is about.
  expect(await page.evaluate('bundled.atLaunch')).toEqual({ notes: [], texts: [] });
  await expectState({ notes: ['plug-in'], texts: [''] });
}

describe('a program whose later parts cannot run until it has finished', () => {
  useBundler('Rollup with shared code in the entry');

  it('has its first frame once launch resolves', async () => {
    await start('plain');
    await launched();
    expect(await page.evaluate('bundled.atLaunch')).toEqual({ notes: [], texts: [''] });
  });

  it('has its first frame as a tab, and then as a window', async () => {
    await start('windows');
    await launched();
    expect(await page.evaluate('bundled.atLaunch')).toEqual({ notes: [], texts: [''] });
    await page.waitForSelector('>>> [part=window]');
    await page.keyboard.type('a');
    await expectState({ notes: [], texts: ['a'] });
  });

  it('keeps a split for when panes can be drawn', async () => {
    await start('split');
    await launched();
    expect(await page.evaluate('bundled.shownAtLaunch')).toBe(1);
    await page.waitForSelector('>>> [part=divider]');
    expect(await page.$$('mortise-workspace > [slot^=frame]:not([hidden])')).toHaveLength(2);
  });

  it('starts a plug-in that shares code with it', startsPlugin);

  it('finishes a hook that loads code', async () => {
    await start('hook');
    await launched();
    await expectState({ notes: ['hook'], texts: [''] });
  });

  it('reopens a file whose frame loads on demand', async () => {
    await start('reopen');
    await launched();
    await page.evaluate("bundled.open('/a.late', 'late words')");
    await restart('reopen');
    await launched();
    await expectState({ notes: [], texts: ['late words'] });
  });

  it('offers to recover work after a crash', async () => {
    await start('crash');
    await launched();
    await page.evaluate("bundled.type('unsaved')");
    await restart('crash');
    await page.locator('::-p-aria([name="Recover"][role="button"])').click();
    await launched();
    await expectState({ notes: [], texts: ['unsaved'] });
  });

  it('resumes a session', async () => {
    await start('hot-exit');
    await launched();
    await page.evaluate("bundled.type('kept')");
    await restart('hot-exit');
    await launched();
    await expectState({ notes: [], texts: ['kept'] });
  });

  it('can await a form at its top level', async () => {
    await start('form');
    await page.waitForSelector('>>> dialog input:focus');
    await page.keyboard.type('Ada\n');
    await launched();
    expect((await state()).notes).toEqual(['Ada']);
  });
});

describe.each(['Rollup', 'esbuild', 'Vite'])('a program split by %s', (name) => {
  useBundler(name);

  it('has its plug-ins, hooks and reopened files once launch resolves', async () => {
    await start('plugin&hook');
    await launched();
    await page.evaluate("bundled.open('/a.late', 'late words')");
    await restart('plugin&hook');
    await launched();
    const notes = ['plug-in', 'hook'];
    expect(await page.evaluate('bundled.atLaunch')).toEqual({ notes, texts: ['late words'] });
  });
});

describe('a program that has Mortise in a file of its own', () => {
  useBundler('Rollup with a vendor file');

  it('starts a plug-in that shares code with it', startsPlugin);
});
