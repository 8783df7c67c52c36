import { expect } from 'chai';
import { unzipSync } from 'fflate';
import { Application, Files, Finder } from 'mortise/core';
import { usePlatformPicker } from 'mortise/frame';
import { Preferences } from 'mortise/prefs';
import { testFileSystem } from '../../../../core/src/testing/file-system-contract.js';
import {
  app,
  namesOf,
  readFile,
  restart,
  start,
  text,
  user,
  useTester,
  writeFile,
} from '../../testing/running-app.js';
import { useStandInDisk } from '../../testing/stand-in-disk.js';
import { archiveFiles } from '../transfer/export-files.js';
import { connectFiles } from './connect-files.js';
import { Disk } from './disk.js';

useTester();

async function ask(method, options) {
  const asked = { result: app.get(Finder)[method](options) };
  await user.waitFor(() => user.find({ role: 'listbox' }));
  return asked;
}
const listed = () =>
  user
    .findAll({ role: 'option', within: 'Files' })
    .map((row) => row.querySelector('bdi').textContent);

describe('browser storage', () => {
  testFileSystem(it, async () => {
    await start();
    await app.get(Files).makeFolder('/top');
    return app.get(Files).systems.get('browser');
  });

  it('keeps the old file when a write is stopped, and says why', async () => {
    await start();
    await writeFile('/a', 'old');
    const { commit } = IDBTransaction.prototype;
    IDBTransaction.prototype.commit = IDBTransaction.prototype.abort;
    const error = await writeFile('/a', 'new').catch((error) => error);
    IDBTransaction.prototype.commit = commit;
    expect(error.message).to.equal('Browser storage failed: The browser stopped the write.');
    expect(await readFile('/a')).to.equal('old');
  });

  it('asks to be kept once it holds a file', async () => {
    let requests = 0;
    navigator.storage.persist = async () => ++requests > 0;
    await start();
    expect(requests).to.equal(0);
    for (const name of ['a', 'b']) await writeFile(name, '');
    delete navigator.storage.persist;
    expect(requests).to.equal(1);
  });

  it('tells other tabs of changes, and exports', async () => {
    await start();
    const other = new Application({ name: 'Test', id: app.id });
    connectFiles(other);
    const heard = new Promise((resolve) => other.get(Files).changed.listen(resolve));
    await writeFile('/a', 'A');
    expect(await heard).to.eql({ path: 'browser:/a' });
    other.dispose();
    expect([...unzipSync(await archiveFiles(app, { report() {} }))['files/a']]).to.eql([65]);
  });
});

describe('the disk', () => {
  const disk = useStandInDisk();

  async function startWithDisk() {
    const folder = await disk.root.getDirectoryHandle('top', { create: true });
    disk.choice = 'a.txt';
    await start();
    return { folder };
  }

  testFileSystem(it, async () => {
    const { folder } = await startWithDisk();
    await app.get(Disk).link(folder);
    return app.get(Files).systems.get('disk');
  });

  it('saves back to a picked file, and knows it after a restart', async () => {
    await startWithDisk();
    await user.menuSelect('File', 'Open from Disk…');
    await user.type('hi');
    await user.keystroke('Mod-s');
    expect(await disk.read('a.txt')).to.equal('hi');
    await restart();
    expect(text()).to.equal('hi');
    app.get(Preferences).set(usePlatformPicker, true);
    expect(await app.get(Finder).getFile()).to.equal('disk:/a.txt');
    expect(await writeFile('disk:/a.txt~', '').catch(({ code }) => code)).to.equal('bad-path');
  });

  it('saves through the finder to a picked file', async () => {
    await startWithDisk();
    await user.type('hi');
    await user.keystroke('Mod-s');
    await user.waitFor(() => user.find({ role: 'listbox' }));
    await user.buttonPush('Save to Disk…');
    expect([await disk.read('a.txt'), document.title]).to.eql(['hi', 'a.txt – Test']);
  });

  it('asks the browser at once for the permission that a first save needs', async () => {
    await startWithDisk();
    let state = 'prompt';
    FileSystemHandle.prototype.queryPermission = async ({ mode }) =>
      mode === 'read' ? 'granted' : state;
    FileSystemHandle.prototype.requestPermission = async () => (state = 'granted');
    await user.menuSelect('File', 'Open from Disk…');
    await user.type('hi');
    await user.keystroke('Mod-s');
    expect(await disk.read('a.txt')).to.equal('hi');
  });

  it('offers Reconnect when a permission has lapsed', async () => {
    const { folder } = await startWithDisk();
    await writeFile(`${await app.get(Disk).link(folder)}/b`, '');
    let state = 'prompt';
    folder.queryPermission = async () => state;
    folder.requestPermission = async () => (state = 'granted');
    await ask('getFile', { folder: 'disk:/top' });
    expect(listed()).to.eql([]);
    await user.buttonPush('Reconnect');
    expect(listed()).to.eql(['b']);
  });
});

describe('the finder dialog', () => {
  it('filters, adds the extension, makes a folder and starts there next time', async () => {
    await start();
    for (const name of ['a.TXT', 'a.txt~', 'b.md']) await writeFile(name, '');
    const filters = [{ label: 'Text', pattern: '*.txt', message: 'Text only.' }];
    const { result } = await ask('putFile', { filters, defaultExtension: 'txt' });
    expect(listed()).to.eql(['a.TXT']);
    await user.type('c.md\n');
    expect(namesOf({ role: 'alert' })).to.eql(['Text only.']);
    await user.buttonPush('New Folder');
    await user.type('f\n');
    await user.keystroke('Mod-a');
    await user.type('c\n');
    expect(await result).to.equal('browser:/f/c.txt');
    await ask('getFile');
    expect(namesOf({ role: 'button', within: 'Folder path' })).to.eql(['Browser storage', 'f']);
  });

  it('renames, deletes and selects several by keyboard', async () => {
    await start();
    for (const name of ['a', 'b', 'c']) await writeFile(name, name);
    const { result } = await ask('getFileList');
    await user.keystroke('Shift-Tab b F2');
    await user.type('d\n');
    expect(await readFile('/d')).to.equal('b');
    await user.keystroke('Home Delete');
    await user.buttonPush('Delete');
    await user.keystroke('Home Shift-End Enter');
    expect(await result).to.eql(['browser:/c', 'browser:/d']);
  });

  it('draws only the rows near the view', async () => {
    await start();
    const entries = Array.from({ length: 5000 }, (_, n) => ({ name: `n${n}`, kind: 'file' }));
    app.get(Files).mount('big', { label: 'Big', list: async () => entries });
    await ask('getFile', { folder: 'big:/' });
    await user.keystroke('Shift-Tab End');
    expect(listed()).to.include('n4999').and.have.length.below(60);
  });
});
