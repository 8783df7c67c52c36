import { compose, SystemClipboard } from 'mortise/core';
import { expect, it, vi } from 'vitest';
import { EdgeSnip, Graph } from '../graph.js';
import {
  BoxEditors,
  claimSessionDocument,
  Keymapped,
  listSessionJournals,
  loadBoxEditors,
  Pasteboard,
  SessionMember,
  ShapeSnip,
  SnipKinds,
} from '../index.js';

import { afterCrash } from '../testing/crash.js';
import { RichText } from '../testing/drawings.js';
import { testApp } from '../testing/set-up.js';

class Star extends ShapeSnip {
  static kind = 'test:star';
}

class Chart extends compose(Pasteboard, Keymapped, Graph) {
  constructor(options) {
    super(options);
    this.app.get(SnipKinds).add(Star);
  }
}

/** A text in an application whose charts have yet to load. */
function start(app = testApp().app) {
  const load = vi.fn(async () => Chart);
  app.get(BoxEditors).add({ kind: 'pasteboard', load });
  return { app, load, text: new RichText({ app }) };
}

async function addChart(text) {
  await text.commands.run('insert-pasteboard-box');
  const [chart] = text.nested;
  const [from, to] = [new ShapeSnip(), new ShapeSnip()];
  chart.insertAll([{ snip: from }, { snip: to, x: 300 }]);
  chart.link(from, to);
  return text;
}

function expectChart({ nested: [chart] }) {
  expect(chart).toBeInstanceOf(Chart);
  expect(chart.snips.map((snip) => snip.constructor)).toEqual([ShapeSnip, ShapeSnip, EdgeSnip]);
}

async function resumed(text) {
  await text.autosave();
  await text.app.idle();
  const next = start(await afterCrash(text.app));
  const [id] = (await listSessionJournals(next.app)).get('session');
  await (await claimSessionDocument(next.app, id)).resumeIn(next.text, 'session');
  return next;
}

it('loads a class for a file with such a box, and not for a plain one', async () => {
  const bytes = (await addChart(start().text)).toBytes();
  const { app, files, write } = testApp();
  const { text, load } = start(app);
  await write('/plain.txt', 'A "snip"');
  await text.loadFile('/plain.txt');
  text.commands.run('insert-text-box');
  expect(load).not.toHaveBeenCalled();
  await files.write('/rich.mtext', bytes);
  const other = new RichText({ app });
  await other.loadFile('/rich.mtext');
  expectChart(other);
});

it.each(['paste', 'paste-clipboard'])('loads it for %s', async (command) => {
  const source = await addChart(start().text);
  source.activate();
  source.setSelection(0, 1);
  await source.commands.run('copy');
  const { app, text } = start();
  await app.get(SystemClipboard).write(await source.app.get(SystemClipboard).read());
  await text.commands.run(command);
  expectChart(text);
});

it('loads it for a snip of its own that is in no box', async () => {
  const source = start().text;
  source.insertSnip(new Star());
  const { app, files } = testApp();
  const { text } = start(app);
  await files.write('/star.mtext', source.toBytes());
  await text.loadFile('/star.mtext');
  expect(text.getSnips()[0].snip).toBeInstanceOf(Star);
});

it('loads it for a journal whose box only Undo brings back, and not for plain words', async () => {
  const { text } = start();
  SessionMember.of(text, 'session');
  text.insert('Words');
  expect((await resumed(text)).load).not.toHaveBeenCalled();
  await addChart(text);
  text.delete(0, text.length);
  const next = (await resumed(text)).text;
  next.undo();
  expectChart(next);
});

it('changes nothing while the class cannot be fetched, and tries again', async () => {
  const { app, text, load } = start();
  load.mockRejectedValueOnce(new Error('Offline'));
  await expect(text.commands.run('insert-pasteboard-box')).rejects.toThrow('Offline');
  expect(text.length).toBe(0);
  expect(() => app.get(BoxEditors).create('pasteboard')).toThrow('Await loadBoxEditors');
  await Promise.all([loadBoxEditors(app), loadBoxEditors(app)]);
  expect(app.get(BoxEditors).create('pasteboard')).toBeInstanceOf(Chart);
  expect(load).toHaveBeenCalledTimes(2);
});
