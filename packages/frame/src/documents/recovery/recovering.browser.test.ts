import { expect } from 'chai';
import { createTabClaims, Files, Stores } from 'mortise/core';
import { Handlers } from '../../index.js';
import {
  activeFrame,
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

const shown = (selector) =>
  [...user.find('Changes').querySelectorAll(selector)].map((line) => line.textContent);

async function editFile() {
  await start();
  await writeFile('/a.txt', 'one\ntwo\n');
  await user.runOne(() => app.get(Handlers).editFile('/a.txt'));
  await user.type('new ');
}

describe('recovery', () => {
  it('shows the difference, and opens the work unsaved in place of its file', async () => {
    await editFile();
    await restart();
    expect([shown('del'), shown('ins')]).to.eql([['one'], ['new one']]);
    await user.buttonPush('Recover');
    expect([tabs(), text(), activeFrame().hasUnsavedWork()]).to.eql([
      ['a.txt'],
      'new one\ntwo\n',
      true,
    ]);
    expect(await readFile('/a.txt')).to.equal('one\ntwo\n');

    await restart();
    expect(namesOf({ role: 'option' })).to.have.length(1);
    await user.buttonPush('Recover');
    await user.keystroke('Mod-s');
    await restart();
    expect([user.findAll({ role: 'dialog' }), text()]).to.eql([[], 'new one\ntwo\n']);
  });

  it('keeps work for later, and discards only the selected document', async () => {
    await start();
    await user.type('<b>first');
    await user.buttonPush('New document');
    await user.type('second');
    await restart();
    await user.buttonPush('Later');
    await user.menuSelect('File', 'Recover Documents…');
    await user.click({ role: 'option', name: /^Untitled 2/ });
    expect(shown('ins')).to.eql(['second']);
    await user.buttonPush('Discard');
    await user.keystroke('ArrowDown');
    expect(shown('ins')).to.eql(['<b>first']);
    await user.keystroke('Enter');
    expect([tabs(), text()]).to.eql([['Untitled'], '<b>first']);
    await user.menuSelect('File', 'Recover Documents…');
    user.find({ role: 'dialog', name: 'There is nothing to recover', within: document.body });
  });

  it('takes a double click on Discard for one discard, which can be taken back', async () => {
    await start();
    for (const word of ['one', 'two', 'three']) {
      await user.type(word);
      await activeFrame().editor.autosave();
      await user.buttonPush('New document');
    }
    await restart();
    const discarded = () => namesOf({ role: 'option', name: /Discarded/ });
    await user.doubleClick('Discard');
    expect(discarded()).to.eql(['Untitled 3 Discarded']);
    await user.click({ role: 'option', index: 1 });
    await user.buttonPush('Discard');
    await user.keystroke('ArrowDown');
    await user.buttonPush('Recover');
    expect([text(), user.findAll({ role: 'dialog' })]).to.eql(['one', []]);
    await user.menuSelect('File', 'Recover Documents…');
    user.find({ role: 'dialog', name: 'There is nothing to recover', within: document.body });
  });

  it('deletes nothing until it closes, and recovers in the old order', async () => {
    await start();
    await user.type('one');
    await activeFrame().editor.autosave();
    await user.buttonPush('New document');
    await user.type('two');
    await restart();
    await user.buttonPush('Discard');
    app.dispose();
    await start({ id: app.id });
    await user.buttonPush('Discard');
    await user.buttonPush('Undo Discard');
    await user.buttonPush('Recover All');
    expect([tabs(), text()]).to.eql([['Untitled', 'Untitled 2'], 'two']);
  });

  it('recovers work whose file is gone, whatever has become of the others', async () => {
    await editFile();
    await user.buttonPush('New document');
    await user.type('damaged');
    await activeFrame().editor.autosave();
    const store = app.get(Stores).open('recovery');
    const data = await store.entries('data/##');
    await store.write([...data.keys()].map((key) => [key, 'junk']));
    await app.get(Files).remove('/a.txt');
    await restart();
    await user.buttonPush('Recover All');
    expect(text()).to.equal('new one\ntwo\n');
    expect(namesOf({ role: 'alert' }).join()).to.contain('its record is damaged');
  });

  it('leaves newer unsaved work in the same file alone', async () => {
    await editFile();
    await restart();
    await user.buttonPush('Later');
    await user.type('newer ');
    await user.menuSelect('File', 'Recover Documents…');
    await user.buttonPush('Recover');
    expect([tabs(), activeFrame().getPath()]).to.eql([['a.txt', 'a.txt (recovered)'], null]);
  });

  it('does not offer what the user chose not to save', async () => {
    await editFile();
    await activeFrame().editor.autosave();
    await user.menuSelect('File', 'Close');
    await user.buttonPush("Don't Save");
    await restart();
    expect(user.findAll({ role: 'dialog' })).to.eql([]);
  });

  it('restores the backup from the menu', async () => {
    await editFile();
    await user.keystroke('Mod-s');
    await user.menuSelect('File', 'Restore Backup…');
    await user.buttonPush('Restore');
    expect([text(), await readFile('/a.txt')]).to.eql(['one\ntwo\n', 'new one\ntwo\n']);
  });
});

describe('claims', () => {
  for (const hasLocks of [true, false]) {
    it(`have one owner ${hasLocks ? 'with' : 'without'} Web Locks`, async () => {
      await start();
      const locks = Object.getOwnPropertyDescriptor(Navigator.prototype, 'locks');
      if (!hasLocks) delete Navigator.prototype.locks;
      const [first, second] = [createTabClaims(app), createTabClaims(app)];
      Object.defineProperty(Navigator.prototype, 'locks', locks);
      const release = await first.claim('x');
      expect(await second.claim('x')).to.equal(null);
      release();
      expect(await second.claim('x')).to.be.a('function');
    });
  }
});
