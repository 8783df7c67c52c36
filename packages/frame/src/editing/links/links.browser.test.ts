import { expect } from 'chai';
import { compose } from 'mortise/core';
import {
  BoxEditors,
  Embedding,
  EditorSnip,
  Keymapped,
  Pasteboard,
  ShapeSnip,
  StandardPasteboard,
  StandardText,
} from 'mortise/editor';
import { Hyperlinks, LinkOpener, SnipLinks, SubDiagrams, TextLinks } from 'mortise/editor/diagram';
import {
  Breadcrumb,
  LinkMenus,
  LinkPanel,
  SideBar,
  StandardPasteboardFrame,
  StandardTextFrame,
} from 'mortise/frame';
import { activeFrame, app, namesOf, start, user, useTester } from '../../testing/running-app.js';

useTester();

const Level = compose(Pasteboard, Keymapped, SubDiagrams, SnipLinks);
const frameFor = (Frame, Editor) =>
  class extends compose(Frame, SideBar, Breadcrumb, LinkMenus, LinkPanel) {
    createEditor() {
      return new Editor({ app: this.app });
    }
  };
const BoardFrame = frameFor(
  StandardPasteboardFrame,
  compose(StandardPasteboard, SubDiagrams, SnipLinks),
);
const TextFrame = frameFor(StandardTextFrame, compose(StandardText, Embedding, TextLinks));
const canvas = { role: 'application' };
let opened;

async function open(frame) {
  opened = [];
  const prepare = (made) => {
    made.get(BoxEditors).add('pasteboard', Level);
    made.provide(LinkOpener, (address) => opened.push(address));
  };
  await start({ frame, prepare });
  return activeFrame().editor;
}

function put(board, label, x = 100) {
  const snip = new ShapeSnip({ label });
  board.insert(snip, { x, y: 150, width: 100, height: 50 });
  return snip;
}

/** A drawing of "Shop" and "Bank", with "Till" in a sub-diagram of the first. */
async function openShop() {
  const board = await open(BoardFrame);
  const [shop, bank] = [put(board, 'Shop'), put(board, 'Bank', 300)];
  const level = board.addSubDiagram(shop);
  const till = put(level, 'Till');
  board.view.camera = { x: 0, y: 0, zoom: 1 };
  await user.idle();
  return { board, level, bank, till };
}

const shown = () => user.findAll(canvas).map(({ ariaLabel }) => ariaLabel);
const crumbs = () =>
  user
    .findAll({ role: 'navigation' })
    .flatMap((bar) => Array.from(bar.querySelectorAll('button'), (it) => it.textContent.trim()));

describe('a sub-diagram', () => {
  it('fills the canvas, takes the keys and keeps its camera', async () => {
    const { board, level } = await openShop();
    await user.keystroke('Tab');
    await user.keystroke('Alt-Enter');
    expect([shown(), crumbs()]).to.eql([['Shop'], ['Untitled', 'Shop']]);
    await user.keystroke('Ctrl-=');
    const { camera } = level.view;
    await user.keystroke('Escape');
    expect([shown(), crumbs(), board.view.camera.zoom]).to.eql([['Untitled'], [], 1]);
    await user.click(canvas, { at: { x: 182, y: 200 } });
    expect(level.view.camera).to.eql(camera);
    await user.buttonPush('Untitled');
    expect([shown(), board.hasFocus]).to.eql([['Untitled'], true]);
  });

  it('is shown by undo, and left when undo takes it away', async () => {
    const { board, level } = await openShop();
    await user.keystroke('Ctrl-z');
    expect([shown(), level.hasFocus]).to.eql([['Shop'], true]);
    await user.keystroke('Ctrl-z');
    expect([shown(), board.hasFocus]).to.eql([['Untitled'], true]);
  });

  it('fills its box in a text', async () => {
    const text = await open(TextFrame);
    const board = new Level({ app });
    text.insertSnip(new EditorSnip({ editor: board }));
    board.select([put(board, 'Shop')]);
    board.focus();
    await user.idle();
    await user.keystroke('Alt-Enter');
    expect([shown(), crumbs()]).to.eql([['Shop'], ['Pasteboard box', 'Shop']]);
    await user.keystroke('Alt-Shift-Enter');
    expect([shown(), board.hasFocus]).to.eql([['Pasteboard box'], true]);
  });
});

describe('a link', () => {
  it('is picked by search, followed by its badge and listed as a backlink', async () => {
    const { board, level, bank, till } = await openShop();
    board.select([bank]);
    await user.keystroke('Ctrl-k');
    await user.type('ti');
    expect(namesOf({ role: 'option' })).to.eql(['Till Shop']);
    await user.keystroke('Enter');
    await user.click(canvas, { at: { x: 382, y: 150 } });
    expect([shown(), level.isSelected(till)]).to.eql([['Shop'], true]);
    await user.menuSelect('View', 'Links');
    expect(namesOf({ role: 'treeitem' })).to.eql([
      'Links to the selection (1)',
      'Bank',
      'Broken links (0)',
      'Empty',
      'Orphans (2)',
    ]);
    await user.click({ role: 'treeitem', name: 'Bank' });
    expect([shown(), board.isSelected(bank), board.hasFocus]).to.eql([['Untitled'], true, true]);
  });

  it('takes only a web address, which opens on a click with Ctrl', async () => {
    const text = await open(TextFrame);
    await user.type('docs');
    await user.keystroke('Ctrl-a');
    await user.keystroke('Ctrl-k');
    await user.type('javascript:alert(1)');
    await user.keystroke('Enter');
    expect(namesOf({ role: 'status' }).join()).to.contain('no http or https address');
    await user.keystroke('Ctrl-a');
    await user.type('example.org');
    await user.keystroke('Enter');
    await user.click({ role: 'link' });
    expect([opened, text.hasFocus]).to.eql([[], true]);
    await user.buttonPush('Follow Link');
    await user.click({ role: 'link' }, { modifiers: ['Control'] });
    expect(opened).to.eql(['https://example.org', 'https://example.org']);
  });

  it('is shown as broken while its target, in another editor, is gone', async () => {
    const text = await open(TextFrame);
    const board = new Level({ app });
    text.insert('see ');
    text.insertSnip(new EditorSnip({ editor: board }));
    const shop = put(board, 'Shop');
    Hyperlinks.of(text).set({ editor: text, from: 0, to: 3 }, shop);
    const titles = () => user.findAll({ role: 'link' }).map(({ title }) => title);
    board.delete([shop]);
    await user.idle();
    expect(titles()).to.eql(['Broken link']);
    await user.keystroke('Ctrl-z');
    expect(titles()).to.eql(['Link to Shop']);
  });
});
