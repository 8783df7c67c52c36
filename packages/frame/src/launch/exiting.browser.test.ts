import { expect } from 'chai';
import { Exit, FileError, Files } from 'mortise/core';
import { FrameGroup, Handlers, verifyExit } from 'mortise/frame';
import { Preferences } from 'mortise/prefs';
import {
  app,
  namesOf,
  restart,
  start,
  tabs,
  text,
  user,
  useTester,
  writeFile,
} from '../testing/running-app.js';

useTester();

async function edit(path) {
  await writeFile(path, 'old');
  await user.runOne(() => app.get(Handlers).editFile(path));
  await user.type('x');
}

describe('quitting', () => {
  it('asks about each document, closes none until all agree, and reopens them', async () => {
    await start();
    await edit('/a.txt');
    await edit('/b.txt');
    for (const last of ['Cancel', 'Save']) {
      expect(tabs()).to.eql(['a.txt', 'b.txt']);
      await user.menuSelect('File', 'Quit');
      for (const button of ['Quit', "Don't Save", last]) await user.buttonPush(button);
    }
    await user.waitFor(() => user.find('Start Again'));
    expect(namesOf({ role: 'status' })).to.eql(['Test has quit.']);
    document.body.replaceChildren();
    await restart();
    expect([tabs(), text()]).to.eql([['a.txt', 'b.txt'], 'xold']);
  });

  it('still asks about the others after a failed save is ignored', async () => {
    await start();
    app.get(Preferences).set(verifyExit, false);
    await edit('/a.txt');
    await edit('/b.txt');
    const closed = [];
    for (const frame of app.get(FrameGroup).frames) {
      frame.onClose = () => closed.push(frame.getLabel());
    }
    app.get(Files).systems.get('browser').write = () =>
      Promise.reject(new FileError('no-space', 'It is full.'));
    await user.menuSelect('File', 'Quit');
    await user.buttonPush('Save');
    await user.buttonPush('Quit Anyway');
    expect(user.findAll({ role: 'dialog', name: /b\.txt/, within: document.body })).to.have.length(
      1,
    );
    await user.buttonPush("Don't Save");
    await user.waitFor(() => user.find('Start Again'));
    expect(closed).to.eql(['b.txt']);
  });
});

describe('the page', () => {
  it('has a leave prompt only while there is unsaved work', async () => {
    const isHeld = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
    await start();
    expect(isHeld()).to.equal(false);
    await user.type('x');
    expect(isHeld()).to.equal(true);
    await user.keystroke('Mod-z');
    expect(isHeld()).to.equal(false);
  });

  it('flushes when it is hidden, and when it goes', async () => {
    await start();
    let flushes = 0;
    app.get(Exit).onSuspend(() => flushes++);
    window.dispatchEvent(new Event('pagehide'));
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    delete document.hidden;
    expect(flushes).to.equal(2);
  });

  it('notices what another program wrote when the user returns', async () => {
    await start();
    await edit('/a.txt');
    await app.get(Files).systems.get('browser').write('/a.txt', new TextEncoder().encode('new'));
    await user.runOne(() => window.dispatchEvent(new Event('focus')));
    await user.buttonPush('Reload');
    expect(text()).to.equal('new');
  });

  it('runs on memory without storage, and says so once', async () => {
    indexedDB.open = () => {
      throw new DOMException('Denied.', 'SecurityError');
    };
    try {
      await start();
      await edit('/a.txt');
      await user.keystroke('Mod-s');
      expect(document.title).to.equal('a.txt – Test');
      expect(namesOf({ role: 'alert' })).to.have.length(1);
      expect(namesOf({ role: 'alert' })[0]).to.match(/storage is unavailable/);
    } finally {
      delete indexedDB.open;
    }
  });
});
