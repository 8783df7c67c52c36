import { expect } from 'chai';
import { Exit } from 'mortise/core';
import { app, editor, restartDemo, useDemo, user } from './testing/running-demo.js';
import { FrameGroup } from 'mortise/frame';

useDemo();

async function reload() {
  app.get(Exit).suspend();
  await restartDemo();
  expect(user.findAll({ role: 'dialog', within: document.body })).to.eql([]);
}

describe('after a reload, the demo', () => {
  it('still welcomes a user who has done nothing', async () => {
    await reload();
    user.find({ role: 'heading', name: 'Welcome to Mortise' });
    expect(app.get(FrameGroup).frames).to.have.length(1);
  });

  it('has a drawing with its camera, its selection and its history', async () => {
    await user.menuSelect('Help', 'Samples', 'Flow Chart');
    const [{ snipCount }, [first, second]] = [editor(), editor().snips];
    editor().select([first]);
    await user.keystroke('Delete');
    const afterDeleting = editor().snipCount;
    editor().select([second]);
    await user.keystroke('ArrowRight Mod-z');
    await user.runOne(() => editor().runCommand('zoom-in'));
    const describe = () => [
      editor().label,
      editor().selection.map(({ id }) => id),
      app.get(FrameGroup).activeFrame.getViewState(),
      JSON.stringify([...editor().takeSnapshot().parts]),
    ];
    const before = describe();
    await reload();
    expect(describe()).to.eql(before);
    expect(editor().isRedoable).to.equal(true);
    expect(afterDeleting).to.be.below(snipCount);
    await user.keystroke('Mod-z');
    expect([editor().snipCount, editor().isModified]).to.eql([snipCount, false]);
  });

  it('has the mode that the user chose', async () => {
    await user.type('(define)');
    await user.menuSelect('View', 'Mode', 'Scheme');
    await reload();
    expect(editor().mode.name).to.equal('Scheme');
  });

  it('has the caret in the box where it was', async () => {
    await user.menuSelect('Help', 'Samples', 'Boxes in Boxes');
    const inner = () => editor().nested[0].nested[0];
    const start = inner().getText();
    await user.runOne(() => inner().focus());
    await user.type('ab');
    await user.keystroke('ArrowLeft');
    await reload();
    await user.type('-');
    expect(inner().getText()).to.equal(`a-b${start}`);
    await user.keystroke('Mod-z Mod-z');
    expect([inner().getText(), editor().isModified]).to.eql([start, false]);
  });
});
