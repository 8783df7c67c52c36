import { expect } from 'chai';
import { editor, focused, painted, useDemo, user } from './testing/running-demo.js';

const canvas = { role: 'application' };
const at = (x, y) => ({ at: { x, y } });
const descriptions = () => editor().snips.map((snip) => snip.describe());
const points = () =>
  editor()
    .getLinePoints(editor().snips[0])
    .map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`)
    .join(' ');

/** Whether the layer for previews has ink at a point of the canvas. */
async function isPreviewed(x, y) {
  await painted();
  const lift = user.find(canvas).querySelector('.lift');
  const [own, whole] = [lift, user.find(canvas)].map((each) => each.getBoundingClientRect());
  const [left, top] = [x + whole.left - own.left, y + whole.top - own.top];
  return !lift.hidden && lift.getContext('2d').getImageData(left, top, 1, 1).data[3] > 0;
}

/** The tester has neither fingers nor a stylus, and a made-up pointer cannot be captured. */
function send(pointerType, type, x, y, pressure = 0.5) {
  const surface = user.find(canvas);
  const { left, top } = surface.getBoundingClientRect();
  const place = { clientX: left + x, clientY: top + y };
  const pointerId = pointerType === 'pen' ? 2 : 3;
  surface.setPointerCapture = () => {};
  surface.dispatchEvent(
    new PointerEvent(`pointer${type}`, { pointerId, pointerType, pressure, buttons: 1, ...place }),
  );
}

describe('lines and the pen', () => {
  useDemo();
  beforeEach(() => user.menuSelect('File', 'New Drawing'));

  it('draws point by point with a preview, and edits the points with the mouse', async () => {
    await user.keystroke('l');
    await user.click(canvas, at(100, 200));
    await user.hover(canvas, at(200, 200));
    expect(await isPreviewed(150, 200)).to.equal(true);
    await user.click(canvas, at(200, 200));
    await user.doubleClick(canvas, at(300, 300));
    expect([points(), editor().tools.current]).to.eql(['100,200 200,200 300,300', 'select']);
    expect(await isPreviewed(150, 200)).to.equal(false);
    expect(editor().commands.describe('edit-points').isChecked).to.equal(false);

    await user.doubleClick(canvas, at(130, 200));
    await user.doubleClick(canvas, at(220, 220));
    await user.doubleClick(canvas, at(200, 200));
    await user.drag(canvas, { from: { x: 300, y: 300 }, to: { x: 300, y: 150 } });
    expect(points()).to.equal('100,200 220,220 300,150');
    await user.menuSelect('Format', 'Line', 'Closed Line');
    await user.click({ name: 'Curved', within: { role: 'radiogroup', name: 'Corners' } });
    expect([descriptions(), points()]).to.eql([
      ['Closed curve through 3 points'],
      '100,200 220,220 300,150',
    ]);
  });

  it('makes and edits a line by keyboard alone, and says which point is chosen', async () => {
    await user.keystroke('l Enter');
    const [{ x, y }] = editor().getLinePoints(editor().snips[0]);
    await user.keystroke('Enter + Shift-ArrowUp Tab Insert Delete');
    expect(points()).to.equal(`${x},${y} ${x + 70},${y - 10} ${x + 140},${y}`);
    await painted();
    const speech = focused().getRootNode().querySelector('[aria-live]').textContent;
    expect(speech).to.contain(`Line through 3 points, editing point 3 at ${x + 140}, ${y},`);
    await user.keystroke('Escape Delete');
    expect(descriptions()).to.eql([]);
  });

  it('closes a polygon by taps', async () => {
    await user.keystroke('l');
    for (const [x, y] of [
      [100, 200],
      [200, 200],
      [200, 300],
      [108, 206],
    ])
      for (const type of ['down', 'up']) send('touch', type, x, y);
    expect(descriptions()).to.eql(['Polygon with 3 corners']);
  });

  it('keeps the pen in hand, and takes pressure from a stylus beside a resting hand', async () => {
    await user.menuSelect('Insert', 'Pen');
    await user.drag(canvas, { from: { x: 100, y: 200 }, to: { x: 200, y: 250 } });
    await user.click(canvas, at(250, 200));
    send('touch', 'down', 300, 400);
    send('pen', 'down', 100, 300, 0.25);
    send('pen', 'move', 150, 300, 0.5);
    send('touch', 'down', 320, 400);
    send('pen', 'move', 200, 300, 1);
    expect(await isPreviewed(150, 300)).to.equal(true);
    send('pen', 'up', 200, 300, 0);
    expect(descriptions()).to.eql(['Pen stroke', 'Pen dot', 'Pen stroke']);
    const stored = editor().snips[2].data.points;
    expect([stored[0], stored.at(-1)]).to.eql([
      [0, 0, 0.25],
      [100, 0, 1],
    ]);
    await user.keystroke('Mod-z Escape');
    expect([editor().snipCount, editor().tools.current]).to.eql([2, 'select']);
  });
});
