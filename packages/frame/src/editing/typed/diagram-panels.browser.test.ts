import { expect } from 'chai';
import { defineDiagram } from 'mortise/editor/diagram';
import { defineDiagramFrame } from 'mortise/frame';
import { activeFrame, namesOf, start, user, useTester } from '../../testing/running-app.js';

useTester();

const name = { type: 'text', isRequired: true, isUnique: true };
const Plan = defineDiagram({
  nodes: {
    task: {
      attributes: { name, days: { type: 'number' } },
      caption: { edits: 'name', format: (task) => `${task.name} (${task.days})` },
    },
    person: { key: 'i', attributes: { name, skills: { type: 'list', of: { type: 'text' } } } },
  },
  arcs: {
    does: {
      attributes: { role: { type: 'text' } },
      endCaption: { edits: 'role', format: ({ role }) => `as ${role}` },
      pairs: [{ from: 'person', to: 'task' }],
    },
    reviews: { pairs: [{ from: 'person', to: 'task' }] },
  },
});

const canvas = { role: 'application' };
const [A, B, P] = [80, 230, 380].map((x) => ({ x, y: 200 }));
let plan, a, b, p;

beforeEach(async () => {
  await start({ frame: defineDiagramFrame(Plan) });
  plan = activeFrame().editor;
  const at = ({ x, y }) => ({ x: x - 50, y: y - 30, width: 100, height: 60 });
  await user.runOne(() => {
    a = plan.model.addNode('task', { name: 'a' }, at(A));
    b = plan.model.addNode('task', { name: 'b' }, at(B));
    p = plan.model.addNode('person', { name: 'p' }, at(P));
    plan.view.camera = { x: 0, y: 0, zoom: 1 };
  });
});

/** Whether anything is painted above the left of a node, where its mark would be. */
function isMarked({ x, y }) {
  const context = user.find(canvas).querySelector('canvas').getContext('2d');
  return context.getImageData(x - 32, y - 35, 1, 1).data[3] > 0;
}

it('edits the attribute in the place of a formatted label', async () => {
  await user.doubleClick(canvas, { at: A });
  expect(
    user.findAll({ role: 'textbox', name: 'Name' }).find((field) => field.matches('textarea:focus'))
      .value,
  ).to.equal('a');
  await user.type('dig\n');
  expect(a.images[0].describe()).to.equal('Task: dig (0)');
  await user.keystroke('Mod-z');
  expect(a.attributes.name).to.equal('a');
});

it('types the key of a tool into a label of one line', async () => {
  await user.doubleClick(canvas, { at: A });
  await user.type('bin\n');
  expect(a.attributes.name).to.equal('bin');
});

it('edits the attribute at the end of an arc, and no label that stands for none', async () => {
  await user.runOne(() => plan.select(plan.model.addArc('does', { from: p, to: a }).images));
  expect(plan.commands.describe('edit-start-label').isEnabled).to.equal(false);
  await user.menuSelect('Format', 'Arrow', 'Label the End');
  await user.type('lead\n');
  expect(plan.selection[0].describe()).to.equal('Does from p to a (0): as lead');
});

it('says in a live region why there is no link, and asks which of several to make', async () => {
  await user.buttonPush('Arrow');
  await user.drag(canvas, { from: A, to: B });
  expect(namesOf({ role: 'status', within: 'Status line' })).to.eql([
    'Nothing can lead from “Task” to “Task”.',
  ]);
  await user.drag(canvas, { from: P, to: B });
  await user.buttonPush('Reviews');
  expect(b.getIncoming().map(({ type }) => type)).to.eql(['reviews']);
  expect(namesOf({ role: 'status', within: 'Status line' })).to.eql(['Unsaved changes']);
});

it('marks and lists problems, also those that an edit gives to another node', async () => {
  await user.runOne(() => a.update({ name: 'b' }));
  // On a busy machine the canvas paints only once the change of zoom has paused.
  while (!isMarked(A)) await new Promise(requestAnimationFrame);
  expect([A, B, P].map(isMarked)).to.eql([true, true, false]);
  await user.buttonPush('2 problems');
  await user.keystroke('ArrowDown');
  await user.keystroke('Enter');
  expect(plan.selection).to.eql(b.images);
  await user.focus({ role: 'textbox', name: 'Name' });
  await user.type('2');
  expect([A, B, P].map(isMarked)).to.eql([false, false, false]);
  expect(user.findAll({ role: 'button', name: /same “Name”|problems/ })).to.eql([]);
});

it('adds, moves and removes the items of a list, each in one undo step', async () => {
  await user.click(canvas, { at: P });
  for (const skill of ['sums', 'song']) {
    await user.buttonPush('Add to Skills');
    await user.type(skill);
  }
  await user.buttonPush({ name: 'Move Up', within: 'Skills, item 2' });
  expect(p.attributes.skills).to.eql(['song', 'sums']);
  expect(user.findAll({ role: 'textbox', name: 'Value' }).map(({ value }) => value)).to.eql([
    'song',
    'sums',
  ]);
  await user.buttonPush({ name: 'Remove', within: 'Skills, item 1' });
  const seen = [p.attributes.skills.join()];
  for (let step = 0; step < 4; step++) seen.push(plan.undo() && p.attributes.skills.join());
  expect(seen).to.eql(['sums', 'song,sums', 'sums,song', 'sums,', 'sums']);
});

it('shows an object again in a sub-diagram, and edits both from there', async () => {
  await user.click(canvas, { at: A });
  await user.menuSelect('Edit', 'Copy');
  await user.click(canvas, { at: B });
  await user.keystroke('Alt-Enter');
  await user.menuSelect('Diagram', 'Paste as Same Object');
  await user.keystroke('Enter');
  await user.type('dig\n');
  expect(a.images.map((image) => image.toText())).to.eql(['dig (0)', 'dig (0)']);
  await user.menuSelect('Diagram', 'Go to Next Appearance');
  expect(plan.activeEditor).to.equal(plan);
  expect(plan.selection).to.eql([a.images[0]]);
});
