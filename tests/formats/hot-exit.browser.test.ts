import { expect } from 'chai';
import { FrameGroup } from 'mortise/frame';
import { createTester } from 'mortise/test-harness';
import { startDemo } from '../../apps/demo-editor/src/demo.js';
import { restoreDump } from './testing/restore-dump.js';

it('starts on a session of version 1', async () => {
  await restoreDump('hot-exit-1.json');
  const user = createTester();
  const app = await startDemo({ into: document.body });
  await user.idle();

  const { frames, activeFrame } = app.get(FrameGroup);
  const text = activeFrame.editor;
  expect(user.findAll({ role: 'tablist', name: 'Documents' })).to.have.length(2);
  expect([text.path, text.getSelection().from]).to.eql(['browser:/list.txt', 16]);
  text.redo();
  expect(text.getText()).to.equal('Milk\nEggs and te!a');
  while (text.isModified && text.undo());
  expect(text.getText()).to.equal('Milk\nEggs');

  const views = frames.filter((frame) => frame !== activeFrame);
  const [drawing, ...others] = new Set(views.map(({ editor }) => editor));
  expect([views.length, others, drawing.snipCount, drawing.selection.length]).to.eql([2, [], 2, 1]);
  drawing.undo();
  expect(drawing.snipCount).to.equal(1);
  app.dispose();
  user.dispose();
});
