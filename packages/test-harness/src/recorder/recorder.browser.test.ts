import { EditorView } from '@codemirror/view';
import { expect } from 'chai';
import { basicSetup } from 'codemirror';
import { startRecording } from './index.js';
import { isWebKit } from '../dom/engine.js';
import { createTester, type Tester } from '../index.js';
import { nativeDriver } from '../native/index.js';
import { focusedId, isFirefox, record, show } from '../testing/page.js';

const AsyncFunction = (async () => {}).constructor;
const run = (script: string) => new AsyncFunction('user', script)(user);
const text = { role: 'textbox' };
let user: Tester;
let view: EditorView | undefined;

function clear() {
  view?.destroy();
  document.body.replaceChildren();
}

beforeEach(() => {
  user = createTester({ driver: nativeDriver() });
});
afterEach(() => {
  clear();
  user.dispose();
});

/** Records `act` on a page, replays the data and the text on fresh ones, and compares them all. */
async function roundTrip(open, act) {
  let read = open();
  const untouched = read();
  const recorder = startRecording();
  await act();
  const { actions, script } = await recorder.stop();
  await user.waitFor(() => expect(read()).not.to.eql(untouched));
  const state = read();
  const perform = async () => {
    for (const action of actions) await user.perform(action);
  };
  const inPage = () => {
    user.dispose();
    user = createTester();
    return run(script);
  };
  for (const replay of [perform, () => run(script), inPage]) {
    clear();
    read = open();
    await replay();
    await user.waitFor(() => expect(read(), script).to.eql(state));
  }
  return {
    state,
    calls: script
      .replace(/^await user\.|;$/gm, '')
      .trimEnd()
      .split('\n'),
  };
}

/** The same, for input that should be written down exactly as it is given. */
async function verbatim(open, ...given: string[]) {
  const act = () => run(given.map((call) => `await user.${call};`).join(''));
  const { state, calls } = await roundTrip(open, act);
  expect(calls).to.eql(given);
  return state;
}

describe('recording a plain form', () => {
  function form() {
    const $ = show(`<form onsubmit="return false">
      <label>Name <input id=name name=name></label>
      <textarea id=notes name=notes aria-label=Notes></textarea>
      <label><input type=checkbox name=wrap> <span>Wrap</span></label>
      <fieldset><legend>Size</legend>
        <label><input type=radio name=size value=s>Small</label>
        <label><input type=radio name=size value=l>Large</label>
        <button type=button id=a>Reset</button></fieldset>
      <fieldset><legend>Look</legend>
        <select name=font aria-label=Font><option>Sans<option>Serif<option>Mono</select>
        <select name=tags aria-label=Tags multiple><option>a<option>b<option>c</select>
        <input type=range name=zoom aria-label=Zoom>
        <button type=button id=b>Reset</button></fieldset>
      <button type=button id=c>More</button><button type=button id=d>More</button>
      <button type=button id=stop>Stop</button></form>`);
    const clicks = record($('form'), 'click', ({ target }) =>
      target.matches('button') ? target.id : '',
    );
    return () => ({
      ...Object.fromEntries(new FormData($('form'))),
      pushed: clicks.join(''),
      focus: focusedId(),
    });
  }

  it('gives controls their own actions, and the shortest targets', async () => {
    const state = await verbatim(
      form,
      "click('Name')",
      `type("Ann O'Neil")`,
      "keystroke('Tab')",
      "type('One\\nTwo é')",
      "keystroke('Backspace Backspace')",
      "setCheckBox('Wrap', true)",
      "setRadioBox('Size', 'Large')",
      "setChoice('Font', 'Serif')",
      "setListBox('Tags', 'a', 'c')",
      "setSlider('Zoom', 70)",
      "buttonPush({ role: 'button', name: 'Reset', within: 'Look' })",
      "buttonPush({ role: 'button', name: 'More', index: 1 })",
    );
    expect(state).to.include({ name: "Ann O'Neil", notes: 'One\nTwo', zoom: '70', pushed: 'bd' });
  });

  it('records what a control became, however it was set', async () => {
    const { calls } = await roundTrip(form, async () => {
      await user.click({ role: 'form' }, { at: { text: 'Wrap' } });
      await user.focus('Font');
      await user.keystroke('ArrowDown ArrowDown');
      await user.drag('Zoom', { to: { x: 400, y: 8 } });
      await user.doubleClick('Stop');
    });
    expect(calls).to.eql([
      "setCheckBox('Wrap', true)",
      "setChoice('Font', 'Mono')",
      "setSlider('Zoom', 100)",
      "buttonPush('Stop')",
      "buttonPush('Stop')",
    ]);
  });

  it('leaves out the gestures that start and stop it, and all that follows', async () => {
    form();
    let recorder, recording;
    user.find('Wrap').onclick = () => (recorder = startRecording());
    user.find('Stop').onclick = () => (recording = recorder.stop());
    await user.click('Wrap');
    await user.click('Name');
    await user.buttonPush('Stop');
    await user.click('Notes');
    expect((await recording).script).to.equal("await user.click('Name');\n");
    expect(await recorder.stop()).to.equal(await recording);
  });

  it('ignores what is outside its root, and events that the page makes up', async () => {
    form();
    const recorder = startRecording({ root: user.find('Size') });
    await user.click('Name');
    await user.type('x');
    const key = new KeyboardEvent('keydown', { key: 'a', bubbles: true, composed: true });
    user.find('Small').dispatchEvent(key);
    await user.buttonPush({ name: 'Reset', within: 'Size' });
    expect((await recorder.stop()).script).to.equal("await user.buttonPush('Reset');\n");
    expect(() => startRecording({ root: null })).to.throw('must be an element, not null');
  });

  it('says what it could not record', async () => {
    const $ = show(
      '<p id=bare>Bare</p><main ondragover="return false" ondrop="return false">Zone</main>',
    );
    const recorder = startRecording();
    await user.click($('p'));
    await user.dropFile({ role: 'main' }, { name: 'big.txt', content: 'x'.repeat(1_000_001) });
    expect(await recorder.stop()).to.eql({
      actions: [],
      script:
        '// Not recorded: a press on <p id="bare">.\n' +
        '// Not recorded: a drop of big.txt, which is over 1 MB.\n',
    });
  });
});

describe('recording widgets', () => {
  function widgets() {
    const $ = show(`<main>
      <button id=item draggable=true>Item</button>
      <section aria-label=Bin ondragover="return false" style="height: 60px"></section>
      <div role=log style="height: 60px; overflow: auto"><div style="height: 900px"></div></div>
      <div role=menu id=top hidden>
        <div role=menuitem id=sort aria-haspopup=menu>Sort</div>
        <div role=menu id=sub hidden><div role=menuitem id=size>By Size</div></div></div></main>`);
    const log = [];
    $('#item').ondragstart = (event) => event.dataTransfer.setData('text/x-item', 'item');
    $('#item').oncontextmenu = () => ($('#top').hidden = false);
    $('#sort').onclick = () => ($('#sort').ariaExpanded = String(!($('#sub').hidden = false)));
    $('#size').onclick = () => log.push('sorted', ($('#top').hidden = true));
    $('section').ondrop = async (event) => {
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      log.push(
        file
          ? [...new Uint8Array(await file.arrayBuffer())]
          : event.dataTransfer.getData('text/x-item'),
      );
    };
    return () => [...log, $('[role=log]').scrollTop];
  }

  it('keeps a context menu with its submenu', function () {
    // Only real presses are recorded, and WebKit's driver has no right button.
    if (isWebKit()) this.skip();
    return verbatim(widgets, "contextMenuSelect('Item', 'Sort', 'By Size')");
  });

  it('keeps a drag onto something else', function () {
    // Neither driver can finish a drag.
    if (isFirefox || isWebKit()) this.skip();
    return verbatim(
      widgets,
      "drag('Item', { from: { x: 9, y: 9 }, onto: 'Bin', to: { x: 50, y: 30 } })",
    );
  });

  it('keeps the bytes of a file that is not text', () =>
    verbatim(
      widgets,
      "dropFile('Bin', { name: 'a.bin', content: new Uint8Array([255, 0]) }, { at: { x: 9, y: 9 } })",
    ));

  it('keeps a choice from a combo box that the page draws itself', () => {
    function comboBox() {
      const $ = show(`<div role=combobox aria-label=Font aria-controls=list id=box>Sans</div>
        <div role=listbox id=list hidden><p role=option>Sans<p role=option>Serif</div>`);
      $('#box').onclick = () => ($('#list').hidden = false);
      $('#list').onclick = ({ target }) => ($('#box').textContent = target.textContent);
      return () => $('#box').textContent;
    }
    return verbatim(comboBox, "setChoice('Font', 'Serif')");
  });

  it('keeps the wheel', async () => {
    const { calls } = await roundTrip(widgets, async () => {
      await user.wheel({ role: 'log' }, { at: { x: 9, y: 9 }, deltaY: 120 });
      await user.waitFor(() => user.find({ role: 'log' }).scrollTop === 120);
    });
    expect(calls).to.eql(["wheel({ role: 'log' }, { at: { x: 9, y: 9 }, deltaY: 120 })"]);
  });
});

describe('recording CodeMirror', () => {
  const editor = (doc: string) => () => {
    view = new EditorView({ doc, extensions: basicSetup, parent: show('<div></div>')('div') });
    view.focus();
    return () => [view.state.doc.toString(), view.state.selection.main.toJSON()];
  };

  it('points at text by its words', () =>
    verbatim(
      editor('one two three\none four\nfive six'),
      "click({ role: 'textbox' }, { at: { before: 'one four' } })",
      "type('1 ')",
      "click({ role: 'textbox' }, { at: { after: 'two' }, modifiers: ['Shift'] })",
      "doubleClick({ role: 'textbox' }, { at: { text: 'three' } })",
      "type('3')",
      "tripleClick({ role: 'textbox' }, { at: { text: 'five' } })",
      "type('end')",
      "drag({ role: 'textbox' }, { from: { before: 'two' }, to: { after: 'four' } })",
    ));

  it('takes the space beside a line for its end, and pixels where text is ambiguous', async () => {
    const { calls, state } = await roundTrip(editor('same\nsame'), async () => {
      const { height } = view.contentDOM.getBoundingClientRect();
      await user.click(text, { at: { x: 300, y: height * 0.7 } });
      await user.type('2');
      await user.click(text, { at: { x: 300, y: height * 0.3 } });
      await user.type('1');
    });
    expect(state[0]).to.equal('same1\nsame2');
    expect(calls[0]).to.match(/at: { x: 300, y: \d+ }/);
    expect(calls[2]).to.contain("at: { after: 'same' }");
  });

  it('keeps input methods and the clipboard', async () => {
    const { calls, state } = await roundTrip(editor(''), async () => {
      await user.compose('に', 'にほ', '日本');
      await user.compose('ん', '');
      await user.paste('from outside');
      await user.keystroke('Mod-a Mod-x Mod-v Mod-v');
    });
    expect(state[0]).to.equal('日本from outside'.repeat(2));
    expect(calls).to.eql([
      "focus({ role: 'textbox' })",
      "compose('に', 'にほ', '日本')",
      "compose('ん', '')",
      "paste('from outside')",
      "keystroke('Mod-a')",
      'cut()',
      'paste()',
      'paste()',
    ]);
  });

  it('keeps a dropped file', () =>
    verbatim(
      editor('one two'),
      "dropFile({ role: 'textbox' }, { name: 'x.txt', content: 'é\\n' }, { at: { before: 'two' } })",
    ));
});
