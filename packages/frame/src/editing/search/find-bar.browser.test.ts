import { expect } from 'chai';
import { activeFrame, namesOf, start, text, user, useTester } from '../../testing/running-app.js';

useTester();

const editor = () => activeFrame().editor;
const count = () => namesOf({ role: 'status', within: { role: 'search' } })[0];
const marks = () => editor().view.contentDOM.querySelectorAll('.mortise-hit').length;

async function startWith(content) {
  await start();
  editor().loadText(content);
}

describe('the find bar', () => {
  it('searches as the user types, both ways, and closes with Escape', async () => {
    await startWith('on one One');
    await user.keystroke('Mod-f');
    await user.type('on');
    expect([count(), marks()]).to.eql(['1 of 3', 3]);
    await user.type('e');
    await user.keystroke('Shift-Enter');
    expect(count()).to.equal('2 of 2');
    await user.buttonPush('Match case');
    expect(count()).to.equal('1 of 1');
    await user.keystroke('Escape');
    await user.type('x');
    expect([text(), marks(), user.findAll({ role: 'search' })]).to.eql(['on x One', 0, []]);
  });

  it('takes the selection as its query, and replaces one or all', async () => {
    await startWith('a b a a');
    editor().setSelection(0, 1);
    await user.keystroke('Mod-h');
    await user.focus({ role: 'textbox', name: 'Replace with' });
    await user.type('<x>\n');
    expect([text(), count()]).to.eql(['<x> b a a', '1 of 2']);
    await user.buttonPush('Replace All');
    expect([text(), count()]).to.eql(['<x> b <x> <x>', 'Replaced 2']);
    await user.menuSelect('Edit', 'Undo');
    expect([text(), count()]).to.eql(['<x> b a a', '1 of 2']);
    editor().lock();
    await user.idle();
    expect(user.find({ role: 'button', name: 'Replace All' }).disabled).to.equal(true);
  });

  it('explains a bad pattern, and stays usable during one that never ends', async () => {
    await startWith(`${'a'.repeat(60)}!`);
    await user.keystroke('Mod-f');
    await user.buttonPush('Regular expression');
    await user.type('(a+');
    expect(count()).to.match(/^Bad pattern/);
    await user.type(')');
    expect(count()).to.equal('1 of 1');
    editor().searchQuery = { text: '(a|aa)+$', isRegExp: true };
    await new Promise(requestAnimationFrame);
    expect(count()).to.equal('Searching…');
    await user.idle();
    // Firefox gives up by itself, and Chrome must be stopped.
    expect(count()).to.match(/takes too long|could not run|No matches/);
  });

  it('lets the document be saved from its field', async () => {
    await startWith('a');
    await user.keystroke('Mod-f');
    await user.keystroke('Mod-s');
    expect(user.findAll({ role: 'dialog' })).to.have.length(1);
  });
});
