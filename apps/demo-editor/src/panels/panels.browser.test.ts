import { expect } from 'chai';
import { Files } from 'mortise/core';
import { ShapeSnip } from 'mortise/editor';
import { FrameGroup } from 'mortise/frame';
import { app, editor, painted, restartDemo, useDemo, user } from '../testing/running-demo.js';

useDemo();

const nameOf = ({ textContent }) => textContent.trim();
const rowsOf = (name) => user.findAll({ role: 'treeitem', within: { role: 'tree', name } });
const selectedIn = (name) =>
  rowsOf(name)
    .filter(({ ariaSelected }) => ariaSelected === 'true')
    .map(nameOf);
const row = (name) => ({ role: 'treeitem', name });
const choose = (group, name) => user.click({ name, within: { role: 'radiogroup', name: group } });
const write = (path, text) => app.get(Files).write(path, new TextEncoder().encode(text));

describe('the file tree', () => {
  it('opens a file, follows the active one, and leaves out backups', async () => {
    await app.get(Files).makeFolder('/notes');
    await write('/notes/plan.txt', 'Sow');
    await user.menuSelect('View', 'Files');
    await user.click(row('notes'));
    await user.click(row('plan.txt'));
    await user.type('>');
    await user.keystroke('Mod-s');
    expect(editor().getText()).to.equal('>Sow');
    await user.runOne(() => editor().saveFileAs('/later.txt'));
    expect(selectedIn('Files')).to.eql(['later.txt']);
    const names = rowsOf('Files').map(nameOf);
    expect(names.slice(0, 4)).to.eql(['Browser storage', 'notes', 'plan.txt', 'later.txt']);
    await restartDemo();
    expect(selectedIn('Files')).to.eql(['later.txt']);
  });
});

describe('a side bar', () => {
  it('has the inspector while a drawing is in sight, whichever pane is in use', async () => {
    const count = () => user.findAll({ role: 'heading', name: 'Inspector' }).length;
    const counts = [count()];
    for (const step of [
      () => user.menuSelect('File', 'New Drawing'),
      () => user.click({ role: 'tab', index: 0 }),
      () => user.click({ role: 'tab', index: 1 }),
      () => user.runOne(() => app.get(FrameGroup).activeFrame.commands.run('move-to-next-pane')),
      () => user.click({ role: 'textbox' }),
      () => user.click({ role: 'application' }),
      () => user.runOne(() => app.get(FrameGroup).activeFrame.close()),
    ]) {
      await step();
      counts.push(count());
    }
    expect(counts).to.eql([0, 1, 0, 1, 1, 1, 1, 0]);
  });

  it('narrows a box that is as wide as the canvas, and leaves no scroll bar', async () => {
    await user.menuSelect('Insert', 'Pasteboard Box');
    await user.keystroke('Escape');
    await user.menuSelect('View', 'Files');
    for (let round = 0; round < 3; round++) await painted();
    const { scrollWidth, clientWidth } = editor().view.scrollDOM;
    expect(scrollWidth).to.equal(clientWidth);
  });
});

it('opens the inspector on a phone from the toolbar, and keeps the selection in sight', async () => {
  await user.menuSelect('Help', 'Samples', 'Flow Chart');
  document.querySelector('mortise-workspace').style.width = '360px';
  await user.waitFor(() => user.findAll({ role: 'region', name: 'Inspector' }).length === 0);
  const [board, saved] = [editor(), editor().snips.find(({ data }) => data.label === 'Saved')];
  board.select([saved]);
  await painted();
  const bottom = () => board.getBounds(saved).y + board.getBounds(saved).height;
  const { x } = board.getBounds(saved);
  board.view.camera = { x: 20 - x, y: board.view.size.height - 10 - bottom(), zoom: 1 };
  await user.click({ role: 'button', name: 'Inspector' });
  await choose('Fill', 'Red');
  expect(saved.data.fill).to.equal('red');
  expect(bottom() + board.view.camera.y).to.be.below(board.view.size.height);
});

describe('the outline', () => {
  it("shares the drawing's selection, and deletes and undoes in it", async () => {
    await user.menuSelect('Help', 'Samples', 'Flow Chart');
    await user.menuSelect('View', 'Outline');
    const count = editor().snips.length;
    await user.click(row('Write the file'));
    await user.keystroke('Shift-ArrowDown');
    expect(editor().selection.map(({ data }) => data.label)).to.eql(['Write the file', 'Saved']);
    await user.keystroke('Delete');
    expect(rowsOf('Outline').map(nameOf)).not.to.include('Saved');
    await user.keystroke('Mod-z');
    expect([editor().snips.length, rowsOf('Outline').length]).to.eql([count, count]);
    await user.runOne(() => editor().select([editor().snips[1]]));
    await user.focus({ role: 'textbox', name: 'Label' });
    await user.keystroke('End');
    await user.type('or');
    expect(selectedIn('Outline')).to.eql(['Editor']);
  });

  it('leads into the drawings in a text', async () => {
    await user.menuSelect('Insert', 'Pasteboard Box');
    await user.menuSelect('View', 'Outline');
    const [board] = editor().nested;
    const shape = new ShapeSnip({ label: 'Deep' });
    await user.runOne(() => board.insert(shape));
    await user.keystroke('Escape');
    await user.click(rowsOf('Outline')[0]);
    await user.keystroke('ArrowRight ArrowDown');
    await choose('Fill', 'Red');
    expect(app.get(FrameGroup).activeFrame.getActiveEditor()).to.equal(board);
    expect(shape.data.fill).to.equal('red');
  });
});

describe('the inspector', () => {
  it('styles what a tool is about to make, and then the selection', async () => {
    await user.menuSelect('File', 'New Drawing');
    await user.keystroke('r');
    await choose('Colour', 'Blue');
    await choose('Fill', 'Yellow');
    await choose('Line width', 'Thick');
    await choose('Line style', 'Dashed');
    await choose('Text size', 'Large');
    await user.click({ role: 'application' }, { at: { x: 150, y: 200 } });
    await user.keystroke('Escape o');
    await user.click({ role: 'application' }, { at: { x: 450, y: 200 } });
    await user.keystroke('Escape a');
    await user.drag({ role: 'application' }, { from: { x: 150, y: 200 }, to: { x: 450, y: 200 } });
    const [shape, , edge] = editor().snips;
    const look = { stroke: 'blue', strokeWidth: 3, isDashed: true, fontSize: 20 };
    expect(shape.data).to.include({ ...look, fill: 'yellow' });
    expect(edge.data).to.include(look);
    await user.keystroke('Mod-a');
    await user.setChoice('End head', 'None');
    expect(edge.data.endHead).to.equal('none');
    await choose('Fill', 'None');
    expect(shape.data.fill).to.equal('none');
  });
});
