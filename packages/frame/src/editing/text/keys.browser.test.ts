import { expect } from 'chai';
import {
  activeFrame,
  namesOf,
  restart,
  start,
  tabs,
  text,
  user,
  useTester,
} from '../../testing/running-app.js';

useTester();

const status = () => user.find({ role: 'group', name: 'Status line' }).textContent;
const canvas = { role: 'textbox', name: 'Untitled' };

async function press(...keys) {
  for (const key of keys) await user.keystroke(key);
}

async function startEmacs() {
  await start();
  await user.menuSelect('Edit', 'Keys', 'Emacs');
}

describe('the Emacs keys', () => {
  it('edit, with Escape for Alt, and outlive a reload', async () => {
    await startEmacs();
    await restart();
    await user.type('one two');
    await press('Ctrl-a', 'Alt-d', 'Escape', 'u', 'Ctrl-y');
    expect(text()).to.equal(' TWOone');
  });

  it("show a prefix, swallow an unbound key, and reach the frame's commands", async () => {
    await startEmacs();
    await press('Ctrl-x');
    expect(status()).to.contain('Ctrl+X …');
    await press('q');
    expect([text(), status().includes('Ctrl+X Q is not a shortcut')]).to.eql(['', true]);
    await press('Ctrl-x', 'n');
    expect(tabs()).to.have.length(2);
  });

  it('anchor the arrows, search and record a macro', async () => {
    await startEmacs();
    await user.type('ab ab ab');
    await press('Ctrl-Space', 'ArrowLeft', 'ArrowLeft');
    expect(status()).to.match(/Anchor.*2 selected/s);
    await press('Ctrl-g', 'Ctrl-r', 'b', 'Ctrl-r', 'Ctrl-g', 'Ctrl-x', '(');
    expect(status()).to.contain('Recording macro');
    await press('!', 'Alt-f', 'Ctrl-x', ')', 'Ctrl-x', 'e');
    expect(text()).to.equal('a! ab! ab');
  });

  it('are listed, and shown in menus', async () => {
    await startEmacs();
    await user.menuSelect('Help', 'Keyboard Shortcuts');
    await user.type('save-file-as');
    expect(namesOf({ role: 'row' })).to.have.length(1);
    expect(namesOf({ role: 'row' })[0])
      .to.contain('Ctrl+X W')
      .and.not.contain('Ctrl+W');
    await user.closeWindow();
    await user.click({ role: 'menuitem', name: 'File' });
    expect(user.find({ role: 'menuitem', name: 'Save' }).textContent).to.contain('Ctrl+X Ctrl+S');
  });

  it('let Escape and Tab leave the text', async () => {
    await startEmacs();
    await press('Escape', 'Tab');
    expect([text(), activeFrame().editor.hasFocus]).to.eql(['', false]);
  });
});

describe('the standard keys', () => {
  it('overwrite, and go to a line', async () => {
    await start();
    await user.type('ab\ncd');
    await press('Insert', 'Ctrl-g');
    await user.type('9\n');
    expect(namesOf({ role: 'alert' })).to.contain('Enter a line number from 1 to 2.');
    await press('Backspace');
    await user.type('1\n');
    await user.type('x');
    expect([text(), status().includes('Overwrite')]).to.eql(['xb\ncd', true]);
  });

  it('leave an input method alone', async () => {
    await start();
    activeFrame().editor.keymap.bind('n', 'select-all');
    await user.compose('n', 'に');
    expect(text()).to.equal('に');
  });

  it('run a binding of the mouse, with the place of the click', async () => {
    await start();
    await user.type('one two');
    activeFrame().editor.keymap.bind('s:leftbutton', 'select-click-word');
    await user.click(canvas, { at: { before: 'ne' }, modifiers: ['Shift'] });
    expect(activeFrame().editor.getSelection()).to.eql({ from: 0, to: 3 });
  });
});

describe('the motion keys', () => {
  const caret = () => activeFrame().editor.state.selection.main.head;

  it('go Home by way of the indentation, and collapse a selection to its end', async () => {
    await start();
    activeFrame().editor.insert('  one two');
    const stops = [];
    for (const key of ['Home', 'Home', 'Shift-End', 'ArrowLeft', 'ArrowRight', 'ArrowDown']) {
      await press(key);
      stops.push(caret());
    }
    expect(stops).to.eql([2, 0, 9, 0, 1, 9]);
  });

  it('go a page down and back, in the same column', async () => {
    await start();
    const { editor } = activeFrame();
    editor.insert('a line\n'.repeat(300));
    editor.setSelection(3);
    await press('PageDown');
    const { number, from } = editor.state.doc.lineAt(caret());
    expect([number > 10, caret() - from]).to.eql([true, 3]);
    await press('PageUp');
    expect(caret()).to.equal(3);
  });
});
