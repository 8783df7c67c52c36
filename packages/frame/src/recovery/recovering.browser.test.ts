import { expect } from 'chai';
import { Dialogs } from 'mortise/core';
import { listRecoverable, StandardText } from 'mortise/editor';
import { activeFrame, app, start, user, useTester } from '../testing/running-app.js';

useTester();

describe('recovery', () => {
  it('opens lost work as an unsaved document', async () => {
    await start();
    const lost = new StandardText({ app });
    lost.insert('lost work');
    await lost.autosave();
    lost.dispose();
    while ((await listRecoverable(app)).length === 0);
    app.provide(Dialogs, { ask: async () => 'recover' });
    await user.runOne(() => activeFrame().recoverDocuments());
    const editor = activeFrame().getActiveEditor();
    expect([editor.getText(), editor.isModified]).to.eql(['lost work', true]);
  });
});
