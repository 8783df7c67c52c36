import { expect } from 'chai';
import { FrameGroup } from 'mortise/frame';
import { useExample } from '../testing/running-example.js';

let app;
const user = useExample(async () => ({ app } = await import('./main.js')));
const canvas = { role: 'application' };
const board = () => app.get(FrameGroup).activeFrame.editor;
const links = () =>
  board()
    .getEdges()
    .map(({ from, to }) => `${from.data.type} ${to.data.type}`);
const stages = ['Source', 'Parser', 'Filter', 'Filter', 'Chart'];
const spot = (index) => ({ x: 150 + 220 * index, y: 250 + 150 * (index % 2) });

async function link(from, to) {
  await user.buttonPush('Arrow');
  await user.drag(canvas, { from: spot(from), to: spot(to) });
  await user.keystroke('Escape');
}

it('draws stages, and only the arrows that make sense', async () => {
  for (const [index, stage] of stages.entries()) {
    await user.buttonPush(stage);
    await user.click(canvas, { at: spot(index) });
  }
  expect(user.findAll({ role: 'button', name: 'Ellipse' })).to.eql([]);
  await link(0, 4); // text is no table
  await link(0, 1);
  await link(2, 3);
  await link(3, 2); // a circle
  await link(1, 3); // a second input
  await link(1, 2);
  expect(links()).to.eql(['source parser', 'filter filter', 'parser filter']);
});

it('opens what it has saved', async () => {
  const saved = links();
  await user.menuSelect('File', 'Save');
  await user.type('sales\n');
  await user.menuSelect('File', 'Close');
  await user.menuSelect('File', 'Open…');
  await user.doubleClick({ role: 'option', name: /sales/ });
  expect([board().snipCount, links()]).to.eql([8, saved]);
});
