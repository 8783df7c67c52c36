import { expect } from 'chai';
import { html } from 'lit';
import { tabWidth } from 'mortise/editor';
import { StandardTextFrame } from 'mortise/frame';
import { definePreference, Preferences } from 'mortise/prefs';
import {
  activeFrame,
  app,
  namesOf,
  restart,
  start,
  text,
  user,
  useTester,
} from '../../testing/running-app.js';

useTester();

const preferences = () => app.get(Preferences);
const textStyle = () => getComputedStyle(activeFrame().canvas.view.scrollDOM);

async function openPanel(name) {
  await user.menuSelect('Edit', 'Preferences…');
  await user.click({ role: 'tab', name });
}

async function enter(field, value) {
  await user.click(
    { role: /Size|width/.test(field) ? 'spinbutton' : undefined, name: field },
    { at: { x: 8, y: 8 } },
  );
  await user.keystroke('Mod-a');
  await user.type(value);
}

async function editShortcut(title) {
  await user.keystroke('Mod-,');
  await user.type(title);
  await user.buttonPush(title);
}

describe('the preferences dialog', () => {
  it('can be closed by a program', async () => {
    await start();
    await user.keystroke('Mod-,');
    await user.runOne(() => activeFrame().hidePreferences());
    await user.type('a');
    expect([user.findAll({ role: 'dialog' }), text()]).to.eql([[], 'a']);
  });

  it('marks each row of a wrapped line but the last', async () => {
    await start();
    const { editor } = activeFrame();
    editor.insert(`${'word '.repeat(200)}\nshort`);
    await openPanel('Editing');
    await user.setCheckBox('Wrap long lines', true);
    await user.setCheckBox('Mark wrapped lines', true);
    const [long, short] = editor.view.contentDOM.children;
    const marked = (line) => Math.round(parseFloat(getComputedStyle(line, '::after').height));
    expect(marked(long)).to.be.closeTo(long.offsetHeight - short.offsetHeight, 1);
    expect([marked(long) > 0, marked(short)]).to.eql([true, 0]);
  });

  it('has the standard panels, and gives the focus back', async () => {
    await start();
    await user.keystroke('Mod-,');
    expect(namesOf({ role: 'tab' })).to.eql([
      'General',
      'Editing',
      'Font',
      'Colours',
      'Indentation',
      'Keys',
    ]);
    await user.keystroke('Escape x');
    expect(text()).to.equal('x');
  });

  it('applies a change at once, explains a bad value, and follows changes from elsewhere', async () => {
    await start();
    await openPanel('Indentation');
    await enter('Tab width', '3');
    expect(activeFrame().editor.state.tabSize).to.equal(3);
    await user.type('00');
    expect([preferences().get(tabWidth), user.find({ role: 'alert' }).textContent]).to.satisfy(
      ([width, alert]) => width === 3 && /number from 1 to/.test(alert),
    );
    await enter('Tab width', '5');
    await user.keystroke('Tab');
    preferences().set(tabWidth, 6);
    await user.idle();
    expect(user.find('Tab width').value).to.equal('6');
  });

  it('changes the font and the colours, for good', async () => {
    await start();
    await openPanel('Font');
    await enter('Size', '20');
    await user.click({ role: 'tab', name: 'Colours' });
    await user.setChoice('Light or dark', 'Dark');
    preferences().set(preferences().getNamed('frame:color-text'), '#ff0000');
    await user.keystroke('Escape');
    await restart();
    const { fontSize, colorScheme, color } = textStyle();
    expect([fontSize, colorScheme, color]).to.eql(['20px', 'dark', 'rgb(255, 0, 0)']);
    await user.keystroke('Mod-,');
    await user.buttonPush('Restore Defaults…');
    await user.buttonPush('Restore');
    expect([textStyle().fontSize, textStyle().colorScheme]).to.eql(['14px', 'light dark']);
  });

  it("shows an author's preferences and panels, and finds them", async () => {
    const author = definePreference({
      name: 'my:author',
      label: 'Your name',
      panel: 'Signing',
      default: '',
      validate: (value) => !/\d/.test(value),
    });
    class Own extends StandardTextFrame {
      getPreferencePanels() {
        const render = () =>
          html`<button type="button">Sign as ${preferences().get(author)}</button>`;
        return [
          ...super.getPreferencePanels(),
          { label: 'Signing', keywords: 'autograph', render },
        ];
      }
    }
    await start({ frame: Own, prepare: (own) => own.get(Preferences).register(author) });
    await openPanel('Signing');
    await enter('Your name', 'Me2');
    expect(user.find({ role: 'alert' }).textContent).to.contain('not accepted');
    await enter('Search preferences', 'AUTOGR');
    expect([namesOf({ role: 'button', name: /^Sign/ }), user.findAll('Your name')]).to.eql([
      ['Sign as Me'],
      [],
    ]);
    await user.type('zzz');
    expect(user.find({ role: 'status' }).textContent).to.equal('Nothing matches.');
  });
});

describe('the Keys panel', () => {
  it('rebinds a command, shows the conflict before and after, and takes it back', async () => {
    await start();
    await user.type('ab');
    await editShortcut('Select All');
    await user.keystroke('Ctrl-z');
    expect(user.find({ role: 'status' }).textContent).to.equal(
      'Conflict: “Undo” would lose Ctrl+Z.',
    );
    await user.keystroke('Enter');
    await enter('Search preferences', 'conflict');
    expect(user.find('Undo').textContent).to.contain('Ctrl+Z now runs “Select All”');
    await user.keystroke('Escape Ctrl-z');
    expect([text(), activeFrame().editor.getSelection()]).to.eql(['ab', { from: 0, to: 2 }]);
    await user.click('Edit');
    expect(user.find('Select All').textContent).to.contain('Ctrl+Z');
    await user.keystroke('Escape');
    await editShortcut('Select All');
    await user.buttonPush('Usual Keys');
    await user.keystroke('Escape Ctrl-z');
    expect(text()).to.equal('');
  });

  it('takes a sequence, which outlives a reload', async () => {
    await start();
    await editShortcut('New View');
    await user.keystroke('Ctrl-k F2 Backspace F4 Enter Escape');
    await restart();
    await user.keystroke('Ctrl-k F4');
    expect(namesOf({ role: 'tab' })).to.have.length(2);
  });
});
