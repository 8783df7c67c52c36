import { afterEach, expect, it, vi } from 'vitest';
import { createMemoryFileSystem, FileError } from 'mortise/core';
import { OpenDocuments, StandardText } from 'mortise/editor';
import { testApp } from '../../testing/set-up.js';
import { expectingFiles } from './expected-files.js';

const PATHS = ['far:/a', 'far:/b', 'far:/c'];

afterEach(() => vi.restoreAllMocks());

/** Three files, each with a permission of its own, and a document for each. */
async function withFiles(...answers) {
  const context = testApp(...answers);
  const { app, files, write } = context;
  const system = createMemoryFileSystem();
  const lapsed = new Set();
  for (const method of ['stat', 'read', 'write']) {
    const run = system[method].bind(system);
    system[method] = async (path, ...rest) => {
      if (lapsed.has(path)) throw new FileError('no-permission', 'It has lapsed.');
      return run(path, ...rest);
    };
  }
  system.reconnect = async (path) => lapsed.delete(path) || true;
  files.mount('far', system);
  for (const path of PATHS) await write(path, path);
  const editors = PATHS.map(() => new StandardText({ app }));
  for (const editor of editors) app.get(OpenDocuments).add(editor);
  const lapse = () => PATHS.forEach((path) => lapsed.add(path.slice(4)));
  const load = (index) => editors[index].loadFile(PATHS[index]);
  return { ...context, system, editors, lapsed, lapse, load };
}

it.each([
  ['reconnect', true],
  [null, false],
])('lets the answer %s stand for loads at one time', async (answer, result) => {
  const { lapse, load, questions } = await withFiles(answer);
  lapse();
  expect(await Promise.all([0, 1, 2].map(load))).toEqual([result, result, result]);
  expect(questions).toHaveLength(1);
});

it.each([
  ['reconnect', true],
  [null, false],
])('lets the answer %s stand for loads in a row', async (answer, result) => {
  const { lapse, load, questions } = await withFiles(answer);
  vi.spyOn(performance, 'now').mockReturnValue(0);
  lapse();
  expect([await load(0), await load(1), await load(2)]).toEqual([result, result, result]);
  expect(questions).toHaveLength(1);
});

it('asks again after a refusal, for the same file or after a while', async () => {
  const { lapse, load, questions } = await withFiles(null, null, 'reconnect');
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  lapse();
  expect([await load(0), await load(0), questions.length]).toEqual([false, false, 2]);
  clock.mockReturnValue(5000);
  expect(await load(1)).toBe(true);
});

it('reconnects all open documents at the first save, and looks at their files', async () => {
  const { app, editors, lapse, lapsed, load, questions, system } = await withFiles('reconnect');
  await Promise.all([0, 1, 2].map(load));
  await system.write('/c', new TextEncoder().encode('changed'));
  lapse();
  expect(await editors[0].saveFile()).toBe(true);
  await app.idle();
  expect(questions.map(({ title }) => title)).toEqual(['Reconnect to 3 files?']);
  expect([lapsed.size, editors[2].getText()]).toEqual([0, 'changed']);
});

it('asks for the files that are yet to be opened on the same click', async () => {
  const { app, lapse, load, questions, system } = await withFiles('reconnect');
  const { reconnect } = system;
  system.reconnectAll = (paths) => Promise.all(paths.map(reconnect));
  system.reconnect = () => Promise.reject(new FileError('no-permission', 'It needs a click.'));
  lapse();
  const loadAll = async () => [await load(0), await load(1), await load(2)];
  expect(await expectingFiles(app, PATHS, loadAll)).toEqual([true, true, true]);
  expect(questions.map(({ title }) => title)).toEqual(['Reconnect to 3 files?']);
});

it('asks for another click when the browser needs one', async () => {
  const { lapse, load, questions, system } = await withFiles('reconnect', 'reconnect');
  const { reconnect } = system;
  let clicksUsed = 0;
  system.reconnect = async (path) => {
    if (clicksUsed === questions.length) throw new FileError('no-permission', 'It needs a click.');
    clicksUsed++;
    return reconnect(path);
  };
  lapse();
  expect([await load(0), await load(1), questions.length]).toEqual([true, true, 2]);
});

it("says so when the browser's own prompt is denied, and prompts for no other file", async () => {
  const { lapse, load, system } = await withFiles('reconnect');
  system.reconnect = vi.fn(async () => false);
  lapse();
  const [first, second] = await Promise.allSettled([load(0), load(1)]);
  expect([first.reason.code, second.value]).toEqual(['no-permission', false]);
  expect(system.reconnect).toHaveBeenCalledOnce();
});
