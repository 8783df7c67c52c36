import { expect } from 'chai';
import { StandardTextFrame } from 'mortise/frame';
import { namesOf, start, text, user, useTester } from '../../testing/running-app.js';
import { deepActiveElement } from '../../ui/controls/focus.js';

useTester();

class SignedFrame extends StandardTextFrame {
  isLoud = false;

  constructor(options) {
    super(options);
    this.commands.add({
      loud: {
        label: 'Loud',
        isChecked: () => this.isLoud,
        run: () => void (this.isLoud = !this.isLoud),
      },
      sign: { run: (_frame, mark) => this.editor.insert(this.isLoud ? mark.toUpperCase() : mark) },
    });
  }

  buildMenus(menus) {
    super.buildMenus(menus);
    const items = ['a', 'b'].map((mark) => ({
      command: 'sign',
      argument: mark,
      label: `Mark ${mark}`,
    }));
    menus.add([{ id: 'sign', label: 'Sign', items }, { command: 'loud' }], { in: 'view' });
  }
}

const focused = () => deepActiveElement(document).textContent.trim().replace(/\s+/g, ' ');
const openMenus = () => user.findAll({ role: 'menu' }).map((menu) => menu.ariaLabel);

describe('the menu bar', () => {
  it('shows only menus with items, and items with their shortcuts and states', async () => {
    await start();
    expect(namesOf({ role: 'menuitem' })).to.eql(['File', 'Edit', 'View', 'Window', 'Help']);
    await user.type('x');
    await user.click('Edit');
    expect(user.find({ role: 'menuitem', name: 'Undo' }).textContent).to.contain('Ctrl+Z');
    expect(
      ['Undo', 'Redo'].map((name) => user.find({ role: 'menuitem', name }).ariaDisabled),
    ).to.eql([null, 'true']);
  });

  it('acts on the editor, and leaves the caret where it was', async () => {
    await start();
    await user.type('one two');
    await user.keystroke('Mod-Shift-ArrowLeft');
    await user.menuSelect('Edit', 'Cut');
    await user.keystroke('Home');
    await user.menuSelect('Edit', 'Paste');
    await user.type('-');
    expect(text()).to.equal('two-one ');
  });

  it("takes a subclass's submenus and checkable items", async () => {
    await start({ frame: SignedFrame });
    await user.menuSelect('View', 'Sign', 'Mark a');
    await user.menuSelect('View', 'Loud');
    await user.menuSelect('View', 'Sign', 'Mark b');
    await user.click('View');
    expect([text(), user.find('Loud').ariaChecked]).to.eql(['aB', 'true']);
  });

  it('works by keyboard alone', async () => {
    await start({ frame: SignedFrame });
    await user.keystroke('F10 ArrowLeft');
    expect(focused()).to.equal('Help');
    await user.keystroke('ArrowDown ArrowLeft ArrowLeft s');
    expect([openMenus(), focused()]).to.eql([['View', 'Sign'], 'Mark a']);
    await user.keystroke('Escape End');
    expect([openMenus(), focused()]).to.eql([['View'], 'Loud']);
    await user.keystroke('ArrowUp Enter End Enter');
    await user.keystroke('F10 ArrowDown Escape Escape c');
    expect([openMenus(), text()]).to.eql([[], 'bc']);
  });

  it('follows the pointer, and closes on a click elsewhere', async () => {
    await start();
    await user.click('File');
    await user.hover('Edit');
    expect(openMenus()).to.eql(['Edit']);
    await user.click({ role: 'textbox' });
    await user.type('x');
    expect([openMenus(), text()]).to.eql([[], 'x']);
  });

  it('tells the version in About', async () => {
    await start();
    await user.menuSelect('Help', 'About Test');
    expect(user.find({ role: 'dialog', name: 'Test' }).textContent).to.contain('Version 1.2');
    await user.buttonPush('OK');
  });
});
