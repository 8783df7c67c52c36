import { expect } from 'chai';
import { Files } from 'mortise/core';
import { Handlers, StandardTextFrame } from 'mortise/frame';
import { Preferences } from 'mortise/prefs';
import {
  activeFrame,
  app,
  namesOf,
  restart,
  start,
  tabs,
  user,
  useTester,
  writeFile,
} from '../testing/running-app.js';

useTester();

async function open(path, options) {
  await writeFile(path, 'text');
  await user.runOne(() => app.get(Handlers).editFile(path, options));
}

describe('format handlers', () => {
  class Special extends StandardTextFrame {}
  const createFrame = async (options) => new Special(options);

  it('are found by extension, predicate and name, the latest first', async () => {
    await start();
    const handlers = app.get(Handlers);
    handlers.add({ name: 'list', matches: ['.md', 'tar.gz'], createFrame });
    const remove = handlers.add({
      name: 'test',
      matches: (path) => /read/.test(path),
      createFrame,
    });
    const found = (...paths) => paths.map((path) => handlers.find(path)?.name ?? null);
    expect(found('/A.MD', '/a.tar.gz', '/cmd', '/read.md')).to.eql(['list', 'list', null, 'test']);
    remove();
    await open('/read.md');
    expect([activeFrame() instanceof Special, tabs()]).to.eql([true, ['read.md']]);
    await open('/a.txt', { handler: 'list' });
    expect(activeFrame().editor.handlerName).to.equal('list');
    const error = await handlers.createFrame({ handler: 'test' }).catch((error) => error);
    expect(error.message).to.equal('No format handler is called "test".');
  });

  it('get back the untitled documents that they made', async () => {
    const prepare = (app) => app.get(Handlers).add({ name: 'list', matches: 'md', createFrame });
    await start({ prepare });
    await user.runOne(async () =>
      (await app.get(Handlers).createFrame({ handler: 'list' })).show(),
    );
    await user.type('milk');
    await restart({ prepare });
    await user.buttonPush('Recover');
    expect([activeFrame() instanceof Special, activeFrame().editor.getText()]).to.eql([
      true,
      'milk',
    ]);
  });

  it('open in a chosen encoding what looks binary', async () => {
    await start();
    await writeFile('/a.txt', 'a\0b');
    await user.menuSelect('File', 'Encoding', 'Open with Encoding', 'UTF-8');
    await user.waitFor(() => user.find({ role: 'listbox' }));
    await user.type('a.txt\n');
    expect(activeFrame().editor.getText()).to.equal('a\0b');
  });

  it('keep a program from saving over a file that another frame has', async () => {
    await start();
    await open('/a.txt');
    await open('/b.txt');
    const error = await activeFrame()
      .editor.saveFileAs('/a.txt')
      .catch((error) => error);
    expect(error.message).to.match(/open as another document/);
  });
});

describe('recent files', () => {
  it('follow a rename of their folder', async () => {
    await start();
    await app.get(Files).makeFolder('/d');
    await open('/d/a.txt');
    await user.menuSelect('File', 'Close');
    await app.get(Files).move('/d', '/e');
    expect(activeFrame().getRecentFiles()).to.eql(['browser:/e/a.txt']);
  });

  it('outlive a restart and Restore Defaults, and lose a file that has gone', async () => {
    await start();
    await app.get(Files).makeFolder('/d');
    for (const path of ['/a.txt', '/d/a.txt', '/b.txt']) {
      await open(path);
      await user.menuSelect('File', 'Close');
    }
    app.get(Preferences).restoreDefaults();
    await app.get(Files).systems.get('browser').remove('/b.txt');
    await restart();
    await user.menuSelect('File', 'Open Recent', 'b.txt');
    expect(namesOf({ role: 'alert' }).join()).to.match(/could not be opened/);
    await user.menuSelect('File', 'Open Recent', 'a.txt – browser:/');
    expect(activeFrame().getRecentFiles()).to.eql(['browser:/a.txt', 'browser:/d/a.txt']);
    await user.menuSelect('File', 'Open Recent', 'Clear Recent Files');
    expect(activeFrame().getRecentFiles()).to.eql([]);
  });
});
