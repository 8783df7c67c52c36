import { expect } from 'chai';
import { Files } from 'mortise/core';
import { defineFormat, Formats, Pasteboard, StringSnip, TextEditor } from 'mortise/editor';
import { Handlers, StandardPasteboardFrame, usePlatformPicker } from 'mortise/frame';
import { Preferences } from 'mortise/prefs';
import { catchDownloads, download, downloadAll } from '../../testing/downloads.js';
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
import { useStandInDisk } from '../../testing/stand-in-disk.js';

useTester();

// A file that is really dropped lies on the disk, where saving needs the browser's own prompt.
const { showOpenFilePicker } = window;
beforeEach(() => void delete window.showOpenFilePicker);
after(() => void (showOpenFilePicker && Object.assign(window, { showOpenFilePicker })));

/** A text with commas for line ends, which cannot hold a comma. */
const list = (overrides) =>
  defineFormat({
    name: 'list',
    label: 'List',
    extensions: ['list'],
    editor: TextEditor,
    read: (editor, file) => editor.loadText(file.text.replaceAll(',', '\n')),
    write: (editor) => editor.getText().replaceAll(',', '').replaceAll('\n', ','),
    findLoss: (editor) => editor.getText().includes(',') && 'Commas go.',
    ...overrides,
  });

/** Holds a text or a drawing under any name, as its first line says. */
const either = defineFormat({
  name: 'either',
  label: 'Either',
  extensions: ['rkt'],
  editor: [TextEditor, Pasteboard],
  test: (start) => start.text.startsWith('#'),
  read(editor, file) {
    const [kind, content] = file.text.slice(1).split('\n');
    file.requireKind(kind);
    editor.insert(kind === 'text' ? content : new StringSnip({ text: content }));
  },
});

const having = (...formats) => ({
  prepare(app) {
    for (const format of formats) app.get(Formats).add(format);
  },
});
const withDrawings = (...formats) => ({
  prepare(app) {
    having(...formats).prepare(app);
    const createFrame = (options) => new StandardPasteboardFrame(options);
    app.get(Handlers).add({ name: 'drawing', matches: 'mdraw', createFrame });
  },
});
const drop = (name, content) => user.dropFile({ role: 'tab' }, { name, content });
const alerts = () => namesOf({ role: 'alert' }).join();
const types = () => [...user.find('File type').options].map((option) => option.text);
const typedName = () => user.find({ role: 'textbox', name: 'Name' }).value;

describe('opening a declared format', () => {
  it('lists the supported files, and the others on request', async () => {
    await start(having(list({ isDefault: true })));
    await Promise.all([writeFile('/a.list', 'x,y'), writeFile('/b.other', '')]);
    await user.menuSelect('File', 'Open…');
    const listed = () => user.find({ role: 'listbox' }).textContent;
    expect(types()).to.eql(['Supported files', 'List', 'All files']);
    expect(listed()).to.include('a.list').and.not.include('b.other');
    await user.setChoice('File type', 'All files');
    expect(listed()).to.include('b.other');
    await user.click({ role: 'textbox', name: 'Name' });
    await user.type('a.list\n');
    expect([tabs(), text(), activeFrame().hasUnsavedWork()]).to.eql([['a.list'], 'x\ny', false]);
  });

  it('finds the frame for what a dropped file holds, also after a reload', async () => {
    await start(withDrawings(either));
    await drop('a.rkt', '#pasteboard\nbox');
    await restart(withDrawings(either));
    expect(activeFrame().editor.snips.map(({ data }) => data.text)).to.eql(['box']);
    await drop('b.mdraw', '#text\nwords');
    expect([tabs(), text()]).to.eql([['a.rkt', 'b.mdraw'], 'words']);
  });

  it('says so if no frame can show it, and keeps no copy', async () => {
    await start(withDrawings(either));
    await drop('a.rkt', '#sound\nla');
    expect(alerts()).to.include('“a.rkt” could not be opened.').and.include('sound');
    expect([tabs(), await app.get(Files).list('/')]).to.eql([['Untitled'], []]);
  });

  it('never shows the bytes of a drawing as text', async () => {
    await start(having(list({ editor: Pasteboard })));
    await drop('a.list', 'x');
    expect(alerts()).to.include('No editor here shows the format “List”.');
  });
});

describe('saving in a declared format', () => {
  it('gives the name the extension of the chosen type', async () => {
    await start(having(list()));
    await user.type('x\ny');
    await user.menuSelect('File', 'Save As…');
    expect([types(), typedName()]).to.eql([['All files', 'List'], 'Untitled']);
    await user.setChoice('File type', 'List');
    expect(typedName()).to.equal('Untitled.list');
    await user.buttonPush('Save');
    expect(await readFile('/Untitled.list')).to.equal('x,y');
  });

  it('adds the default extension to a bare name, and takes any other', async () => {
    await start(having(list({ isDefault: true })));
    await user.type('x\ny');
    for (const name of ['a', 'a.txt']) {
      await user.menuSelect('File', 'Save As…');
      await user.keystroke('Mod-a');
      await user.type(`${name}\n`);
    }
    expect([await readFile('/a.list'), await readFile('/a.txt')]).to.eql(['x,y', 'x\ny']);
  });

  it('downloads in the format while that holds everything', async () => {
    await start(having(list()));
    await drop('a.list', 'x,y');
    expect(await download('Download')).to.include({ name: 'a.list', text: 'x,y' });
    await user.type(',');
    expect(await download('Download')).to.include({ name: 'a.txt', text: ',x\ny' });
    expect(await downloadAll()).to.include({ 'files/a.list': 'x,y', 'unsaved/a.txt': ',x\ny' });
  });

  it('compares recovered work with the file as it is read, and saves it so', async () => {
    await start(having(list()));
    await drop('a.list', 'x,y');
    await user.type('new ');
    await restart(having(list()));
    const lines = [...user.find('Changes').querySelectorAll('del, ins')];
    expect(lines.map((line) => line.textContent)).to.eql(['x', 'new x']);
    await user.buttonPush('Recover');
    await user.keystroke('Mod-s');
    expect(await readFile('/a.list')).to.equal('new x,y');
  });

  describe("in the platform's picker", () => {
    const disk = useStandInDisk();
    async function saveAs(format, content, choice) {
      await start(having(format));
      app.get(Preferences).set(usePlatformPicker, true);
      await user.type(content);
      disk.choice = choice;
      await user.menuSelect('File', 'Save As…');
    }

    it('offers the format', async () => {
      await saveAs(list({ isDefault: true }), 'x\ny', 'a.list');
      expect(disk.pickers[0].suggestedName).to.equal('Untitled.list');
      expect(disk.pickers[0].types.map(({ description }) => description)).to.eql(['List']);
      expect(await disk.read('a.list')).to.equal('x,y');
    });

    it('tells of a loss that it was too late to ask about', async () => {
      await saveAs(list(), 'x,y', 'a.list');
      expect(alerts()).to.include('“a.list” holds only part of the document. Commas go.');
      expect([text(), activeFrame().hasUnsavedWork()]).to.eql(['x,y', true]);
    });

    it('leaves no file empty if the format fails', async () => {
      await saveAs(list({ write: () => Promise.reject(new Error('No.')) }), 'x\ny', 'a.list');
      expect(alerts()).to.include('It cannot be written in the format “List”. No.');
      expect([await disk.read('a.list'), activeFrame().hasUnsavedWork()]).to.eql(['x\ny', true]);
    });
  });
});

describe('Export', () => {
  const page = (write = (editor) => `<p>${editor.getText()}`) =>
    defineFormat({ name: 'page', label: 'Page', extensions: ['html'], editor: TextEditor, write });
  const exportAs = (label, answer) =>
    catchDownloads(async () => {
      await user.menuSelect('File', 'Export…');
      await user.setChoice('Format', label);
      await user.buttonPush('Export');
      if (answer) await user.buttonPush(answer);
    });

  it('is there only while a format writes the document', async () => {
    await start(having(either));
    expect(activeFrame().commands.describe('export-in-format')).to.equal(null);
    app.get(Formats).add(page());
    expect(await exportAs('Page')).to.have.length(1);
  });

  it('downloads a copy, and the document stays as it is', async () => {
    await start(having(list(), page()));
    await drop('a.list', 'x');
    await user.type('w');
    expect((await exportAs('Page'))[0]).to.include({ name: 'a.html', text: '<p>wx' });
    expect([tabs(), activeFrame().hasUnsavedWork()]).to.eql([['a.list'], true]);
    const [named] = await catchDownloads(() =>
      activeFrame().commands.run('export-in-format', 'list'),
    );
    expect(named.text).to.equal('wx');
  });

  it('asks before it leaves something out', async () => {
    await start(having(list()));
    await user.type('x,y');
    expect(await exportAs('List', 'Cancel')).to.eql([]);
    expect((await exportAs('List', 'Export Anyway'))[0].text).to.equal('xy');
  });

  it('names the cause of a failure', async () => {
    await start(having(page(() => Promise.reject(new Error('No title.')))));
    expect(await exportAs('Page')).to.eql([]);
    expect(alerts()).to.equal(
      '“Untitled” could not be exported. It cannot be written in the format “Page”. No title.',
    );
  });
});
