import { expect } from 'chai';
import { html } from 'lit';
import { Files, Finder } from 'mortise/core';
import { Snip } from 'mortise/editor';
import { nativeDriver } from 'mortise/test-harness/native';
import { app, editor, focused, useDemo, user } from './testing/running-demo.js';

useDemo();

/** Sends a press that the test's own keyboard cannot make. Returns whether the page left it alone. */
async function press(init) {
  const options = { bubbles: true, composed: true, cancelable: true, ...init };
  const isLeft = focused().dispatchEvent(new KeyboardEvent('keydown', options));
  await user.idle();
  return isLeft;
}

/** As Safari sends it: after the composition has ended. */
const endComposition = (key, init) => press({ key, keyCode: 229, ...init });
const countOf = (role) => user.findAll({ role }).length;

async function newDrawing() {
  await user.menuSelect('File', 'New Drawing');
  await user.focus({ role: 'application' });
}

describe('a layout that is not Latin', () => {
  it('undoes and saves', async () => {
    await user.type('a');
    await press({ key: 'ॆ', code: 'KeyZ', ctrlKey: true });
    expect(editor().getText()).to.equal('');
    await press({ key: 'े', code: 'KeyS', ctrlKey: true });
    expect(countOf('dialog')).to.equal(1);
  });

  it("chooses a drawing's tools, but types in its labels", async () => {
    await newDrawing();
    await press({ key: 'к', code: 'KeyR' });
    expect(editor().tools.current).to.equal('rectangle');
    await user.keystroke('Enter Enter');
    expect(focused().localName).to.equal('textarea');
    expect(await press({ key: 'щ', code: 'KeyO' })).to.equal(true);
    expect(editor().tools.current).to.equal('select');
  });

  it('opens a menu and chooses from it by its letters', async () => {
    await press({ key: 'ा', code: 'KeyE', altKey: true });
    user.find({ role: 'menu', name: 'Edit' });
    await user.keystroke('Escape');
    await press({ key: 'а', code: 'KeyF' });
    user.find({ role: 'menu', name: 'File' });
    await press({ key: 'щ', code: 'KeyO' });
    expect([countOf('menu'), countOf('dialog')]).to.eql([0, 1]);
  });

  it('selects all the files in the finder', async () => {
    for (const name of ['a', 'b']) await app.get(Files).write(`/${name}`, new Uint8Array());
    // Open loads the dialog, but takes only one file.
    await user.keystroke('Mod-o Escape');
    void app.get(Finder).getFileList();
    await user.waitFor(() => user.find({ role: 'option', name: 'a' }));
    await user.click({ role: 'option', name: 'a' });
    await press({ key: 'ф', code: 'KeyA', ctrlKey: true });
    const options = user.findAll({ role: 'option', within: { role: 'listbox' } });
    expect(options.map(({ ariaSelected }) => ariaSelected)).to.eql(['true', 'true']);
  });

  it('closes a menu for a shortcut whose key has several code points', async () => {
    await user.click('File');
    await press({ key: 'لا', code: 'KeyB', ctrlKey: true });
    expect(countOf('menu')).to.equal(0);
  });
});

describe('the key that ends a composition', () => {
  it('runs nothing in the palette', async () => {
    await user.keystroke('F1');
    await user.type('new');
    await endComposition('Enter');
    expect(focused().value).to.equal('new');
  });

  it('leaves the find bar open', async () => {
    await user.keystroke('Mod-f');
    await endComposition('Escape');
    expect(focused().localName).to.equal('input');
  });

  it("leaves a label's field open", async () => {
    await newDrawing();
    await user.keystroke('r Enter Enter');
    await endComposition('Escape');
    await endComposition('Tab');
    await endComposition('Enter', { ctrlKey: true });
    expect(focused().localName).to.equal('textarea');
  });

  it("leaves the focus in a snip's own control", async () => {
    class Field extends Snip {
      static kind = 'test:field';
      measure = () => ({ width: 200, height: 40 });
      paint() {}
      render = () => html`<input aria-label="Own" />`;
    }
    await newDrawing();
    editor().insert(new Field(), { x: 200, y: 200 });
    await user.idle();
    await user.focus('Own');
    await endComposition('Escape');
    expect(focused().ariaLabel).to.equal('Own');
  });

  it('neither cancels nor submits a dialog', async () => {
    await user.keystroke('Mod-s');
    expect([await endComposition('Escape'), await endComposition('Enter')]).to.eql([false, false]);
    const driver = nativeDriver();
    const escape = { key: 'Escape', code: 'Escape', keyCode: 27, text: '', modifiers: [] };
    // Only Chromium can be made to compose in earnest.
    if (!navigator.userAgent.includes('Chrome/')) return;
    await driver.send([{ type: 'compose', text: 'に' }]);
    await driver.send(['keyDown', 'keyUp'].map((type) => ({ type, ...escape })));
    await driver.send([{ type: 'commit', text: '' }]);
    await user.idle();
    expect(countOf('dialog')).to.equal(1);
    await user.keystroke('Escape');
    expect(countOf('dialog')).to.equal(0);
  });
});
