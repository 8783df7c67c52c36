import { expect } from 'chai';
import { html } from 'lit';
import { Files } from 'mortise/core';
import {
  Aligned,
  exportPng,
  exportSvg,
  ImageSnip,
  Pasteboard,
  PasteboardCanvas,
  ShapeSnip,
  Snip,
} from 'mortise/editor';
import { nativeDriver } from 'mortise/test-harness/native';
import {
  app,
  editor,
  focused,
  painted,
  pngOf,
  restartDemo,
  useDemo,
  user,
} from './testing/running-demo.js';

const canvas = { role: 'application' };
const at = (x, y) => ({ at: { x, y } });
const drag = (x1, y1, x2, y2, options = {}) =>
  user.drag(canvas, { from: { x: x1, y: y1 }, to: { x: x2, y: y2 }, ...options });
const rects = () => editor().snips.map((snip) => Object.values(editor().getBounds(snip)));
const descriptions = () => editor().snips.map((snip) => snip.describe());
const picture = () => user.find(canvas).querySelector('canvas');
const pixelsOf = (source) =>
  source.getContext('2d').getImageData(0, 0, source.width, source.height).data;
const pixel = (x, y) => [...picture().getContext('2d').getImageData(x, y, 1, 1).data];

const lift = () => user.find(canvas).querySelector('.lift');

/** What the layer for dragged snips shows at a point of the canvas. */
function liftedPixel(x, y) {
  const [own, whole] = [lift(), picture()].map((element) => element.getBoundingClientRect());
  const [left, top] = [x + whole.left - own.left, y + whole.top - own.top];
  return [...lift().getContext('2d').getImageData(left, top, 1, 1).data];
}

function add(x, y, data = {}) {
  const snip = new ShapeSnip(data);
  editor().insert(snip, { x, y, width: 100, height: 50 });
  return snip;
}

/** Part of a drag, which the tester's own would finish. */
function mouse(type, x, y) {
  const { left, top } = user.find(canvas).getBoundingClientRect();
  return nativeDriver().send([
    {
      type,
      x: Math.round(left + x),
      y: Math.round(top + y),
      button: 'left',
      count: 1,
      modifiers: [],
    },
  ]);
}

async function startDrag(x1, y1, x2, y2) {
  await user.hover(canvas, at(x1, y1));
  await mouse('mouseDown', x1, y1);
  await mouse('mouseMove', x2, y2);
}

describe('a drawing', () => {
  useDemo();
  beforeEach(() => user.menuSelect('File', 'New Drawing'));

  it('is drawn, labelled, styled and linked with the mouse', async () => {
    await user.buttonPush('Rectangle');
    await drag(60, 100, 200, 160);
    await user.doubleClick(canvas, at(100, 130));
    await user.type('<b>one');
    await user.keystroke('Escape');
    await user.click({ name: 'Green', within: { role: 'radiogroup', name: 'Fill' } });
    await user.keystroke('o');
    await user.click(canvas, at(300, 330));
    await user.keystroke('a');
    await drag(100, 130, 300, 330);
    expect(descriptions()).to.eql(['Rectangle: <b>one', 'Ellipse', 'Arrow from <b>one to Ellipse']);
    await painted();
    expect(pixel(70, 110)).to.eql([0xd9, 0xf3, 0xe1, 255]);
    await user.keystroke('Mod-z Mod-z Mod-z Mod-z');
    expect([descriptions(), rects()]).to.eql([['Rectangle'], [[60, 100, 140, 60]]]);
  });

  it('is made by keyboard alone, and tells a screen reader where the user is', async () => {
    await user.keystroke('d Enter Enter');
    await user.type('Q');
    await user.keystroke('Escape Mod-d Shift-ArrowRight Mod-ArrowDown Shift-Tab');
    await painted();
    const speech = () => focused().getRootNode().querySelector('[aria-live]').textContent;
    expect(speech()).to.match(/^Diamond: Q, selected, 1 of 2, 140 by 80 at \d+, \d+$/);
    await user.keystroke('Alt-Shift-ArrowRight a Enter');
    await painted();
    expect(speech()).to.equal('Arrow from Q to Q, selected, 3 of 3');
    const [first, second] = rects();
    expect([second[0] - first[0], second[3]]).to.eql([30, 90]);
    await user.keystroke('Escape Escape Tab');
    expect(focused().ariaLabel).to.equal('Select');
    await user.keystroke('ArrowRight Enter');
    expect([editor().tools.current, focused().role]).to.eql(['hand', 'application']);
  });

  it('types a string at a double click, and keeps none that is empty', async () => {
    await user.doubleClick(canvas, at(100, 200));
    await user.keystroke('Escape');
    expect(editor().isUndoable).to.equal(false);
    await user.doubleClick(canvas, at(100, 200));
    await user.type('a\nb');
    await user.click(canvas, at(400, 400));
    expect(descriptions()).to.eql(['Text: a\nb']);
    await user.keystroke('Mod-z');
    expect(descriptions()).to.eql([]);
  });

  it('goes on with a label after a menu, unless that has chosen another tool', async () => {
    await user.keystroke('r Enter Enter');
    await user.type('a');
    await user.menuSelect('View', 'Zoom In');
    await user.type('b');
    await user.menuSelect('Insert', 'Ellipse');
    await user.keystroke('Enter');
    expect(descriptions()).to.eql(['Rectangle: ab', 'Ellipse']);
  });

  it('shows a drag without making it, until Escape ends it', async () => {
    add(100, 100, { fill: '#ff0000' });
    await startDrag(150, 125, 250, 325);
    await painted();
    expect([pixel(150, 125)[3], liftedPixel(250, 325), rects()[0]]).to.eql([
      0,
      [255, 0, 0, 255],
      [100, 100, 100, 50],
    ]);
    await mouse('mouseMove', 450, 325);
    await painted();
    expect([liftedPixel(250, 325)[3], liftedPixel(450, 325)]).to.eql([0, [255, 0, 0, 255]]);
    await user.keystroke('Escape');
    await mouse('mouseUp', 250, 325);
    await painted();
    expect(lift().hidden).to.equal(true);
    expect([pixel(150, 125)[3], pixel(250, 325)[3], rects()[0]]).to.eql([
      255,
      0,
      [100, 100, 100, 50],
    ]);
  });

  it('scrolls while a drag is past its edge, and ends it there', async () => {
    add(100, 100);
    await startDrag(150, 125, 150, -30);
    while (editor().view.camera.y < 20) await painted();
    await mouse('mouseUp', 150, -30);
    expect(rects()[0][1]).to.be.below(-70);
    const { camera } = editor().view;
    await painted();
    expect(editor().view.camera).to.equal(camera);
  });

  it('zooms at the pointer, pans, shows cursors, and works when zoomed', async () => {
    add(100, 100);
    await user.wheel(canvas, { ...at(150, 125), deltaY: -100, modifiers: ['Ctrl'] });
    const { view } = editor();
    expect(view.camera.zoom).to.be.above(1.1);
    expect(Math.hypot(view.pointer.x - 150, view.pointer.y - 125)).to.be.below(1);
    view.camera = { x: 0, y: 0, zoom: 2 };
    await drag(20, 400, 10, 380, { button: 'middle' });
    expect(view.camera).to.eql({ x: -10, y: -20, zoom: 2 });
    await drag(290, 230, 330, 230);
    expect([rects()[0], getComputedStyle(focused()).cursor]).to.eql([[120, 100, 100, 50], 'move']);
    await user.hover(canvas, at(434, 284));
    expect(getComputedStyle(focused()).cursor).to.equal('nwse-resize');
  });

  it('pinches and double-taps', async () => {
    add(100, 100);
    const surface = user.find(canvas);
    const { left, top } = surface.getBoundingClientRect();
    // The tester has no fingers, and a made-up pointer cannot be captured.
    surface.setPointerCapture = () => {};
    const touch = (type, pointerId, x, y) =>
      surface.dispatchEvent(
        new PointerEvent(`pointer${type}`, {
          pointerId,
          pointerType: 'touch',
          buttons: 1,
          clientX: left + x,
          clientY: top + y,
        }),
      );
    for (const step of [
      ['down', 1, 110, 110],
      ['down', 2, 210, 110],
      ['move', 2, 310, 110],
      ['up', 2, 310, 110],
      ['up', 1, 110, 110],
    ])
      touch(...step);
    expect([editor().view.camera, rects()[0]]).to.eql([
      { x: -110, y: -110, zoom: 2 },
      [100, 100, 100, 50],
    ]);
    for (const type of ['down', 'up', 'down', 'up']) touch(type, 3, 190, 140);
    expect(focused().ariaLabel).to.equal('Label');
  });

  it('paints only what changed, and that gives the same picture as painting it all', async () => {
    let paints = 0;
    class Counted extends ShapeSnip {
      static kind = 'test:counted';
      paint(...args) {
        paints++;
        super.paint(...args);
      }
    }
    const board = editor();
    board.insertAll(
      Array.from({ length: 10_000 }, (_, at) => ({
        snip: new Counted({ fill: 'blue', label: `${at}` }),
        x: (at % 100) * 70,
        y: Math.floor(at / 100) * 50,
        width: 60,
        height: 40,
      })),
    );
    const [a, b] = [board.snips[302], board.snips[504]];
    board.link(a, b, { label: 'edge', bend: 30 });
    await painted();
    expect(paints).to.be.within(50, 400);
    paints = 0;
    board.moveTo(board.snips[101], { x: 75, y: 58 });
    await painted();
    expect(paints).to.be.within(1, 9);

    await drag(170, 170, 207, 263);
    board.view.camera = { x: -33, y: -21, zoom: 1 };
    await painted();
    await user.keystroke('Mod-z Mod-Shift-z Escape');
    await painted();
    const patched = pixelsOf(picture());
    board.view.damage(null);
    await painted();
    expect(
      pixelsOf(picture()).filter((value, at) => at % 4 === 3 && Math.abs(value - patched[at]) > 90)
        .length,
    ).to.be.below(10);
  });

  it('zooms to fit, and tells the zoom and the selection in the status line', async () => {
    add(0, 0);
    add(4000, 2000);
    const status = () =>
      user.find({ role: 'group', name: 'Status line' }).textContent.replace(/\s+/g, ' ');
    await user.keystroke('Tab');
    expect(status()).to.contain('100 × 50 at 0, 0 100%');
    await user.keystroke('Mod-a 1');
    const { camera, size } = editor().view;
    expect(camera.x).to.be.within(1, size.width - 4100 * camera.zoom);
    expect(camera.y).to.be.within(1, size.height - 2050 * camera.zoom);
    expect(4100 * camera.zoom).to.be.above(size.width / 2);
    expect(status()).to.contain(`2 of 2 items selected ${Math.round(camera.zoom * 100)}%`);
  });

  it("lights up a node's edges while it is pointed at", async () => {
    editor().link(add(100, 100), add(400, 100), { stroke: '#ff0000', strokeWidth: 4 });
    const isRedAfter = async (x, y) => {
      await user.hover(canvas, at(x, y));
      await painted();
      return pixel(300, 125).join() === '255,0,0,255';
    };
    expect([await isRedAfter(150, 125), pixel(300, 125)[3], await isRedAfter(150, 300)]).to.eql([
      false,
      255,
      true,
    ]);
  });

  it('has a pixel for each of a dense screen', async () => {
    const usual = Object.getOwnPropertyDescriptor(window, 'devicePixelRatio');
    Object.defineProperty(window, 'devicePixelRatio', { value: 2, configurable: true });
    try {
      add(100, 100, { fill: '#ff0000', stroke: 'none' });
      await painted();
      expect([picture().width, pixel(199, 250)[3], pixel(200, 250)]).to.eql([
        2 * picture().offsetWidth,
        0,
        [255, 0, 0, 255],
      ]);
    } finally {
      Object.defineProperty(window, 'devicePixelRatio', usual);
    }
  });

  it('lays an aligned row out again when its canvas is resized', async () => {
    class Row extends Aligned(Pasteboard) {
      getStretch = () => ({ along: 1, across: true });
    }
    const row = new Row({ app });
    row.insertAll([1, 2].map(() => ({ snip: new ShapeSnip(), width: 20, height: 20 })));
    const shown = document.body.appendChild(new PasteboardCanvas({ editor: row }));
    const widths = [];
    for (const width of [224, 424]) {
      shown.style.cssText = `position: fixed; top: 0; width: ${width}px; height: 100px`;
      await painted();
      widths.push(row.getBounds(row.snips[1]).width);
    }
    shown.remove();
    expect(widths).to.eql([100, 200]);
  });

  it('has a flow chart as a sample, which needs no saving', async () => {
    await user.menuSelect('Help', 'Samples', 'Flow Chart');
    expect(descriptions()).to.include('Arrow from Has it a file? to Ask for a name: no');
    expect([editor().isModified, editor().isUndoable]).to.eql([false, false]);
  });

  it('follows the colour scheme', async () => {
    add(100, 100, { fill: 'blue' });
    await painted();
    const { style } = user.find(canvas).getRootNode().host;
    style.colorScheme = 'dark';
    while (pixel(150, 125)[0] === 0xdf) await painted();
    expect(pixel(150, 125)).to.eql([0x28, 0x37, 0x59, 255]);
  });

  it('cuts and pastes at the pointer, and takes pasted text and dropped images', async () => {
    add(100, 100, { label: 'x' });
    await user.click(canvas, at(150, 125));
    await user.cut();
    expect(rects()).to.eql([]);
    await user.hover(canvas, at(300, 300));
    await user.paste();
    expect(rects()).to.eql([[250, 275, 100, 50]]);
    await user.paste('<img src=x>');
    await user.dropFile(canvas, { name: 'red.png', content: await pngOf('#f00') }, at(100, 400));
    expect(descriptions()).to.eql(['Rectangle: x', 'Text: <img src=x>', 'Image: red']);
    await painted();
    await user.idle();
    await painted();
    expect(pixel(100, 400)).to.eql([255, 0, 0, 255]);
  });

  it('has a context menu for what is under the pointer', async () => {
    add(100, 100, { label: 'a' });
    add(150, 100, { label: 'b' });
    await user.click(canvas, { ...at(110, 125), button: 'right' });
    await user.click({ role: 'menuitem', name: 'Arrange', within: { role: 'menu' } });
    await user.click({ role: 'menuitem', name: 'Bring to Front' });
    expect(descriptions()).to.eql(['Rectangle: b', 'Rectangle: a']);
  });

  it('shows a template live, and paints it for export', async () => {
    class Counter extends Snip {
      static kind = 'test:counter';
      static defaults = { count: 0 };
      measure = () => ({ width: 90, height: 40 });
      paint = (painter, place) => painter.text(`${this.data.count} times`, place, { size: 12 });
      render = () =>
        html`<button @click=${() => this.update({ count: this.data.count + 1 })}>
          Count ${this.data.count}
        </button>`;
    }
    editor().insert(new Counter(), { x: 100, y: 100 });
    await painted();
    await user.buttonPush('Count 0');
    await user.keystroke('Escape Tab Enter Space Escape Mod-z');
    expect([user.findAll('Count 1').length, focused().role]).to.eql([1, 'application']);
    expect(exportSvg(editor())).to.contain('>1 times<');
  });

  it('exports a PNG with its images, and SVG that a browser reads', async () => {
    add(0, 0, { label: '<&>', fill: '#0000ff' });
    editor().insert(await ImageSnip.from(new Blob([await pngOf('#0f0')])), { x: 5000, y: 0 });
    const bitmap = await createImageBitmap(await exportPng(editor(), { scale: 1 }));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    const colors = [2, 30, 5030].map((x) => [...context.getImageData(x, 26, 1, 1).data]);
    expect([bitmap.width, bitmap.height, colors]).to.eql([
      5072,
      82,
      [
        [255, 255, 255, 255],
        [0, 0, 255, 255],
        [0, 255, 0, 255],
      ],
    ]);
    const svg = new DOMParser().parseFromString(exportSvg(editor()), 'image/svg+xml');
    expect(svg.querySelector('text').textContent).to.equal('<&>');
  });

  it('is saved with its extension, and opens as a drawing under any name', async () => {
    add(100, 100, { label: 'kept' });
    await user.keystroke('Mod-s');
    await user.keystroke('Enter');
    expect(editor().path).to.match(/\.mdraw$/);
    const { bytes } = await app.get(Files).read(editor().path);
    await user.dropFile(canvas, { name: 'renamed.json', content: bytes });
    expect([editor().label, descriptions()]).to.eql(['renamed.json', ['Rectangle: kept']]);
  });

  it('is recovered with a label that was still being typed', async () => {
    await user.keystroke('r Enter Enter');
    await user.type('half');
    await restartDemo();
    expect(descriptions()).to.eql(['Rectangle: half']);
  });
});
