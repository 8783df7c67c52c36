import { expect } from 'chai';
import { Files, Platform } from 'mortise/core';
import { Handlers, StandardTextFrame } from 'mortise/frame';
import {
  app,
  namesOf,
  start,
  tabs,
  text,
  user,
  useTester,
  writeFile,
} from '../../testing/running-app.js';

useTester();

const labelsIn = (menu) =>
  user
    .findAll({ role: 'menuitem', within: { role: 'menu', name: menu } })
    .map((item) => item.querySelector('.label').textContent);

describe('the standard menus', () => {
  it("have every item of the PLT Framework's", async () => {
    await start();
    await user.click('File');
    expect(labelsIn('File')).to.include.members([
      'New',
      'Open…',
      'Revert',
      'Save',
      'Save As…',
      'Print…',
      'Close',
      'Quit',
    ]);
    await user.hover('Edit');
    expect(labelsIn('Edit')).to.include.members([
      'Undo',
      'Redo',
      'Cut',
      'Copy',
      'Paste',
      'Delete',
      'Select All',
      'Find…',
      'Find Next',
      'Replace and Find Next',
      'Preferences…',
    ]);
  });

  it('let a subclass hide, relabel, override and place by id', async () => {
    class Own extends StandardTextFrame {
      buildMenus(menus) {
        super.buildMenus(menus);
        menus.hide('new-file');
        menus.relabel('open-file', 'Fetch…');
        menus.replace('close-frame', { command: 'new-view', label: 'Double' });
        menus.add([{ command: 'select-all' }], { before: 'new-file' });
      }
    }
    await start({ frame: Own });
    await user.click('File');
    expect(labelsIn('File').slice(0, 2)).to.eql(['Select All', 'Fetch…']);
    await user.click('Double');
    expect(tabs()).to.have.length(2);
  });

  it('open by mnemonics, and show the help of an item in the status line', async () => {
    await start();
    await user.keystroke('Alt-h');
    expect(user.find('Status line').textContent).to.contain('Find any command by its name');
    await user.keystroke('a');
    expect(user.find({ role: 'dialog' }).textContent).to.contain('Version 1.2');
  });

  it('put About, Preferences and Quit where the platform has them', async () => {
    await start({ prepare: (own) => own.provide(Platform, 'mac') });
    await user.click({ role: 'menuitem', name: 'Test' });
    expect(labelsIn('Test')).to.eql(['About Test', 'Preferences…', 'Quit']);
    app.dispose();
    await start({ prepare: (own) => own.provide(Platform, 'windows') });
    await user.click('File');
    expect(labelsIn('File').at(-1)).to.equal('Exit');
    expect(labelsIn('File')).to.include('Save All');
  });
});

describe('other ways to a command', () => {
  it('a context menu, by pointer and by key', async () => {
    await start();
    await user.type('abc');
    await user.contextMenuSelect({ role: 'textbox' }, 'Select All');
    await user.keystroke('Shift-F10');
    await user.click('Delete');
    await user.type('x');
    expect(text()).to.equal('x');
  });

  it('the toolbar, which can be hidden', async () => {
    await start();
    await user.type('abc');
    await user.buttonPush('Undo');
    await user.type('x');
    await user.menuSelect('View', 'Toolbar');
    expect([text(), user.findAll({ role: 'toolbar' })]).to.eql(['x', []]);
  });

  it('the palette, which offers only what can run', async () => {
    await start();
    await user.type('abc');
    await user.keystroke('Home F1');
    await user.type('redo');
    expect(namesOf({ role: 'option' })).to.eql([]);
    await user.keystroke('Mod-a');
    await user.type('case upp\n!');
    expect(text()).to.equal('ABC!');
  });

  it("the file's name, which leads to its folders", async () => {
    await start();
    await app.get(Files).makeFolder('/box');
    await writeFile('/box/in.txt', '');
    await writeFile('/out.txt', 'outside');
    await app.get(Handlers).editFile('/box/in.txt');
    await user.buttonPush('Location of in.txt');
    expect(labelsIn('Folders')).to.eql(['box', 'Browser storage']);
    await user.click({ role: 'menuitem', name: 'Browser storage' });
    await user.doubleClick({ role: 'option', name: /out\.txt/ });
    expect(text()).to.equal('outside');
  });
});
