import { expect } from 'chai';
import { FileError, Files, Platform } from 'mortise/core';
import { Handlers } from 'mortise/frame';
import {
  app,
  namesOf,
  readFile,
  restart,
  start,
  tabs,
  text,
  user,
  useTester,
  writeFile,
} from '../../testing/running-app.js';

useTester();

async function saveAs(name) {
  await user.menuSelect('File', 'Save As…');
  await user.type(`${name}\n`);
}

describe('files in frames', () => {
  it('saves under a name, marks later changes, and has the file after a restart', async () => {
    await start();
    await user.type('first');
    expect(document.title).to.equal('• Untitled – Test');
    await user.keystroke('Mod-s');
    await user.type('a.txt\n');
    expect(document.title).to.equal('a.txt – Test');
    await user.type(' second');
    expect(user.find({ role: 'tab' }).getAttribute('aria-description')).to.equal('Unsaved changes');
    await user.keystroke('Mod-z');
    expect(document.title).to.equal('a.txt – Test');
    await user.keystroke('Mod-Shift-z Mod-s');
    await restart();
    expect([tabs(), text()]).to.eql([['a.txt'], 'first second']);
  });

  it('numbers new documents, and types into the one on show', async () => {
    await start();
    await user.type('one');
    await user.keystroke('Alt-n');
    await user.type('two');
    expect([tabs(), text()]).to.eql([['Untitled', 'Untitled 2'], 'two']);
    await user.click({ role: 'tab', name: 'Untitled' });
    await user.type('!');
    expect(text()).to.equal('one!');
  });

  it('opens a file once, however often it is asked for', async () => {
    await start();
    await writeFile('/a.txt', 'a');
    await user.runOne(() =>
      Promise.all(['/a.txt', 'a.txt'].map((path) => app.get(Handlers).editFile(path))),
    );
    await user.menuSelect('File', 'New');
    await user.menuSelect('File', 'Open…');
    await user.doubleClick({ role: 'option', name: /a\.txt/ });
    expect([tabs(), text()]).to.eql([['a.txt', 'Untitled'], 'a']);
  });

  it('warns before Save As replaces a file', async () => {
    await start();
    await writeFile('/a.txt', 'old');
    await user.type('new');
    await saveAs('a.txt');
    await user.keystroke('Enter');
    expect(await readFile('/a.txt')).to.equal('old');
    await user.buttonPush('Save');
    await user.buttonPush('Replace');
    expect(await readFile('/a.txt')).to.equal('new');
  });

  it('opens dropped files, and shows their names as text', async () => {
    await start();
    const name = '<img src=x onerror=alert(1)>.txt';
    await user.dropFile({ role: 'textbox' }, { name, content: '<b>bold</b>' });
    expect([tabs(), text()]).to.eql([[name], '<b>bold</b>']);
  });

  it('says why a file cannot be opened, and opens no frame for it', async () => {
    await start();
    await user.dropFile(
      { role: 'textbox' },
      { name: 'a.png', content: Uint8Array.of(0, 1, 2, 0, 0, 0, 3) },
    );
    expect(namesOf({ role: 'alert' }).join()).to.match(/“a.png” could not be opened.*binary/);
    expect(tabs()).to.eql(['Untitled']);
  });
});

describe('closing a frame with unsaved changes', () => {
  async function closeModified(prepare) {
    await start({ prepare });
    await user.type('saved');
    await saveAs('a.txt');
    await user.type(' more');
    await user.menuSelect('File', 'Close');
  }

  for (const [button, open, content] of [
    ['Save', 'Untitled', 'saved more'],
    ["Don't Save", 'Untitled', 'saved'],
    ['Cancel', 'a.txt', 'saved'],
  ]) {
    it(`follows the answer ${button}`, async () => {
      await closeModified();
      await user.buttonPush(button);
      expect([tabs(), await readFile('/a.txt')]).to.eql([[open], content]);
      await user.type('!');
      expect(text()).to.equal(open === 'a.txt' ? 'saved more!' : '!');
    });
  }

  it('stays open when the save fails', async () => {
    await closeModified();
    app.get(Files).systems.get('browser').write = () =>
      Promise.reject(new FileError('no-space', 'It is full.'));
    await user.keystroke('Enter');
    expect([tabs(), namesOf({ role: 'alert' })]).to.eql([
      ['a.txt'],
      ['“a.txt” could not be saved. It is full.'],
    ]);
  });

  it('orders the buttons as the platform does', async () => {
    await closeModified((app) => app.provide(Platform, 'windows'));
    expect(namesOf({ role: 'button' })).to.eql(['Save', "Don't Save", 'Cancel']);
  });
});
