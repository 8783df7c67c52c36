import { expect } from 'chai';
import { compose } from 'mortise/core';
import { ShapeSnip } from 'mortise/editor';
import { StandardDrawing } from 'mortise/editor/drawing';
import { DrawingMenus, StandardPasteboardFrame } from 'mortise/frame';
import { activeFrame, start, user, useTester } from '../../testing/running-app.js';

useTester();

class DrawingFrame extends compose(StandardPasteboardFrame, DrawingMenus) {
  createEditor() {
    return new StandardDrawing({ app: this.app });
  }
}

let board, root;

beforeEach(async () => {
  await start({ frame: DrawingFrame });
  board = activeFrame().editor;
  root = new ShapeSnip({ label: 'r' });
  board.insert(root, { x: 100, y: 200 });
  board.select([root]);
  board.focus();
  await user.idle();
});

const links = () => board.getEdges().map((edge) => edge.describe());

it('grows a mind map by keys, each item with its text as one step', async () => {
  await user.keystroke('n a Escape Shift-n b c Escape n d Escape');
  expect(links()).to.eql(['Arrow from r to a', 'Arrow from r to bc', 'Arrow from bc to d']);
  board.undo();
  board.undo();
  expect([links(), board.snipCount]).to.eql([['Arrow from r to a'], 3]);
});

it('labels both ends by keys, and takes a head from the menu', async () => {
  await user.keystroke('n a Escape');
  board.select(board.getEdges());
  await user.keystroke('e Enter 9 Escape Tab Enter 1 Escape');
  await user.menuSelect('Format', 'Arrow', 'Head at the End', 'Zero or Many');
  const expected = { startLabel: '1', label: '', endLabel: '9', endHead: 'zero-or-many' };
  expect(board.getEdges()[0].data).to.include(expected);
});
