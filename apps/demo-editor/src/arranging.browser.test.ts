import { expect } from 'chai';
import { ShapeSnip } from 'mortise/editor';
import { editor, focused, painted, restartDemo, useDemo, user } from './testing/running-demo.js';

const canvas = { role: 'application' };
const at = (x, y) => ({ at: { x, y } });
const drag = (x1, y1, x2, y2, options = {}) =>
  user.drag(canvas, { from: { x: x1, y: y1 }, to: { x: x2, y: y2 }, ...options });
const selected = () =>
  editor()
    .selection.map((snip) => snip.toText())
    .sort()
    .join('');
const pixel = (x, y) => [
  ...user.find(canvas).querySelector('canvas').getContext('2d').getImageData(x, y, 1, 1).data,
];
const speech = () => focused().getRootNode().querySelector('[aria-live]').textContent;

function add(label, x, y) {
  const snip = new ShapeSnip({ label, fill: '#ff0000' });
  editor().insert(snip, { x, y, width: 120, height: 40 });
  return snip;
}

describe('in a drawing', () => {
  useDemo();
  beforeEach(() => user.menuSelect('File', 'New Drawing'));

  it('a group is dragged whole, and entered by a double click or by keys', async () => {
    const [a, b] = [add('a', 60, 120), add('b', 60, 200)];
    await user.keystroke('Mod-a Mod-g Escape');
    await drag(80, 140, 80, 180);
    expect([selected(), editor().getBounds(b).y]).to.eql(['ab', 240]);
    await user.doubleClick(canvas, at(80, 180));
    expect([selected(), focused().role]).to.eql(['a', 'application']);
    await user.keystroke('Escape');
    expect(selected()).to.equal('ab');
    await user.keystroke('Enter Enter');
    await user.type('c');
    await user.keystroke('Escape Escape Mod-Shift-g');
    expect([selected(), editor().getGroups(a).length]).to.eql(['ac', 0]);
  });

  it('a snip is rotated by its grip, faded, labelled where it lies, and recovered', async () => {
    const snip = add('a', 100, 200);
    await user.click(canvas, at(110, 220));
    await drag(239, 181, 199, 299, { modifiers: ['Shift'] });
    await user.runOne(() => editor().runCommand('set-opacity', '0.6'));
    await painted();
    expect([pixel(160, 270)[3], pixel(110, 220)[3]]).to.eql([153, 0]);
    expect(speech()).to.contain('rotated by 90 degrees');
    await user.keystroke('Enter');
    const [field, whole] = [focused(), user.find(canvas)].map((each) =>
      each.getBoundingClientRect(),
    );
    expect(field.height).to.be.above(field.width);
    expect(field.x + field.width / 2 - whole.x).to.be.closeTo(160, 1);
    expect(field.y + field.height / 2 - whole.y).to.be.closeTo(220, 1);
    await user.keystroke('Escape [ Shift-v');
    await restartDemo();
    expect(editor().getPose(editor().findSnip(snip.id))).to.eql({
      angle: 285,
      flipX: false,
      flipY: true,
      opacity: 0.6,
    });
  });

  it('a locked snip is reached only by the context menu and the keyboard', async () => {
    const snip = add('a', 100, 200);
    await user.keystroke('Tab Mod-Shift-l Escape');
    await drag(110, 220, 200, 300);
    expect([selected(), editor().getBounds(snip).x]).to.eql(['', 100]);
    await user.keystroke('Tab');
    await painted();
    expect(speech()).to.match(/, locked$/);
    await user.keystroke('Escape');
    await user.click(canvas, { ...at(110, 220), button: 'right' });
    expect(selected()).to.equal('a');
  });

  it('a frame is drawn around snips, and carries them by its name', async () => {
    const snip = add('a', 100, 200);
    await user.keystroke('f');
    await drag(60, 140, 300, 300);
    await drag(160, 152, 160, 202);
    expect(editor().getBounds(snip).y).to.equal(250);
    await user.keystroke('Mod-z');
    expect(editor().getBounds(snip).y).to.equal(200);
  });
});
