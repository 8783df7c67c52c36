import { compose, Dialogs } from 'mortise/core';
import { expect, it } from 'vitest';
import { Graph } from '../graph.js';
import { StandardPasteboard, StandardText } from '../index.js';
import { boardWith } from '../testing/drawings.js';
import { testApp } from '../testing/set-up.js';

const LONG_TEXT = `${'x'.repeat(999)}\n`.repeat(25_000);
const titlesOf = (progress) => progress.map(({ title, isOpen }) => (isOpen ? 'left open' : title));

it('announces opening and saving a large file, and not a small one', async () => {
  const { app, progress, write } = testApp();
  const editor = new StandardText({ app });
  await write('/small.txt', 'small');
  await editor.loadFile('/small.txt');
  await editor.saveFile();
  expect(progress).toEqual([]);

  await write('/large.txt', LONG_TEXT);
  expect([await editor.loadFile('/large.txt'), await editor.saveFile()]).toEqual([true, true]);
  expect(titlesOf(progress)).toEqual(['Opening “large.txt”', 'Saving “large.txt”']);
});

it('keeps the document when the user cancels opening', async () => {
  const { app, write } = testApp();
  const { showProgress } = app.get(Dialogs);
  app.get(Dialogs).showProgress = (options) => {
    options.cancel();
    return showProgress(options);
  };
  const editor = new StandardText({ app, text: 'kept' });
  await write('/large.txt', LONG_TEXT);
  expect(await editor.loadFile('/large.txt')).toBe(false);
  expect([editor.getText(), editor.path]).toEqual(['kept', null]);
});

it('announces a layout by the size of the graph, not of the drawing', async () => {
  const { app, progress } = testApp();
  const [board, a, b] = boardWith('n'.repeat(200), compose(StandardPasteboard, Graph), app);
  board.link(a, b);
  await board.layOut();
  expect(progress).toEqual([]);
  await board.layOut({ snips: board.snips });
  expect(titlesOf(progress)).toEqual(['Laying out']);
});
