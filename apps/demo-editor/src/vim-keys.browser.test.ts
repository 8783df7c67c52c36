import { expect } from 'chai';
import { StringSnip } from 'mortise/editor';
import { Preferences } from 'mortise/prefs';
import { app, editor, restartDemo, useDemo, user } from './testing/running-demo.js';
import { usesVimKeys } from './vim-keys.js';

useDemo();

async function setVim(isOn) {
  app.get(Preferences).set(usesVimKeys, isOn);
  await user.idle();
}

describe("the demo's Vim keys", () => {
  it("come and go with the preference, and share the document's history", async () => {
    await user.type('one two');
    await setVim(true);
    await user.keystroke('0 d w');
    await user.menuSelect('Edit', 'Undo');
    expect(editor().getText()).to.equal('one two');
    await user.keystroke('Escape Ctrl-r');
    expect(editor().getText()).to.equal('two');
    await setVim(false);
    await user.type('dw');
    expect(editor().getText()).to.equal('dwtwo');
  });

  it('are there after a restart, and undo what was typed before it', async () => {
    await setVim(true);
    await user.keystroke('i a b Escape a c d Escape');
    await restartDemo();
    await user.keystroke('u');
    expect(editor().getText()).to.equal('ab');
  });

  it('take the snips of a line along', async () => {
    await user.type('a\nb');
    editor().insertSnip(new StringSnip({ text: 'kept' }), { position: 1 });
    await setVim(true);
    await user.keystroke('g g d d p');
    expect(editor().toOutline()).to.equal('b\na[Text: kept]');
  });

  it('save and close with :wq', async () => {
    const text = editor();
    await text.saveFileAs('/note.txt');
    await setVim(true);
    await user.keystroke('i a Escape');
    await user.type(':wq\n');
    await user.waitFor(() => expect(text.disposables.isDisposed).to.equal(true));
    expect([text.getText(), text.isModified]).to.eql(['a', false]);
  });
});
