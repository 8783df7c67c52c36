import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { preview } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { buildSite } from '../../apps/site/src/build-site.js';
import { readExports } from '../../scripts/lib/entries.js';
import { launchForTests } from '../../scripts/lib/launch-for-tests.js';
import { launchOptions } from '../../scripts/lib/launch-options.js';
import { root } from '../../scripts/lib/process.js';

let folder, files, server, base, browser, page, faults;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'mortise-docs-'));
  await buildSite(folder);
  files = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.html'))
    .map((file) => file.replaceAll('\\', '/'));
  server = await preview({
    configFile: false,
    appType: 'mpa',
    base: '/any/path/',
    build: { outDir: folder },
    preview: { host: 'localhost', port: 0 },
  });
  base = server.resolvedUrls.local[0];
  browser = await launchForTests(await launchOptions('chrome'));
}, 300_000);

afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(folder, { recursive: true, force: true });
});

beforeEach(async () => {
  faults = [];
  page = await browser.newPage();
  // An example with unsaved text asks before it is left.
  page.on('dialog', (dialog) => dialog.accept());
  page.on('pageerror', (error) => faults.push(`${page.url()}: ${error}`));
  page.on('response', (reply) => reply.status() >= 400 && faults.push(`Missing: ${reply.url()}`));
  page.on('request', (request) => {
    const url = request.url();
    if (url.startsWith('http') && !url.startsWith(base)) faults.push(`Outside the site: ${url}`);
  });
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

async function search(query, title) {
  await page.goto(`${base}guides/keys.html`, { waitUntil: 'load' });
  await page.waitForFunction("!document.querySelector('#tsd-search-status').textContent");
  await page.click('#tsd-search-trigger');
  await page.keyboard.type(query);
  const result = await page.waitForSelector(`#tsd-search-results a ::-p-text(${title})`);
  await Promise.all([page.waitForNavigation(), result.click()]);
  return page.url().slice(base.length);
}

async function typeInExample(keys) {
  const frame = await (await page.waitForSelector('iframe.live[src]')).contentFrame();
  const text = await frame.waitForSelector('>>> .cm-content:focus');
  await page.keyboard.type(keys);
  return text.evaluate(({ textContent }) => textContent);
}

it('has no dead link, anchor or picture', () => {
  const texts = new Map(
    files.map((file) => [join(folder, file), readFileSync(join(folder, file), 'utf8')]),
  );
  const links = [...texts].flatMap(([file, text]) =>
    [...text.matchAll(/<\w+ [^<>]*?(?:href|src)="(?!\w+:)([^"#]*)#?([^"]*)"/g)].map(
      ([, path, anchor]) => [path ? join(dirname(file), path) : file, anchor].join('#'),
    ),
  );
  expect(links.length).toBeGreaterThan(10_000);
  const dead = [...new Set(links)].filter((link) => {
    const [target, anchor] = link.split('#');
    return (
      !existsSync(target) || (anchor && texts.get(target)?.includes(`id="${anchor}"`) === false)
    );
  });
  expect(dead).toEqual([]);
});

it('has a page for each public name', () => {
  const missing = readExports().exports.filter(
    ({ name }) => !files.some((file) => file.startsWith('api/') && file.endsWith(`.${name}.html`)),
  );
  expect(missing.map(({ name }) => name)).toEqual([]);
});

it("finds a guide's section by a word in it, and a public name", async () => {
  expect(await search('isUnfinished:', 'Tokenizers')).toBe('guides/modes.html#tokenizers');
  expect(await search('mortise create', 'Tutorial')).toBe('start/tutorial.html#mortise-create');
  expect(await search('FileBacked', 'FileBacked')).toBe(
    'api/interfaces/mortise_editor.FileBacked.html',
  );
});

it('leads from a name in a guide to its reference', async () => {
  await page.goto(`${base}guides/search.html`);
  await Promise.all([page.waitForNavigation(), page.locator('p a ::-p-text(Searchable)').click()]);
  expect(await page.title()).toBe('Searchable | Mortise');
});

it('leads from the top of a guide to the API', async () => {
  await page.goto(`${base}guides/search.html`);
  for (const link of ['header a::-p-text(API)', '.col-content a::-p-text(prefs)'])
    await Promise.all([page.waitForNavigation(), page.locator(link).click()]);
  expect(await page.title()).toBe('mortise/prefs | Mortise');
});

it('draws the diagrams', async () => {
  await page.goto(`${base}start/architecture.html`);
  await page.waitForSelector('.mermaid svg ::-p-text(Your application)');
  await page.waitForSelector('.mermaid svg ::-p-text(keydown)');
});

it.each(['notes', 'demo-editor'])('takes typing in the example %s', async (name) => {
  await page.goto(`${base}examples/${name}.html`);
  expect(await typeInExample('Dear diary')).toBe('Dear diary');
});

it("runs a page's example when asked", async () => {
  await page.goto(base);
  await page.locator('::-p-text(Run this example)').click();
  expect(await typeInExample('a -> b')).toBe('a → b');
});

it("starts every example, and every guide's", async () => {
  const live = files.filter((file) => /^live\/(examples|docs)\//.test(file));
  for (const name of readdirSync(join(root, 'examples'))) {
    if (existsSync(join(root, 'examples', name, 'main.ts')))
      expect(live).toContain(`live/examples/${name}/index.html`);
  }
  for (const file of live) {
    await page.goto(base + file);
    await page.waitForSelector('>>> :is(.cm-content, canvas)').catch(() => faults.push(file));
    // The script's end, which may come after the first frame.
    await page.evaluate("import(document.querySelector('script[src]').src).then(() => {})");
  }
});

describe("a guide's example does what the guide says:", () => {
  const STATUS = '[part=status-line]';
  const FIELD = 'dialog input:focus';
  const find = (selector) => page.waitForSelector(`>>> ${selector}`);
  const press = (key) => page.keyboard.press(key);
  const type = (text) => page.keyboard.type(text);
  const textsOf = (selector) =>
    page.$$eval(`>>> ${selector}`, (all) => all.map(({ textContent }) => textContent).join('|'));
  const shown = (selector) => expect.poll(() => textsOf(selector), { timeout: 30_000 });

  async function open(guide) {
    await page.goto(`${base}live/docs/guides/${guide}/index.html`);
    await page.evaluate("import(document.querySelector('script[src]').src).then(() => {})");
    await find(':is(.cm-content, [role=application]):focus');
  }

  async function pressWithMod(key) {
    const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
    await page.keyboard.down(modifier);
    await press(key);
    await page.keyboard.up(modifier);
  }

  it.each([
    ['appearance', '', '[role=menubar]', 'Bearbeiten'],
    ['editors', 'a--b', '.cm-line', 'a–b'],
    ['encodings', '', '.cm-line', '拝啓|お元気ですか'],
    ['extensions', 'f(x', '.cm-activeLine', 'f(x)'],
    ['frames', 'two words', STATUS, 'Words: 2'],
    ['modes', '', STATUS, 'Python'],
    ['plugins', 'abc', STATUS, 'Length 3'],
  ])('%s', async (guide, keys, selector, text) => {
    await open(guide);
    await type(keys);
    await shown(selector).toContain(text);
  });

  it.each([
    ['menus', '', '.cm-line', /^\w{3} \w{3} \d\d \d{4}$/],
    ['pasteboards', '', STATUS, 'at 40, 100'],
    ['preferences', '', '.cm-line', 'Yours sincerely,'],
    ['search', '', STATUS, '5 selected'],
    ['styles', 'abc', '.cm-line span[style*=font-weight]', 'abc'],
    ['workspace', 'abc', '.cm-line', 'abc|abc'],
  ])('%s, on F7', async (guide, keys, selector, text) => {
    await open(guide);
    await press('F7');
    await type(keys);
    await shown(selector).toMatch(text);
  });

  it('snips', async () => {
    await open('snips');
    await press('F7');
    expect(await page.waitForSelector('::-p-aria(Gauge at 75%)')).not.toBeNull();
  });

  it.each([
    ['dialogs', 'Joints', '## Joints'],
    ['files', 'greeting.txt', 'Dear reader,'],
  ])('%s', async (guide, answer, text) => {
    await open(guide);
    await press('F7');
    await find(FIELD);
    await type(`${answer}\n`);
    await shown('.cm-line').toContain(text);
  });

  it('keys', async () => {
    await open('keys');
    await type('loud words');
    await press('Home');
    await press('F7');
    await shown('.cm-line').toBe('LOUD words');
  });

  it('text', async () => {
    await open('text');
    await pressWithMod('Enter');
    await shown(STATUS).toContain('You followed the link.');
  });

  it('documents', async () => {
    await open('documents');
    await type('one  \ntwo ');
    await pressWithMod('s');
    await find(FIELD);
    await type('tidy.txt\n');
    await shown('.cm-line').toBe('one|two');
  });
});
