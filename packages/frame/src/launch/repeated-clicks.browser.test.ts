import { expect } from 'chai';
import { UserError } from 'mortise/core';
import { app, start, tabs, user, useTester } from '../testing/running-app.js';

useTester();

describe('a double click', () => {
  it('closes one tab, and not the one that slides under the pointer', async () => {
    await start();
    for (let count = 0; count < 3; count++) await user.buttonPush('New document');
    await user.doubleClick(user.find({ role: 'tab', name: 'Untitled 2' }).querySelector('.close'));
    expect(tabs()).to.eql(['Untitled', 'Untitled 3', 'Untitled 4']);
  });

  it('answers the question about one document, and not that about the next', async () => {
    await start();
    await user.type('one');
    await user.buttonPush('New document');
    await user.type('two');
    await user.menuSelect('Window', 'Close All');
    await user.doubleClick("Don't Save");
    user.find({ role: 'dialog', name: /Untitled 2/, within: document.body });
    await user.buttonPush('Cancel');
    expect(tabs()).to.have.length(2);
  });

  it('dismisses one notice', async () => {
    await start();
    for (const message of ['One.', 'Two.']) app.reportError(new UserError(message));
    await user.idle();
    await user.doubleClick({ name: 'Dismiss', index: -1 });
    expect(user.findAll({ role: 'alert' })).to.have.length(1);
  });

  it('still presses one button twice', async () => {
    await start();
    await user.type('a');
    await user.keystroke('ArrowLeft');
    await user.type('b');
    await user.doubleClick({ role: 'button', name: 'Undo' });
    expect(user.find({ role: 'textbox' }).textContent).to.equal('');
  });
});
