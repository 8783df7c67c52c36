import { expect } from 'chai';
import { compose, Dialogs, Files, Finder, UserError } from 'mortise/core';
import { RichSaving, StandardText, Styled } from 'mortise/editor';
import { Handlers, StandardTextFrame, usePlatformPicker } from 'mortise/frame';
import { Preferences } from 'mortise/prefs';
import {
  activeFrame,
  app,
  namesOf,
  readFile,
  restart,
  start,
  user,
  useTester,
} from '../../testing/running-app.js';
import { useStandInDisk } from '../../testing/stand-in-disk.js';
import { Disk } from './disk.js';

useTester();
const disk = useStandInDisk();

class RichFrame extends StandardTextFrame {
  createEditor() {
    return new (compose(StandardText, Styled, RichSaving))({ app: this.app });
  }
}

const alerts = () => namesOf({ role: 'alert' }).join(' ');

async function begin({ isDirect = true } = {}) {
  await start({ frame: RichFrame });
  app.get(Preferences).set(usePlatformPicker, isDirect);
}

async function openFromDisk(name, content) {
  await disk.write(name, content);
  disk.choice = name;
  await user.menuSelect('File', 'Open from Disk…');
  disk.pickers.length = 0;
  return activeFrame().editor;
}

async function newDocument({ isRich = false } = {}) {
  const { editor } = app.get(Handlers).newFile();
  await user.type('new');
  if (isRich) editor.changeStyle({ bold: true }, { from: 0, to: 3 });
  return editor;
}

async function saveAs(choice) {
  disk.choice = choice;
  await user.menuSelect('File', 'Save As…');
}

describe('Save As onto a file that is open as another document', () => {
  for (const isDirect of [true, false]) {
    it(`leaves both as they were, ${isDirect ? 'with the picker alone' : 'from the finder'}`, async () => {
      await begin({ isDirect });
      const other = await openFromDisk('a.txt', 'old');
      await user.type('!');
      await user.keystroke('Mod-s');
      await newDocument();
      await saveAs('a.txt');
      if (!isDirect) await user.buttonPush('Save to Disk…');
      expect(alerts()).to.include('open as another document');
      await other.checkFile();
      expect(await disk.read('a.txt')).to.equal('!old');
      expect([other.getText(), other.isModified, other.isUndoable]).to.eql(['!old', false, true]);
    });
  }

  it('saves none of its edits, and it is the same version after a reload', async () => {
    await begin();
    const other = await openFromDisk('a.txt', 'old');
    await user.type('!');
    await newDocument();
    await saveAs('a.txt');
    expect([await disk.read('a.txt'), other.isModified]).to.eql(['old', true]);
    await restart({ frame: RichFrame });
    expect((await app.get(Files).stat('disk:/a.txt')).stamp).to.equal(other.file.stamp);
  });

  it('writes that document if the file could not be read beforehand', async () => {
    await begin();
    const other = await openFromDisk('a.txt', 'old');
    disk.lapsed.add('a.txt');
    await newDocument();
    await saveAs('a.txt');
    expect([await disk.read('a.txt'), other.getText(), other.isModified]).to.eql([
      'old',
      'old',
      false,
    ]);
  });

  it('puts the content in browser storage if the disk refuses it', async () => {
    await begin();
    await openFromDisk('a.txt', 'old');
    await newDocument();
    disk.failures = 1;
    await saveAs('a.txt');
    expect(alerts()).to.include('The disk is full. What it held is in browser storage, as “a.txt”');
    expect(await readFile('/a.txt')).to.equal('old');
  });
});

describe('before the save picker opens', () => {
  it('a veto is asked, and only then', async () => {
    await begin();
    const editor = await newDocument();
    const answers = [false, true];
    const pickersSeen = [];
    editor.canSaveFile = () => pickersSeen.push(disk.pickers.length) && answers.shift();
    await disk.write('a.txt', 'old');
    await saveAs('a.txt');
    expect(await disk.read('a.txt')).to.equal('old');
    await saveAs('a.txt');
    expect([await disk.read('a.txt'), pickersSeen]).to.eql(['new', [0, 0]]);
  });

  it('a veto on the suggested name leads to the finder, for another', async () => {
    await begin();
    const editor = await newDocument();
    editor.canSaveFile = ({ path }) => path.endsWith('.md');
    await saveAs('a.md');
    await user.type('a.md');
    await user.buttonPush('Save to Disk…');
    expect([await disk.read('a.md'), disk.pickers.length]).to.eql(['new', 1]);
  });

  it('the loss of formatting is asked about, and taken back if no file is chosen', async () => {
    await begin({ isDirect: false });
    const editor = await newDocument({ isRich: true });
    await saveAs(null);
    await user.type('a.txt');
    await user.buttonPush('Save to Disk…');
    await user.buttonPush('Keep Formatting…');
    expect(user.find({ role: 'textbox', name: 'Name' }).value).to.equal('Untitled 2.mtext');
    await user.keystroke('Mod-a');
    await user.type('a.txt');
    await user.buttonPush('Save to Disk…');
    expect(disk.pickers).to.eql([]);
    await user.buttonPush('Save Plain Text');
    await user.keystroke('Escape');
    expect([disk.pickers.length, editor.hasRichContent]).to.eql([1, true]);
  });

  it('characters that the encoding lacks are refused', async () => {
    await begin({ isDirect: false });
    const editor = await newDocument({ isRich: true });
    editor.convert({ encoding: 'windows-1252' });
    editor.insert('十');
    await saveAs('a.txt');
    await user.type('a.txt');
    await user.buttonPush('Save to Disk…');
    await user.buttonPush('Save Plain Text');
    expect(alerts()).to.include('十');
    expect(disk.pickers).to.eql([]);
  });

  it('a long save shows its dialog, and not afterwards', async () => {
    await begin();
    const editor = await newDocument();
    const { parts } = editor.takeSnapshot();
    editor.takeSnapshot = () => ({ parts, size: 1e8 });
    const pickersSeen = [];
    app.get(Dialogs).showProgress = ({ cancel }) => {
      if (pickersSeen.push(disk.pickers.length) === 1) cancel();
      return { update() {}, close() {} };
    };
    disk.choice = 'a.txt';
    expect([await editor.saveFileAs(), await editor.saveFileAs()]).to.eql([false, true]);
    expect(pickersSeen).to.eql([0, 0]);
  });
});

describe('after the save picker has emptied a file', () => {
  const refuse = () => {
    throw new UserError('No.');
  };
  const mishaps = {
    'a veto on its path': (editor) => (editor.canSaveFile = ({ path }) => !path.endsWith('a.txt')),
    'a cancelled format': (editor) =>
      (editor.confirmFormat = async ({ path }) => (path.endsWith('.txt') ? null : 'save')),
    'a hook that throws': (editor) => (editor.onSaveFile = refuse),
    'bytes that cannot be made': (editor) => (editor.onSaveFile = () => (editor.toBytes = refuse)),
    'a failed write': (editor) => (editor.onSaveFile = () => (disk.failures = 1)),
  };
  for (const [mishap, arrange] of Object.entries(mishaps)) {
    it(`${mishap} leaves a known file its content`, async () => {
      await begin();
      await openFromDisk('a.txt', 'old');
      await user.menuSelect('File', 'Close');
      arrange(await newDocument());
      await saveAs('a.txt');
      expect([disk.pickers.length, await disk.read('a.txt')]).to.eql([1, 'old']);
    });

    it(`${mishap} leaves any other a copy of the document`, async () => {
      await begin();
      await disk.write('a.txt', 'old');
      const editor = await newDocument();
      arrange(editor);
      await saveAs('a.txt');
      expect([await disk.read('a.txt'), editor.path, editor.isModified]).to.eql([
        'new',
        null,
        true,
      ]);
      expect(alerts()).to.include('The browser emptied “a.txt” when you chose it');
    });
  }

  it('a plain name gets plain text with no question, and the document keeps its formatting', async () => {
    await begin();
    const editor = await newDocument({ isRich: true });
    await saveAs('a.txt');
    expect([await disk.read('a.txt'), editor.hasRichContent, editor.isModified]).to.eql([
      'new',
      true,
      true,
    ]);
    expect(alerts()).to.include('“a.txt” was saved without its formatting');
  });

  it('a known file is backed up', async () => {
    await begin();
    await openFromDisk('a.txt', 'old');
    await user.type('!');
    await saveAs('a.txt');
    expect(await disk.read('a.txt')).to.equal('!old');
    await user.menuSelect('File', 'Restore Backup…');
    await user.buttonPush('Restore');
    expect(activeFrame().editor.getText()).to.equal('old');
  });

  for (const [where, name, lapsed] of [
    ['whose permission has lapsed', 'a.txt', 'top'],
    ['that hides its name', 'a.txt~', ''],
  ]) {
    it(`a file is saved with no question in a folder ${where}`, async () => {
      await begin();
      await app.get(Disk).link(await disk.root.getDirectoryHandle('top', { create: true }));
      disk.lapsed.add(lapsed);
      const editor = await newDocument();
      await saveAs(`top/${name}`);
      expect([await disk.read(`top/${name}`), editor.isModified]).to.eql(['new', false]);
    });
  }

  it("a known file has its content when an author's putFile resolves", async () => {
    await begin();
    await openFromDisk('a.txt', 'old');
    expect(await app.get(Finder).putFile()).to.equal('disk:/a.txt');
    expect(await disk.read('a.txt')).to.equal('old');
  });
});
