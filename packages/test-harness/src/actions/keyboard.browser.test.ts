import { expect } from 'chai';
import { isWebKit } from '../dom/engine.js';
import {
  failure,
  focusedId,
  onBothDrivers,
  record,
  show,
  skipOnNativeFirefox,
  skipOnNativeWebKit,
  user,
} from '../testing/page.js';

onBothDrivers('keys', () => {
  async function field(markup = '<input>') {
    const input = show(markup)('input, textarea');
    await user.focus(input);
    return input;
  }

  it('sends the whole sequence, with implied Shift', async () => {
    const types = 'keydown keypress beforeinput input keyup';
    const log = record(await field(), types, (event) =>
      [
        event.type,
        event.inputType ?? event.code,
        event.data ?? event.key,
        event.which,
        event.shiftKey,
      ]
        .join(' ')
        .trim(),
    );
    await user.keystroke('?');
    expect(log).to.eql([
      'keydown ShiftLeft Shift 16 true',
      'keydown Slash ? 191 true',
      'keypress Slash ? 63 true',
      'beforeinput insertText ? 0',
      'input insertText ? 0',
      'keyup Slash ? 191 true',
      'keyup ShiftLeft Shift 16 false',
    ]);
  });

  it('types any text', async () => {
    const area = await field('<textarea></textarea>');
    await user.type('Hi, <b> é\n  日本 😀');
    expect(area.value).to.equal('Hi, <b> é\n  日本 😀');
  });

  for (const type of ['keydown', 'keypress', 'beforeinput']) {
    it(`types nothing when ${type} is cancelled`, async () => {
      const input = await field();
      input.addEventListener(type, (event) => event.preventDefault());
      await user.type('a');
      expect(input.value).to.equal('');
    });
  }

  it('respects readonly and maxlength', async () => {
    const fixed = await field('<input readonly value=ab>');
    await user.keystroke('x Delete');
    const short = await field('<input maxlength=2>');
    await user.type('abc');
    expect([fixed.value, short.value]).to.eql(['ab', 'ab']);
  });

  it('moves, selects, deletes and undoes', async function () {
    const input = await field();
    await user.type('one two');
    await user.keystroke('ArrowLeft Backspace Delete');
    expect(input.value).to.equal('one t');
    await user.keystroke('Shift-ArrowLeft Shift-ArrowLeft x');
    expect(input.value).to.equal('onex');
    await user.keystroke('Mod-a Backspace');
    expect(input.value).to.equal('');
    // WebKitGTK leaves the undo key of fields to the browser around it, and this one has none.
    skipOnNativeWebKit(this);
    await user.keystroke('Mod-z');
    expect(input.value).to.equal('onex');
  });

  it('deletes a word', async () => {
    const input = await field();
    await user.type('one two');
    await user.keystroke(navigator.userAgent.includes('Mac') ? 'Alt-Backspace' : 'Ctrl-Backspace');
    expect(input.value).to.equal('one ');
  });

  it('joins lines when there is no word to delete', async function () {
    // Firefox and WebKit take the word before the line end too.
    skipOnNativeFirefox(this);
    if (isWebKit()) this.skip();
    const area = await field('<textarea>two</textarea>');
    await user.type('x y\n');
    await user.keystroke(navigator.userAgent.includes('Mac') ? 'Alt-Backspace' : 'Ctrl-Backspace');
    expect(area.value).to.equal('x ytwo');
  });

  it('cuts, copies and pastes through the system clipboard', async () => {
    const input = await field('<input value=abc>');
    const log = record(input, 'cut copy paste input', (event) => event.inputType ?? event.type);
    await user.keystroke('Mod-a');
    await user.cut();
    expect(await navigator.clipboard.readText()).to.equal('abc');
    await user.paste();
    await user.paste('x\ny');
    expect(input.value).to.equal('abcx y');
    expect(log.join(' ')).to.equal('cut deleteByCut paste insertFromPaste paste insertFromPaste');
  });

  it("carries an application's own clipboard types", async function () {
    skipOnNativeFirefox(this);
    const input = await field();
    input.oncopy = (event) => {
      event.clipboardData.setData('application/x-shape', 'circle');
      event.preventDefault();
    };
    const log = record(input, 'paste', (event) =>
      event.clipboardData.getData('application/x-shape'),
    );
    await user.copy();
    await user.paste();
    expect(log).to.eql(['circle']);
  });

  it('composes', async () => {
    const input = await field();
    await user.type('a');
    const types = 'compositionstart compositionupdate compositionend input';
    const log = record(input, types, (event) => `${event.type} ${input.value}`);
    await user.compose('にほ', '日');
    expect(log).to.eql([
      'compositionstart a',
      'compositionupdate a',
      'input aにほ',
      'compositionupdate aにほ',
      'input a日',
      'compositionend a日',
    ]);
    await user.compose('ん', '');
    expect(input.value).to.equal('a日');
  });

  it('tabs through shadow roots and slots, past what cannot be used', async () => {
    show(`<input id=a><input disabled><input hidden><p inert><input></p><b tabindex=-1>x</b>
      <div><template shadowrootmode=open><button id=b></button><slot></slot><a id=d href=#>x</a></template><input id=c></div>
      <input type=radio name=r><input type=radio name=r id=e checked><div id=f contenteditable>x</div>`)(
      '#a',
    ).focus();
    const order = [];
    for (const key of 'Tab Tab Tab Tab Tab Shift-Tab Shift-Tab'.split(' ')) {
      await user.keystroke(key);
      order.push(focusedId());
    }
    expect(order.join('')).to.equal('bcdefed');
  });

  it('pushes buttons with Enter and Space', async () => {
    const log = record(show('<button>Go</button>')('button'), 'click');
    await user.focus('Go');
    await user.keystroke('Enter Space a');
    expect(log).to.have.length(2);
  });

  it('commits and submits a field once on Enter', async () => {
    const $ = show('<form onsubmit="return false"><input><button>OK</button></form>');
    const log = record($('form'), 'change submit');
    await user.focus({ role: 'textbox' });
    await user.type('a\n\t');
    expect(log).to.eql(['change', 'submit']);
  });

  it('steps controls with the arrows', async () => {
    const $ = show(`<input type=range value=5><input type=number value=1>
      <select><option>a<option disabled>b<option>c</select>
      <input type=radio name=r checked><input type=radio name=r id=second>`);
    await user.focus({ role: 'slider' });
    await user.keystroke('ArrowLeft Tab ArrowUp Tab Tab ArrowDown');
    expect([$('[type=range]').value, $('[type=number]').value]).to.eql(['4', '2']);
    expect($('#second').checked).to.equal(true);
  });

  it('closes the top popover, then the top dialog, on Escape', async function () {
    // WebKit closes both at once.
    skipOnNativeWebKit(this);
    const $ = show(`<dialog><button popovertarget=p>More</button><p id=p popover>Hi</dialog>`);
    const dialog = $<HTMLDialogElement>('dialog');
    const log = record(dialog, 'cancel close');
    dialog.showModal();
    await user.buttonPush('More');
    await user.keystroke('Escape');
    expect([$('p').matches(':popover-open'), dialog.open]).to.eql([false, true]);
    await user.keystroke('Escape');
    expect(log).to.eql(['cancel', 'close']);
  });

  it('refuses a bad key before pressing any', async () => {
    const input = await field();
    expect(await failure(user.keystroke('a Esc'))).to.contain('"Esc" is not a key');
    expect(input.value).to.equal('');
  });
});
