import { expect } from 'chai';
import { namesOf, readFile, start, tabs, text, user, useTester } from '../testing/running-app.js';

useTester();

describe('several tabs', () => {
  it('gives the focus to the active frame when a focused tab behind it closes', async () => {
    await start();
    await user.buttonPush('New document');
    await user.closeWindow({ role: 'tab', name: 'Untitled' });
    await user.type('here');
    expect([tabs(), text()]).to.eql([['Untitled 2'], 'here']);
  });

  it('closes no more tabs while Delete is held', async () => {
    await start();
    await user.buttonPush('New document');
    for (const repeat of [true, false]) {
      const tab = user.find({ role: 'tab', name: 'Untitled 2' });
      tab.dispatchEvent(new KeyboardEvent('keydown', { key: 'Delete', repeat }));
      await user.idle();
      expect(tabs()).to.have.length(repeat ? 2 : 1);
    }
  });

  it('does not save over a file that another tab has open', async () => {
    await start();
    await user.type('first');
    await user.keystroke('Mod-s');
    await user.type('a.txt\n');
    await user.buttonPush('New document');
    await user.keystroke('Mod-s');
    await user.type('a.txt\n');
    expect(namesOf({ role: 'alert' })).to.eql([
      '“a.txt” is open in another tab. Close it, or choose another name.',
    ]);
    await user.buttonPush('Cancel');
    expect([tabs(), await readFile('/a.txt')]).to.eql([['a.txt', 'Untitled'], 'first']);
  });

  it('still lets a tab save over its own file', async () => {
    await start();
    await user.keystroke('Mod-s');
    await user.type('a.txt\nnew');
    await user.menuSelect('File', 'Save As…');
    await user.buttonPush('Save');
    await user.buttonPush('Replace');
    expect(await readFile('/a.txt')).to.equal('new');
  });
});
