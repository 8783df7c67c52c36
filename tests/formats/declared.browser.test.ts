import { expect } from 'chai';
import { Application, compose } from 'mortise/core';
import { defineFormat, Formats, Pasteboard, TextEditor } from 'mortise/editor';
import {
  FrameGroup,
  Handlers,
  HotExit,
  launch,
  StandardPasteboardFrame,
  StandardTextFrame,
} from 'mortise/frame';
import { createTester } from 'mortise/test-harness';
import { restoreDump } from './testing/restore-dump.js';

it('resumes a session of version 1 as it was, though a format now claims its files', async () => {
  await restoreDump('hot-exit-1.json');
  const user = createTester();
  const app = new Application({ name: 'Mortise', id: 'demo-editor' });
  const refuse = () => Promise.reject(new Error('It is not for the work of version 1.'));
  app.get(Formats).add(
    defineFormat({
      name: 'new',
      label: 'New',
      extensions: ['txt', 'mdraw'],
      editor: [TextEditor, Pasteboard],
      read: refuse,
      write: refuse,
    }),
  );
  const createFrame = (options) => new StandardPasteboardFrame(options);
  app.get(Handlers).add({ name: 'drawing', matches: 'mdraw', createFrame });
  await launch(app, { frame: compose(StandardTextFrame, HotExit), into: document.body });
  await user.idle();

  const { frames, activeFrame } = app.get(FrameGroup);
  const text = activeFrame.editor;
  text.redo();
  expect(text.getText()).to.equal('Milk\nEggs and te!a');
  expect([await text.saveFile(), app.get(Formats).findFor(text)]).to.eql([true, null]);
  expect(frames.find((frame) => frame !== activeFrame).editor.snipCount).to.equal(2);
  app.dispose();
  user.dispose();
});
