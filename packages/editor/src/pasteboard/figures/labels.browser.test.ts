import { expect } from 'chai';
import { Application, compose } from 'mortise/core';
import { exportSvg, PasteboardCanvas, ShapeSnip, StandardPasteboard } from 'mortise/editor';
import { Figures, FigureSnip, FreeTextSnip } from 'mortise/editor/drawing';
import { locateRanges } from '../../painting/label-ranges.js';
import { layOutLabel } from '../../painting/labels.js';
import { useNativeUser, user } from '../../testing/native-user.js';

useNativeUser();

class Board extends compose(StandardPasteboard, Figures) {}

const SAMPLES = [
  'Check that the order (if any) is well-formed, then e-mail "Accounts" by 5-10 p.m.',
  'See https://example.org/a/b?c=1&d=2 or call f(x)[0] with -5, $20 and 30%!',
  'A pneumonoultramicroscopicsilicovolcanoconiosis case — or two—rarely… naïve café',
  'Two  spaces,   three\nand a second paragraph with 10\u00a0km in it',
  '注文を確認して、「在庫」があれば（すぐに）発送します。チェックリストをちょっと見てー！',
  '如果库存不足，请通知“采购部门”。订单ID是A123（加急）。',
  'ตรวจสอบคำสั่งซื้อแล้วจัดส่งสินค้าให้ลูกค้าทันที',
  'שלום (עולם) 123! זהו משפט ארוך with English באמצע',
  'تحقق من الطلب ثم أرسله إلى العميل، فوراً!',
  'Ship it 🚀🎉👩‍👩‍👧 today👍🏽ok',
];

async function show(snip, bounds = {}) {
  const board = new Board({ app: new Application({ name: 'A' }) });
  board.insert(snip, { x: 40, y: 40, ...bounds });
  const canvas = document.body.appendChild(new PasteboardCanvas({ editor: board }));
  canvas.style.height = '400px';
  canvas.focus();
  await user.idle();
  board.view.camera = { x: 0, y: 0, zoom: 1 };
  return { board, canvas, field: canvas.shadowRoot.querySelector('textarea') };
}

/** A field's own lines cannot be asked for, so a block with its style stands in, at the origin. */
function mirrorOf(field) {
  const mirror = document.body.appendChild(document.createElement('div'));
  const style = getComputedStyle(field);
  for (const name of style) mirror.style.setProperty(name, style.getPropertyValue(name));
  Object.assign(mirror.style, { position: 'fixed', transform: 'none', height: 'auto' });
  mirror.textContent = field.value;
  return mirror;
}

function rectsIn(mirror, from, to) {
  const range = new Range();
  range.setStart(mirror.firstChild, from);
  range.setEnd(mirror.firstChild, to);
  return [...range.getClientRects()];
}

function linesIn(mirror) {
  const { top } = mirror.getBoundingClientRect();
  const step = parseFloat(mirror.style.lineHeight);
  const lines = [];
  for (const { segment, index } of new Intl.Segmenter().segment(mirror.textContent)) {
    const rect = rectsIn(mirror, index, index + segment.length).at(-1);
    const row = /\s/.test(segment)
      ? lines.length - 1
      : Math.floor((rect.top + rect.height / 2 - top) / step);
    lines[row] = (lines[row] ?? '') + segment;
  }
  return lines.map((line) => line.trimEnd());
}

describe('the field of a label', () => {
  // Other engines have their own rules for a few marks, such as the slash.
  const isChromium = 'userAgentData' in navigator;

  for (const text of isChromium ? SAMPLES : SAMPLES.slice(3, 4)) {
    it(`wraps as the painting does: ${text.slice(0, 20)}`, async () => {
      const snip = new FreeTextSnip({ text });
      const { board, field } = await show(snip);
      board.view.editText(snip);
      const differences = [];
      for (let wrapWidth = 70; wrapWidth < 330; wrapWidth += 7) {
        snip.update({ wrapWidth });
        const mirror = mirrorOf(field);
        const painted = layOutLabel(text, snip.locateText(board.getBounds(snip)));
        const [own, shown] = [painted.map((line) => line.text), linesIn(mirror)].map((lines) =>
          lines.join('|'),
        );
        if (own !== shown) differences.push(`${wrapWidth}: ${own} / ${shown}`);
        else expect(field.scrollHeight).to.be.closeTo(board.getBounds(snip).height, 2);
        mirror.remove();
      }
      expect(differences.join('\n')).to.equal('');
    });
  }

  it('grows a shape while the user types, and shrinks it again', async () => {
    const snip = new FigureSnip();
    const { board } = await show(snip, { width: 80, height: 40 });
    const before = board.getBounds(snip);
    board.view.editText(snip);
    await user.type('Internationalisation is hard');
    const { x, width, height } = board.getBounds(snip);
    expect([x + width / 2, width > 120, height > 40]).to.eql([80, true, true]);
    await user.keystroke('Mod-a');
    await user.keystroke('Backspace');
    expect(board.getBounds(snip)).to.eql(before);
  });

  it('stays open while a key makes a plain shape bold', async () => {
    const plain = new ShapeSnip();
    const { board } = await show(plain);
    board.view.editText(plain);
    await user.type('ab');
    await user.keystroke('Mod-b');
    await user.type('c');
    expect(board.snips.map(({ data }) => [data.label, data.isBold])).to.eql([['abc', true]]);
  });

  it('starts a free text at a double click, and drops one that is left empty', async () => {
    const { board } = await show(new FigureSnip());
    await user.doubleClick({ role: 'application' });
    await user.type('a');
    expect(board.snips[1]).to.be.instanceOf(FreeTextSnip);
    await user.keystroke('Backspace');
    await user.keystroke('Escape');
    expect(board.snipCount).to.equal(1);
  });
});

describe('a right-to-left label', () => {
  const text = 'שלום (עולם) 123 abc!';

  it('ends on the left in an exported picture, paragraph by paragraph', async () => {
    const { board } = await show(new ShapeSnip({ label: `${text}\nHi!` }), { width: 300 });
    const host = document.body.appendChild(document.createElement('div'));
    host.innerHTML = exportSvg(board);
    const sides = [...host.querySelectorAll('text')].map((line) => {
      const leftOf = (index) => line.getExtentOfChar(index).x;
      // Firefox does not count the marks of direction.
      const isCounted = line.getNumberOfChars() === line.textContent.length;
      const counted = isCounted
        ? line.textContent
        : line.textContent.replace(/[\u202b\u202c]/g, '');
      return leftOf(counted.indexOf('!')) < leftOf(1) ? 'left' : 'right';
    });
    expect(sides).to.eql(['left', 'right']);
  });

  for (const label of [text, 'Say שלום עולם now']) {
    it(`has each letter's hit where the field shows that letter: ${label}`, async () => {
      const snip = new FreeTextSnip({ text: label, wrapWidth: 300 });
      const { board, field } = await show(snip, { x: 0, y: 0 });
      board.view.editText(snip);
      const mirror = mirrorOf(field);
      const room = snip.locateText(board.getBounds(snip));
      for (const { index: from } of label.matchAll(/\p{L}|!/gu)) {
        const [{ x }] = locateRanges(label, room, [{ from, to: from + 1 }]);
        expect(x, label[from]).to.be.closeTo(rectsIn(mirror, from, from + 1)[0].left, 2);
      }
    });
  }
});

it('a search marks its hits in a label, until it ends', async () => {
  const snip = new FigureSnip({ label: 'one two', align: 'left' });
  const { board, canvas } = await show(snip);
  const room = snip.locateText(board.getBounds(snip));
  const areMarked = async () => {
    await user.idle();
    await new Promise(requestAnimationFrame);
    const overlay = [...canvas.shadowRoot.querySelectorAll('canvas')].at(-1).getContext('2d');
    return locateRanges('one two', room, [
      { from: 0, to: 3 },
      { from: 4, to: 7 },
    ]).map(({ x, y }) => {
      const at = [x + 5, y + 5].map((length) => length * devicePixelRatio);
      return overlay.getImageData(...at, 1, 1).data[3] > 0;
    });
  };
  Object.assign(board, { searchQuery: { text: 'two' }, areHitsMarked: true });
  expect(await areMarked()).to.eql([false, true]);
  board.searchQuery = { text: 'one' };
  expect(await areMarked()).to.eql([true, false]);
  board.areHitsMarked = false;
  expect(await areMarked()).to.eql([false, false]);
});
