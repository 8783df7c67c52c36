import { expect } from 'chai';
import { Application, compose } from 'mortise/core';
import { Coloring, StandardText, TextCanvas } from 'mortise/editor';
import { installScheme } from '../scheme/scheme-mode.js';
import { useNativeUser, user } from '../../testing/native-user.js';

useNativeUser();

async function show(text, { Text = StandardText, dir = 'ltr' } = {}) {
  const editor = new Text({ app: new Application({ name: 'A' }) });
  editor.insert(text);
  const canvas = Object.assign(new TextCanvas({ editor }), { dir });
  canvas.style.height = '200px';
  document.body.appendChild(canvas).focus();
  await user.idle();
  const directions = () =>
    [...editor.view.contentDOM.children].map((line) => getComputedStyle(line).direction);
  return { editor, directions };
}

describe('the direction of a paragraph', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`is that of its first letter, in a page that is ${dir}`, async () => {
      const { editor, directions } = await show('1. שלום (עולם) 123!\nHello עולם!', { dir });
      expect(directions()).to.eql(['rtl', 'ltr']);
      const leftOf = (position) => editor.view.coordsForChar(position).left;
      expect(leftOf(editor.getText().indexOf('!'))).to.be.below(leftOf(3));
    });
  }

  it('follows typing, and the arrow keys follow it', async () => {
    const { editor, directions } = await show('');
    await user.type('שלום');
    expect(directions()).to.eql(['rtl']);
    await user.keystroke('ArrowRight');
    expect(editor.state.selection.main.head).to.equal(3);
  });

  it('is always left to right in code', async () => {
    const { editor, directions } = await show('; שלום', { Text: compose(StandardText, Coloring) });
    installScheme(editor);
    await user.idle();
    expect([directions(), editor.toPrintout().isCode]).to.eql([['ltr'], true]);
  });
});
