import { expect } from 'chai';
import {
  askColor,
  askFont,
  askText,
  askToSave,
  Dialogs,
  Platform,
  showMessage,
  whileBusy,
  withProgress,
} from 'mortise/core';
import {
  activeFrame,
  app,
  namesOf,
  start,
  text,
  user,
  useTester,
} from '../../testing/running-app.js';

useTester();

describe('dialogs', () => {
  it('resolve to what the user gave, or to null, and give the focus back', async () => {
    await start();
    const name = askText(app, { title: 'Name', label: 'Name', value: 'old' });
    await user.type('new\n');
    const color = askColor(app, { title: 'Ink', label: 'Ink', value: '#102030' });
    await user.buttonPush('OK');
    const font = askFont(app, { title: 'Font', label: 'Face' });
    await user.type('Georgia\t9\n');
    const cancelled = askText(app, { title: 'Name', label: 'Name' });
    await user.keystroke('Escape');
    const told = showMessage(app, { title: '<b>Done</b>' });
    expect(user.find({ role: 'heading' }).textContent).to.equal('<b>Done</b>');
    await user.keystroke('Enter x');
    expect(await Promise.all([name, color, font, cancelled, told])).to.eql([
      'new',
      '#102030',
      { face: 'Georgia', size: 9 },
      null,
      undefined,
    ]);
    expect(text()).to.equal('x');
  });

  it('are made from a declaration, and accept only valid answers', async () => {
    await start();
    const answers = app.get(Dialogs).askForm({
      title: 'Order',
      action: 'Send',
      fields: {
        count: { type: 'number', label: 'Count', range: { min: 1, max: 9 } },
        name: {
          type: 'text',
          label: 'Name',
          findProblem: (name) => (name ? null : 'Give a name.'),
        },
        size: {
          type: 'choice',
          label: 'Size',
          choices: [
            { value: 1, label: 'Small' },
            { value: 2, label: 'Large' },
          ],
        },
        isGift: { type: 'switch', label: 'Gift' },
      },
    });
    await user.type('4\n');
    expect(namesOf({ role: 'alert' })).to.eql(['Give a name.']);
    await user.type('Tea');
    await user.setChoice('Size', 'Large');
    await user.setCheckBox('Gift', true);
    await user.buttonPush('Send');
    expect(await answers).to.eql({ count: 4, name: 'Tea', size: 2, isGift: true });
  });

  for (const [platform, order] of [
    ['windows', ['Save', "Don't Save", 'Cancel']],
    ['mac', ["Don't Save", 'Cancel', 'Save']],
  ]) {
    it(`order their buttons for ${platform}`, async () => {
      await start({ prepare: (own) => own.provide(Platform, platform) });
      const answer = askToSave(app, { label: 'a' });
      expect(namesOf({ role: 'button' })).to.eql(order);
      await user.keystroke('Enter');
      expect(await answer).to.equal('save');
    });
  }
});

describe('waiting', () => {
  it('shows progress, and Cancel ends the work', async () => {
    await start();
    let step;
    const result = withProgress(app, { title: 'Counting' }, async ({ report }) => {
      report({ fraction: 0.25, message: 'A quarter' });
      await new Promise((resolve) => (step = resolve));
      report({ fraction: 1 });
      return 'done';
    });
    expect(user.findAll({ role: 'dialog' })).to.eql([]);
    await user.waitFor(() => user.find({ role: 'progressbar' }).value === 0.25);
    await user.buttonPush('Cancel');
    step();
    expect(await result).to.equal(null);
  });

  it('shows a busy cursor only after a delay, and until the work ends', async () => {
    await start();
    const cursor = () => getComputedStyle(activeFrame().canvas.view.contentDOM).cursor;
    let end;
    const work = whileBusy(app, () => new Promise((resolve) => (end = resolve)));
    expect(cursor()).to.equal('auto');
    await user.waitFor(() => cursor() === 'progress');
    end();
    await work;
    expect(cursor()).to.equal('auto');
  });
});
