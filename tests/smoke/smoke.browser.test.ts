// The everyday paths through the demo editor, in input that every browser's driver really sends.
import { expect } from 'chai';
import { Files } from 'mortise/core';
import { FrameGroup } from 'mortise/frame';
import {
  app,
  editor,
  painted,
  restartDemo,
  useDemo,
  user,
} from '../../apps/demo-editor/src/testing/running-demo.js';

const field = { role: 'textbox' };
const text = () => editor().getText();

useDemo();

// The native driver emulates what it cannot send, which would prove nothing here.
let emulated: string[];
for (const type of ['keydown', 'pointerdown']) {
  addEventListener(type, (event) => event.isTrusted || emulated.push(type), true);
}
beforeEach(() => (emulated = []));
afterEach(() => expect(emulated).to.eql([]));

describe('a text, whose selection is inside shadow roots', () => {
  it('is typed into in the middle of a line, after keys and after a click', async () => {
    await user.type('one three\nsix');
    await user.keystroke('Mod-Home ArrowRight ArrowRight ArrowRight');
    await user.type(' two');
    await user.click(field, { at: { after: 'thr' } });
    await user.type('-\n-');
    await user.keystroke('Backspace Delete');
    expect(text()).to.equal('one two thr-\ne\nsix');
  });

  it('replaces what the mouse or the keys select', async () => {
    await user.paste('one two three four');
    await user.doubleClick(field, { at: { text: 'two' } });
    await user.type('2');
    await user.drag(field, { from: { after: 'three' }, to: { before: 'ree' } });
    await user.type('3');
    await user.keystroke('End Shift-ArrowLeft Shift-ArrowLeft');
    await user.type('4');
    expect(text()).to.equal('one 2 th3 fo4');
  });

  it('keeps its caret across a menu, a dialog and another tab', async () => {
    await user.type('ae');
    await user.keystroke('ArrowLeft');
    await user.click({ role: 'menuitem', name: 'Edit' });
    await user.keystroke('Escape Escape b');
    await user.menuSelect('File', 'Open…');
    await user.buttonPush('Cancel');
    await user.type('c');
    await user.menuSelect('File', 'New');
    await user.click({ role: 'tab', name: 'Untitled' });
    await user.type('d');
    expect(text()).to.equal('abcde');
  });

  it('keeps its caret after a dialog on a slow machine', async () => {
    await user.type('ac');
    await user.keystroke('ArrowLeft');
    await user.menuSelect('File', 'Open…');
    const { now } = Date;
    editor().view.contentDOM.addEventListener('focus', () => (Date.now = () => now() + 1000), {
      once: true,
    });
    try {
      await user.buttonPush('Cancel');
      await painted();
      await user.type('b');
    } finally {
      Date.now = now;
    }
    expect(text()).to.equal('abc');
  });

  it('is typed into in the middle of a box', async () => {
    await user.menuSelect('Insert', 'Text Box');
    await user.type('ad');
    await user.keystroke('ArrowLeft b c');
    expect(editor().nested[0].getText()).to.equal('abcd');
  });

  it('undoes and redoes, by key and by menu', async () => {
    await user.paste('ab');
    await user.keystroke('ArrowLeft x Mod-z');
    expect(text()).to.equal('ab');
    await user.keystroke('Mod-Shift-z');
    expect(text()).to.equal('axb');
    await user.menuSelect('Edit', 'Undo');
    await user.type('y');
    expect(text()).to.equal('ayb');
  });

  it('cuts and pastes, by key and by menu', async () => {
    await user.type('abc');
    await user.keystroke('Shift-ArrowLeft Mod-x Home');
    await user.menuSelect('Edit', 'Paste');
    await user.keystroke('Shift-ArrowRight');
    await user.menuSelect('Edit', 'Cut');
    await user.keystroke('End Mod-v');
    expect(text()).to.equal('cba');
  });

  it('stays where it is scrolled while a second view moves', async () => {
    await user.paste(Array.from({ length: 500 }, (_, line) => `line ${line}`).join('\n'));
    await painted();
    const { scrollDOM } = editor().view;
    const { scrollTop } = scrollDOM;
    await user.menuSelect('Window', 'Split Top and Bottom');
    await user.keystroke('Mod-Home');
    await painted();
    expect(scrollTop).to.be.above(5000);
    expect(scrollDOM.scrollTop).to.be.closeTo(scrollTop, 500);
  });

  it('is saved, and is there after a restart', async () => {
    await user.type('kept');
    await user.keystroke('Mod-s');
    await user.type('a.txt\n');
    await restartDemo();
    const { bytes } = await app.get(Files).read('/a.txt');
    const label = app.get(FrameGroup).activeFrame.getLabel();
    expect([new TextDecoder().decode(bytes), label, text()]).to.eql(['kept', 'a.txt', 'kept']);
  });
});

describe('a drawing', () => {
  const canvas = { role: 'application' };
  const shapes = () => editor().snips.map((snip) => [snip.describe(), editor().getBounds(snip).x]);

  it('gets a shape that is painted, labelled, moved, copied and undone', async () => {
    await user.menuSelect('File', 'New Drawing');
    await user.buttonPush('Rectangle');
    await user.drag(canvas, { from: { x: 60, y: 100 }, to: { x: 200, y: 160 } });
    await user.doubleClick(canvas, { at: { x: 100, y: 130 } });
    await user.type('one');
    await user.keystroke('Escape');
    await user.click({ name: 'Green', within: { role: 'radiogroup', name: 'Fill' } });
    await painted();
    const picture = user.find(canvas).querySelector('canvas').getContext('2d');
    expect([...picture.getImageData(70, 110, 1, 1).data]).to.eql([0xd9, 0xf3, 0xe1, 255]);

    await user.drag(canvas, { from: { x: 80, y: 120 }, to: { x: 120, y: 120 } });
    await user.menuSelect('Edit', 'Copy');
    await user.paste();
    expect(shapes().map(([name]) => name)).to.eql(['Rectangle: one', 'Rectangle: one']);
    await user.keystroke('Mod-z');
    expect(shapes()).to.eql([['Rectangle: one', 100]]);
  });
});
