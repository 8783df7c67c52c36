import { expect } from 'chai';
import { compose } from 'mortise/core';
import { Embedding, ShapeSnip, StandardText, TextCanvas } from 'mortise/editor';
import { Grouping } from 'mortise/editor/drawing';
import { editor, restartDemo, useDemo, user } from './testing/running-demo.js';

it('shows a snip that is there before the code of its view', async () => {
  const text = new (compose(StandardText, Embedding))();
  text.insertSnip(new ShapeSnip(), { width: 90, height: 40 });
  const canvas = document.body.appendChild(new TextCanvas({ editor: text }));
  const findView = () => canvas.renderRoot.querySelector('mortise-embedded-snip');
  expect(findView()).to.equal(null);
  await text.app.idle();
  expect(findView().offsetWidth).to.equal(90);
  canvas.remove();
  text.app.dispose();
});

describe('the demo', () => {
  useDemo();

  it('gives a drawing in a text all its mixins, when it is inserted and when it comes back', async () => {
    await user.menuSelect('Insert', 'Pasteboard Box');
    await user.keystroke('f Enter Escape');
    await restartDemo();
    const [board] = editor().nested;
    expect(board).to.be.instanceOf(Grouping);
    expect(board.snips.map((snip) => snip.constructor.kind)).to.eql(['mortise:container']);
  });
});
