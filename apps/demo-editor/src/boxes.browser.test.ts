import { expect } from 'chai';
import { editor, focused, painted, pngOf, useDemo, user } from './testing/running-demo.js';

const outer = () => editor().view.dom;
const boxes = () => [...outer().querySelectorAll('[contenteditable=false][box]')];
const snips = () =>
  editor()
    .getSnips()
    .map(({ snip }) => snip);

describe('boxes', () => {
  useDemo();

  it('keep the focus when Save As changes the mode around them', async () => {
    await user.dropFile({ role: 'tabpanel' }, { name: 'code.rkt', content: '[' });
    await user.click({ role: 'textbox' });
    await user.menuSelect('Insert', 'Text Box');
    await user.keystroke('Mod-Shift-s');
    await user.buttonPush('Save');
    await user.type('b');
    expect(editor().nested[0].getText()).to.equal('b');
  });

  it('take the caret for an undo in the view that is in use, at any depth', async () => {
    await user.menuSelect('Insert', 'Pasteboard Box');
    await user.menuSelect('Insert', 'Text Box');
    await user.type('a');
    await user.keystroke('Mod-| Mod-z');
    await user.type('b');
    expect(editor().nested[0].nested[0].getText()).to.equal('b');
  });

  for (const box of ['Text Box', 'Pasteboard Box']) {
    it(`keep the focus when the colours around them change: ${box}`, async () => {
      await user.type('[');
      await user.menuSelect('Insert', box);
      for (const mode of ['Scheme', null]) {
        await user.runOne(() => editor().setMode(mode));
        expect(focused().getRootNode().host?.editor === snips()[0].editor).to.equal(true);
      }
    });
  }

  it('give the focus back to the text when the inspector goes', async () => {
    await user.menuSelect('Insert', 'Pasteboard Box');
    await user.keystroke('a');
    await user.focus({ role: 'radio', name: 'Very large' });
    await user.keystroke('Mod-z');
    await user.type('b');
    expect(editor().getText()).to.equal('b');
  });

  it('keep their places in two views when text is undone without the focus', async () => {
    await user.menuSelect('Insert', 'Text Box');
    await user.type('a');
    await user.keystroke('Mod-|');
    await user.buttonPush({ role: 'button', name: 'Undo', index: 0 });
    await user.type('b');
    expect(editor().nested[0].getText()).to.equal('b');
  });

  it('bring their view into use when they are clicked', async () => {
    await user.menuSelect('Insert', 'Pasteboard Box');
    await user.menuSelect('Window', 'Split Side by Side');
    await user.click({ role: 'application', index: 0 });
    await user.menuSelect('Insert', 'Text Box');
    await user.type('deep');
    expect(editor().nested[0].nested[0].getText()).to.equal('deep');
  });

  for (const box of ['Text Box', 'Pasteboard Box']) {
    it(`take the focus in the view that is in use: ${box}`, async () => {
      await user.menuSelect('Window', 'Split Side by Side');
      const view = document.activeElement;
      await user.menuSelect('Insert', box);
      expect(document.activeElement === view).to.equal(true);
      expect(focused().getRootNode().host.editor === snips()[0].editor).to.equal(true);
    });
  }

  it('take the keys at any depth, and Escape steps out', async () => {
    await user.type('a');
    await user.menuSelect('Insert', 'Pasteboard Box');
    await user.keystroke('r Enter');
    await user.menuSelect('Insert', 'Text Box');
    await user.type('deep');
    await user.menuSelect('Edit', 'Select All');
    await user.keystroke('Mod-b ArrowRight');
    const inner = editor().activeEditor;
    expect([inner.getText(), inner.getStyleRuns()[0].style.bold, focused().ariaLabel]).to.eql([
      'deep',
      true,
      'Text box',
    ]);
    await user.keystroke('Escape');
    expect(focused().ariaLabel).to.equal('Pasteboard box');
    await user.keystroke('Escape Escape');
    await user.type('z');
    expect(editor().getText()).to.equal('a\uFFFCz');

    await user.keystroke('Mod-z Mod-z Mod-z');
    expect([inner.getText(), focused().ariaLabel]).to.eql(['', 'Text box']);
    await user.keystroke('Mod-z Mod-z Mod-z');
    await user.type('b');
    expect(editor().getText()).to.equal('ab');
  });

  it('are entered by a click or by key, and keep the caret across tabs', async () => {
    await user.menuSelect('Insert', 'Text Box');
    await user.type('1');
    await user.keystroke('Escape Mod-Enter');
    await user.type('2');
    await user.keystroke('Escape Enter');
    await user.click({ role: 'textbox', name: 'Text box' });
    await user.type('3');
    await user.menuSelect('File', 'New');
    await user.click({ role: 'tab', index: 0 });
    await user.type('4');
    expect([editor().getText(), snips()[0].toText()]).to.eql(['\uFFFC\n', '1234']);
  });

  it('stop showing their selection when the caret leaves', async () => {
    await user.type('outer\n');
    await user.menuSelect('Insert', 'Pasteboard Box');
    await user.keystroke('r Enter');
    const overlay = focused().querySelector('.lift + canvas');
    const isMarked = async () => {
      await painted();
      return overlay
        .getContext('2d')
        .getImageData(0, 0, overlay.width, overlay.height)
        .data.some(Boolean);
    };
    expect(await isMarked()).to.equal(true);
    await user.click({ role: 'textbox' }, { at: { text: 'outer' } });
    expect(await isMarked()).to.equal(false);
  });

  it('are searched, and the caret stays at the hit', async () => {
    await user.menuSelect('Help', 'Samples', 'Boxes in Boxes');
    await user.keystroke('Mod-f');
    await user.type('and type');
    expect(focused().localName).to.equal('input');
    await user.keystroke('Escape');
    await user.type('!');
    expect(editor().activeEditor.getText()).to.equal('Another text. Double-click it !.');
  });

  it('open on a drawing with the caret where they are double-clicked', async () => {
    await user.menuSelect('Help', 'Samples', 'Boxes in Boxes');
    await user.doubleClick({ role: 'application' }, { at: { x: 538, y: 98 } });
    await user.type('!');
    expect(editor().activeEditor.getText()).to.match(/^!Another/);
  });

  it('follow the canvas when wide or tall, and are resized by their grip', async () => {
    await user.menuSelect('Insert', 'Pasteboard Box');
    await user.keystroke('Escape');
    await user.menuSelect('Insert', 'Item Size', 'As Tall as the Canvas');
    const { style } = outer().getRootNode().host;
    const sizes = [];
    for (const length of [500, 400]) {
      style.width = style.height = `${length}px`;
      // A scroll bar may come and go before the sizes have settled.
      for (let round = 0; round < 3; round++) await painted();
      sizes.push([boxes()[0].offsetWidth, boxes()[0].offsetHeight]);
    }
    const [[wide, tall], [width, height]] = sizes;
    expect([wide - width, tall - height]).to.eql([100, 100]);
    expect(editor().view.scrollDOM.scrollWidth).to.equal(editor().view.scrollDOM.clientWidth);
    await user.drag(boxes()[0].shadowRoot.querySelector('.grip'), {
      from: { x: 5, y: 5 },
      to: { x: -45, y: -95 },
    });
    expect(editor().getSnips()[0]).to.include({ width: width - 50, height: height - 100 });
  });

  it('are cut and pasted with their line, and between a drawing and a text', async () => {
    await user.menuSelect('Insert', 'Text Box');
    await user.type('in');
    await user.keystroke('Escape');
    await user.cut();
    expect(editor().length).to.equal(0);
    await user.paste();
    await user.keystroke('Mod-a');
    await user.copy();
    await user.menuSelect('File', 'New Drawing');
    await user.paste();
    await user.keystroke('r Enter Mod-a');
    await user.copy();
    await user.menuSelect('File', 'New');
    await user.paste();
    expect(snips()[0].editor.snips.map((snip) => snip.describe())).to.eql([
      'Text box: in',
      'Rectangle',
    ]);
  });

  it('keep their clipboard keys from the text around them', async () => {
    await user.type('outer');
    await user.menuSelect('Insert', 'Pasteboard Box');
    await user.paste('pasted');
    await user.type('q');
    expect([editor().getText(), snips()[0].toText()]).to.eql(['outer\uFFFC', 'pasted']);
  });

  it('lie beside images, which are dropped, selected, described and deleted like characters', async () => {
    await user.dropFile({ role: 'textbox' }, { name: 'dot.png', content: await pngOf('#00f') });
    await user.doubleClick({ role: 'img', name: 'Image: dot' });
    await user.keystroke('Mod-a');
    await user.type('A dot');
    await user.buttonPush('OK');
    const image = user.find({ role: 'img', name: 'Image: A dot' });
    expect([image.offsetWidth, image.offsetHeight, image.hasAttribute('selected')]).to.eql([
      40,
      20,
      true,
    ]);
    await user.keystroke('Backspace');
    expect(snips()).to.eql([]);
  });
});
