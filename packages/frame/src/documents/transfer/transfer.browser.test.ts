import { expect } from 'chai';
import { compose, Files } from 'mortise/core';
import { StandardText } from 'mortise/editor';
import {
  BasicFrame,
  EditorFrame,
  Frame,
  Handlers,
  StandardPasteboardFrame,
  usePlatformPicker,
} from 'mortise/frame';
import { Preferences } from 'mortise/prefs';
import { download, downloadAll } from '../../testing/downloads.js';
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

useTester();

const { showOpenFilePicker } = window;
afterEach(() => void (showOpenFilePicker && Object.assign(window, { showOpenFilePicker })));

function startWithoutDisk() {
  delete window.showOpenFilePicker;
  return start();
}

/** Drops on an element, and tells whether the browser would have gone to what was dropped. */
async function leavesPage(element, add) {
  const dataTransfer = new DataTransfer();
  add(dataTransfer.items);
  const init = { dataTransfer, bubbles: true, cancelable: true, composed: true };
  const left = ['dragover', 'drop'].map((type) => element.dispatchEvent(new DragEvent(type, init)));
  await user.idle();
  return left.includes(true);
}
const aFile = (items) => items.add(new File(['text'], 'a.txt'));

describe('dropped files', () => {
  it('open from the tab strip', async () => {
    await start();
    await user.dropFile({ role: 'tab' }, { name: 'a.txt', content: 'one' });
    expect([tabs(), text()]).to.eql([['a.txt'], 'one']);
  });

  it('answer the Open dialog', async () => {
    await start();
    await user.menuSelect('File', 'Open…');
    const files = ['a.txt', 'b.txt'].map((name) => ({ name, content: name }));
    await user.dropFile({ role: 'textbox', name: 'Name' }, files);
    expect(tabs()).to.have.members(['a.txt', 'b.txt']);
    expect(user.findAll({ role: 'dialog' })).to.eql([]);
  });

  it('open behind another dialog', async () => {
    await start();
    await user.type('mine');
    await user.menuSelect('File', 'Save As…');
    expect(await leavesPage(user.find({ role: 'dialog' }), aFile)).to.equal(false);
    await user.type('mine.txt\n');
    expect(tabs()).to.eql(['mine.txt', 'a.txt']);
  });

  it('never take the page away, nor do links, even where no file can be opened', async () => {
    class Plain extends compose(Frame, BasicFrame, EditorFrame) {
      createEditor = () => new StandardText({ app: this.app });
    }
    await start({ frame: Plain });
    const aLink = (items) => items.add(location.href, 'text/uri-list');
    expect(await leavesPage(document.body, aFile)).to.equal(false);
    expect(await leavesPage(user.find({ role: 'tab' }), aLink)).to.equal(false);
  });

  it("are left to someone else's page outside the application", async () => {
    await start({ into: document.body.appendChild(document.createElement('div')) });
    expect(await leavesPage(document.body, aFile)).to.equal(true);
    expect(await leavesPage(user.find({ role: 'tab' }), aFile)).to.equal(false);
  });

  it('get a plain refusal if they are folders and there is no disk', async () => {
    await startWithoutDisk();
    const { webkitGetAsEntry } = DataTransferItem.prototype;
    DataTransferItem.prototype.webkitGetAsEntry = () => ({ isDirectory: true, isFile: false });
    await leavesPage(activeFrame(), (items) => items.add(new File([], 'notes')));
    Object.assign(DataTransferItem.prototype, { webkitGetAsEntry });
    expect(namesOf({ role: 'alert' })).to.eql([
      '“notes” is a folder, which this browser cannot open. Drop the files that are in it.',
    ]);
    expect(await app.get(Files).list('/')).to.eql([]);
  });
});

it('says that a save has changed only the copy of an uploaded file', async () => {
  await startWithoutDisk();
  await leavesPage(activeFrame(), aFile);
  await user.type('!');
  await user.keystroke('Mod-s');
  expect(namesOf({ role: 'status' }).join()).to.include('Saved in this browser only');
  await restart();
  expect(namesOf({ role: 'status' }).join()).to.include('Saved in this browser only');
});

describe('Save As of a drawing', () => {
  it('adds the extension to a typed name', async () => {
    await start({ frame: StandardPasteboardFrame });
    await user.menuSelect('File', 'Save As…');
    await user.type('chart\n');
    expect(tabs()).to.eql(['chart.mdraw']);
  });

  describe("in the platform's picker", () => {
    const disk = useStandInDisk();

    it('names the extension to add', async () => {
      await start({ frame: StandardPasteboardFrame });
      app.get(Preferences).set(usePlatformPicker, true);
      await user.menuSelect('File', 'Save As…');
      expect(Object.values(disk.pickers[0].types[0].accept)).to.eql([['.mdraw']]);
    });
  });
});

describe('downloads', () => {
  it('give an untitled text an extension, and a file its own name', async () => {
    await start();
    expect((await download('Download')).name).to.equal('Untitled.txt');
    await activeFrame().editor.saveFileAs('/Makefile');
    expect((await download('Download')).name).to.equal('Makefile');
  });

  it('of all files include unsaved work, whatever its encoding can hold', async () => {
    await start();
    await user.type('draft');
    await writeFile('/untitled.txt', 'old');
    const { editor } = await app.get(Handlers).editFile('/untitled.txt');
    editor.convert({ encoding: 'windows-1252' });
    editor.insert('十');
    expect(await downloadAll()).to.eql({
      'files/': '',
      'files/untitled.txt': 'old',
      'unsaved/Untitled.txt': 'draft',
      'unsaved/untitled 2.txt': '十old',
    });
  });

  it('of all files include unsaved work when browser storage fails', async () => {
    await start();
    await user.type('draft');
    app.get(Files).systems.get('browser').list = () => Promise.reject(new Error('It failed.'));
    expect(await downloadAll()).to.include({ 'unsaved/Untitled.txt': 'draft' });
    expect(namesOf({ role: 'alert' }).join()).to.include('is not in the archive');
  });
});
