import { expect } from 'chai';
import {
  focusedId,
  onBothDrivers,
  record,
  show,
  skipOnNativeFirefox,
  skipOnNativeWebKit,
  user,
} from '../testing/page.js';

const box = (name: string, attributes = '') =>
  `<div id=${name} role=img aria-label=${name} style="width:100px;height:100px" ${attributes}></div>`;

onBothDrivers('the pointer', () => {
  it('sends the whole sequence of a double click', async () => {
    const types = 'pointerdown mousedown focus pointerup mouseup click dblclick';
    const button = show('<button>Go</button>')('button');
    // WebKit counts clicks in pointer events too.
    const count = ({ type, detail }) => (type.startsWith('pointer') ? '' : detail || '');
    const log = record(button, types, (event) => event.type + count(event));
    await user.doubleClick('Go');
    expect(log.join(' ')).to.equal(
      'pointerdown mousedown1 focus pointerup mouseup1 click1 ' +
        'pointerdown mousedown2 pointerup mouseup2 click2 dblclick2',
    );
  });

  it('clicks at a spot, with a button and modifiers', async () => {
    const log = record(show(box('a'))('#a'), 'mousedown click auxclick', (event) =>
      [
        event.type,
        event.offsetX,
        event.offsetY,
        event.button,
        event.buttons,
        event.altKey,
        event.shiftKey,
      ].join(),
    );
    const modifiers = ['Shift', 'Alt', 'NoShift'];
    await user.click('a', { at: { x: 3, y: 4 }, button: 'middle', modifiers });
    expect(log).to.eql(['mousedown,3,4,1,4,true,false', 'auxclick,3,4,1,0,true,false']);
  });

  it('tells elements of entering and leaving', async function () {
    // WebKit sends the same events in another order.
    skipOnNativeWebKit(this);
    const $ = show(box('a') + box('b'));
    await user.hover('b');
    const log = record($('#a'), 'pointerenter mouseover pointerleave mouseout');
    await user.hover('a');
    await user.hover('b');
    expect(log).to.eql(['pointerenter', 'mouseover', 'pointerleave', 'mouseout']);
  });

  it('moves the focus, unless mousedown is cancelled', async () => {
    show(`<input id=i>${box('a')}${box('b', 'onmousedown="return false"')}`);
    await user.click({ role: 'textbox' });
    await user.click('b');
    expect(focusedId()).to.equal('i');
    await user.click('a');
    expect(focusedId()).to.equal('');
  });

  it('places the caret and selects in a field', async () => {
    const input = show('<input value="one two">')('input');
    await user.click(input);
    await user.type('!');
    await user.doubleClick(input, { at: { x: 10, y: 10 } });
    await user.type('1');
    expect(input.value).to.equal('1 two!');
    await user.tripleClick(input);
    await user.type('2');
    expect(input.value).to.equal('2');
  });

  it('selects spaces on a double click, and a line with its end on a triple click', async function () {
    // Firefox takes the word after the spaces too.
    skipOnNativeFirefox(this);
    const area = show('<textarea>          a\nb</textarea>')('textarea');
    await user.doubleClick(area, { at: { x: 20, y: 8 } });
    expect([area.selectionStart, area.selectionEnd]).to.eql([0, 10]);
    await user.tripleClick(area, { at: { x: 20, y: 8 } });
    expect([area.selectionStart, area.selectionEnd]).to.eql([0, 12]);
  });

  it('keeps a captured drag on its element', async () => {
    const handle = show(box('a'))('#a');
    handle.onpointerdown = (event) => handle.setPointerCapture(event.pointerId);
    const types = 'gotpointercapture pointerup lostpointercapture';
    const log = record(handle, types);
    const moves = record(handle, 'pointermove', (event) => `${event.offsetX} ${event.buttons}`);
    await user.drag('a', { to: { x: 300, y: 50 } });
    expect(log.join(' ')).to.equal(types);
    expect(moves.at(-1)).to.equal('300 1');
    expect(String(handle.setPointerCapture)).to.contain('native code');
  });

  it('drags and drops', async function () {
    // Neither driver can finish a drag.
    skipOnNativeWebKit(this);
    skipOnNativeFirefox(this);
    const $ = show(box('a', 'draggable=true') + box('b', 'ondragover="return false"'));
    $('#a').ondragstart = (event) => event.dataTransfer.setData('text/plain', 'cargo');
    const drops = record($('#b'), 'drop', (event) => event.dataTransfer.getData('text/plain'));
    const source = record($('#a'), 'dragstart pointercancel dragend click');
    await user.drag('a', { onto: 'b' });
    expect([drops, source]).to.eql([['cargo'], ['dragstart', 'pointercancel', 'dragend']]);
  });

  it('drops files', async () => {
    let files: File[] = [];
    show(box('a', 'ondragover="return false"'))('#a').ondrop = (event) => {
      event.preventDefault();
      files = [...event.dataTransfer.files];
    };
    await user.dropFile('a', [
      { name: 'é.txt', content: 'hi' },
      { name: 'b.bin', content: new Uint8Array([0, 255]) },
    ]);
    expect(files.map(({ name }) => name)).to.eql(['é.txt', 'b.bin']);
    expect([...new Uint8Array(await files[1].arrayBuffer())]).to.eql([0, 255]);
  });

  it('scrolls with the wheel, unless it is cancelled', async () => {
    const list = show(`<div style="height:50px;overflow:auto">${box('a')}${box('b')}</div>`)('div');
    await user.wheel(list, { deltaY: 40 });
    expect(list.scrollTop).to.equal(40);
    list.onwheel = (event) => event.preventDefault();
    await user.wheel(list, { deltaY: 40 });
    expect(list.scrollTop).to.equal(40);
  });

  it('scrolls to a target, and hits slotted text', async () => {
    const $ = show(`<div style="height:2000px"></div>
      <p><template shadowrootmode=open><button><slot></slot></button></template>Far</p>`);
    const log = record($('p').shadowRoot.querySelector('button'), 'click');
    await user.buttonPush('Far');
    expect(log).to.have.length(1);
  });

  it('closes a popover on a click outside it', async () => {
    const $ = show(`<button popovertarget=p>More</button><p id=p popover>Hi</p>${box('a')}`);
    const states = [];
    for (const target of ['More', $('p'), 'More', 'More', 'a']) {
      await user.click(target);
      states.push($('p').matches(':popover-open'));
    }
    expect(states).to.eql([true, true, false, true, false]);
  });
});
