import { expect } from 'chai';
import { compose, Files, Stores } from 'mortise/core';
import { Handlers, HotExit, StandardTextFrame, usePlatformPicker } from 'mortise/frame';
import { Preferences } from 'mortise/prefs';
import {
  activeFrame,
  app,
  namesOf,
  restart,
  start,
  tabs,
  text,
  user,
  useTester,
  writeFile,
} from '../../testing/running-app.js';
import { useStandInDisk } from '../../testing/stand-in-disk.js';
import { Disk } from './disk.js';

useTester();
const disk = useStandInDisk();
const NAMES = ['a.txt', 'b.txt', 'c.txt'];

async function openFromDisk(...names) {
  for (const name of names) {
    await disk.write(name, 'old');
    disk.choice = name;
    await activeFrame().commands.run('open-from-disk');
  }
}

const lapse = () => NAMES.forEach((name) => disk.lapsed.add(name));

/** Presses Reconnect, and answers no prompt of the browser's until that click has brought them all. */
async function reconnectSlowly() {
  await user.waitFor(() => user.find({ role: 'button', name: 'Reconnect' }));
  disk.promptsBeforeAnswer = NAMES.length;
  await user.buttonPush('Reconnect');
  // A push waits for a command's work, but not for the application's start.
  await user.waitFor(() => disk.prompts.length >= NAMES.length);
  expect(disk.prompts).to.have.members(NAMES);
}

describe('lapsed permissions', () => {
  it('cost Save All one question', async () => {
    await start();
    for (const name of NAMES) {
      await openFromDisk(name);
      await user.type('!');
    }
    lapse();
    await user.runOne(() => activeFrame().commands.invoke('save-all'));
    await reconnectSlowly();
    expect(await Promise.all(NAMES.map(disk.read))).to.eql(['!old', '!old', '!old']);
  });

  for (const [button, expected] of [
    ['Reconnect', NAMES],
    ['Cancel', ['Untitled']],
  ]) {
    it(`cost reopening one question, answered with ${button}`, async () => {
      await start();
      await openFromDisk(...NAMES);
      lapse();
      const restarted = restart();
      if (button === 'Reconnect') await reconnectSlowly();
      else await user.click(await user.waitFor(() => user.find({ role: 'button', name: button })));
      await restarted;
      expect(tabs()).to.eql(expected);
    });
  }

  it('cost hot exit no question until one is saved', async () => {
    const frame = compose(StandardTextFrame, HotExit);
    await start({ frame });
    await openFromDisk(...NAMES);
    await user.type('!');
    lapse();
    await restart({ frame });
    expect([tabs(), activeFrame().editor.getText()]).to.eql([NAMES, '!old']);
    await user.runOne(() => activeFrame().commands.invoke('save-file'));
    await reconnectSlowly();
    expect(await disk.read(NAMES.at(-1))).to.equal('!old');
  });
});

describe('backups on the disk', () => {
  it('lie beside a file in a folder, under a name that Chromium allows', async () => {
    await start();
    await disk.write('top/a.txt', 'old');
    await disk.write('top/a.txt.bak', 'my own');
    await app.get(Disk).link(await disk.root.getDirectoryHandle('top'));
    await app.get(Handlers).editFile('disk:/top/a.txt');
    await user.type('!');
    await user.keystroke('Mod-s');
    expect([await disk.read('top/a.txt~.bak'), await disk.read('top/a.txt.bak')]).to.eql([
      'old',
      'my own',
    ]);
    await user.menuSelect('File', 'Open…');
    expect(namesOf({ role: 'option' }).join())
      .to.include('a.txt.bak')
      .and.not.include('~');
  });

  it('are found where the first release put them', async () => {
    await start();
    await app.get(Files).makeFolder('/Backups');
    await writeFile('/Backups/disk!a.txt~', 'older');
    await openFromDisk('a.txt');
    await user.menuSelect('File', 'Restore Backup…');
    await user.buttonPush('Restore');
    expect(text()).to.equal('older');
  });
});

describe('a file is opened and saved on the disk', () => {
  let repair;
  afterEach(() => repair?.());

  const never = () => new Promise(() => {});
  const fail = () => {
    throw new DOMException('The operation is insecure.', 'SecurityError');
  };
  const replace = (name, get) => {
    Object.defineProperty(navigator, name, { get, configurable: true });
    repair = () => Reflect.deleteProperty(navigator, name);
  };
  const breakStore = (name, method) =>
    Object.assign(app.get(Stores).open(name), {
      get: method,
      entries: method,
      write: method,
      update: method,
    });
  const troubles = {
    'without Web Locks': () => replace('locks', () => undefined),
    'when Web Locks throw': () => replace('locks', () => ({ request: async () => fail() })),
    'when another tab holds the lock for ever': () =>
      new Promise((held) => {
        navigator.locks.request('mortise:disk', () => new Promise((end) => held((repair = end))));
      }),
    'when navigator.storage throws': () => replace('storage', fail),
    'when the store of handles throws': () => breakStore('disk', fail),
    'when the store of handles is held for ever': () => breakStore('disk', never),
    'when the store for its backup is held for ever': () => breakStore('files', never),
  };
  for (const [trouble, cause] of Object.entries(troubles)) {
    it(trouble, async () => {
      await start();
      await cause();
      await openFromDisk('a.txt');
      const { editor } = activeFrame();
      editor.insert('!');
      expect(await editor.saveFile()).to.equal(true);
      app.get(Preferences).set(usePlatformPicker, true);
      disk.choice = 'b.txt';
      expect(await editor.saveFileAs()).to.equal(true);
      expect([await disk.read('a.txt'), await disk.read('b.txt')]).to.eql(['!old', '!old']);
    });
  }

  it('through the finder, while browser storage is held for ever', async () => {
    await start();
    await user.type('new');
    breakStore('files', never);
    disk.choice = 'a.txt';
    const saved = activeFrame().editor.saveFile();
    await user.waitFor(() => user.find({ role: 'listbox' }), { timeout: 20_000 });
    await user.buttonPush('Save to Disk…');
    expect([await saved, await disk.read('a.txt')]).to.eql([true, 'new']);
  });

  it("after the site's data is cleared, and is still known after a reload", async () => {
    await start();
    await openFromDisk('a.txt');
    await restart();
    const deletion = indexedDB.deleteDatabase(`mortise:${app.id}:disk`);
    await new Promise((resolve) => (deletion.onsuccess = resolve));
    await user.type('!');
    await user.keystroke('Mod-s');
    expect(await disk.read('a.txt')).to.equal('!old');
    await restart();
    expect([tabs(), text()]).to.eql([['a.txt'], '!old']);
  });
});
