import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Plan, planWith } from '../../testing/diagrams.js';
import { contentOf } from '../../testing/drawings.js';
import { listDiagrams } from '../sub-diagrams/trails.js';

const labelsOf = ({ images }) => images.map(({ data }) => data.label);

it('shares attributes across sub-diagrams in one undo step, and leaves each image its look', () => {
  const { plan, model, a, b } = planWith();
  const inner = plan.addSubDiagram(b.images[0]);
  const image = inner.model.addImage(a);
  expect(inner).toBeInstanceOf(Plan);
  expect(inner.model.getNodes('task')).toEqual([a, b]);
  image.update({ stroke: 'red' });
  for (const name of ['x', 'xy']) image.update({ [image.textKey]: name }, { run: 'typing' });
  expect(labelsOf(a)).toEqual(['xy (1)', 'xy (1)']);
  expect(a.images.map(({ data }) => data.stroke)).toEqual(['blue', 'red']);
  plan.undo();
  expect(labelsOf(a)).toEqual(['a (1)', 'a (1)']);
  expect(model.problems).toEqual([]);
});

it('keeps an object until its last image goes', () => {
  const { plan, model, a } = planWith();
  const [first, second] = [a.images[0], model.addImage(a)];
  plan.delete([first]);
  expect(model.getNodes()).toContain(a);
  plan.delete([second]);
  expect(model.getNodes()).not.toContain(a);
});

it('makes new objects by Duplicate and Paste, also of what lies in a sub-diagram', async () => {
  const { plan, model, a, b } = planWith();
  const inner = plan.addSubDiagram(a.images[0]);
  inner.model.addImage(a);
  inner.model.addImage(b);
  plan.select([a.images.find(({ owner }) => owner === plan)]);
  await plan.commands.run('copy');
  plan.commands.run('duplicate');
  await plan.commands.run('paste');
  const counts = model.getNodes('task').map((task) => task.attributes.name + task.images.length);
  expect(counts).toEqual(['a2', 'b2', 'a2', 'b1', 'a2', 'b1']);
});

it('makes further images by command, with the attributes as they are now', async () => {
  const { plan, model, a, b, p } = planWith();
  const arc = model.addArc('precedes', { from: a, to: b });
  plan.select([...a.images, ...b.images]);
  await plan.commands.run('copy');
  plan.commands.run('duplicate-as-same');
  a.update({ name: 'c' });
  const inner = plan.addSubDiagram(p.images[0]);
  await inner.commands.run('paste-as-same');
  expect(labelsOf(a)).toEqual(['c (1)', 'c (1)', 'c (1)']);
  expect([model.getArcs().length, arc.images.length, a.getOutgoing().length]).toEqual([1, 3, 1]);
  plan.select([a.images[1]]);
  plan.commands.run('select-next-image');
  expect(plan.activeEditor.selection).toEqual([a.images[2]]);
});

it('keeps model, file and journal in agreement through any edits', () => {
  const moves = {
    add: ({ model }, _snip, n) => model.addNode(n % 2 ? 'task' : 'person', { name: `n${n % 3}` }),
    rename: (_board, snip, n) => snip?.textKey && snip.update({ [snip.textKey]: `n${n % 3}` }),
    image: ({ model }, _snip, n) => model.getNodes()[n] && model.addImage(model.getNodes()[n]),
    link: (board, snip, n) => {
      const other = board.snips[n % board.snipCount];
      return snip?.anchors.length === 0 && other.anchors.length === 0 && board.link(snip, other);
    },
    expand: (board, snip) => snip && board.addSubDiagram(snip),
    collapse: (board, snip) => snip && board.removeSubDiagram(snip),
    duplicate: (board) => board.commands.run('duplicate'),
    same: (board) => board.commands.run('duplicate-as-same'),
    delete: (board, snip) => snip && board.delete([snip]),
    undo: (board) => board.undo(),
    redo: (board) => board.redo(),
  };
  const summary = ({ model }) => [
    [...model.getNodes(), ...model.getArcs()].map((each) => [
      each.id,
      each.attributes,
      each.images.length,
    ]),
    model.problems.map(({ message }) => message),
  ];
  const step = fc.tuple(fc.constantFrom(...Object.keys(moves)), fc.nat(7), fc.nat(7), fc.nat(7));
  const property = fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
    const { plan } = planWith();
    const [recovered, opened] = [new Plan(), new Plan()];
    recovered.loadBytes(plan.toBytes());
    plan.edited.listen(({ change, address }) => recovered.replayChange(change.toJSON(), address));
    for (const [move, level, index, n] of steps) {
      const boards = listDiagrams(plan);
      const board = boards[level % boards.length];
      const snip = board.snips[index % board.snipCount];
      board.select(snip ? [snip] : []);
      moves[move](board, snip, n);
      expect(summary(recovered)).toEqual(summary(plan));
    }
    opened.loadBytes(plan.toBytes());
    expect(summary(opened)).toEqual(summary(plan));
    expect(contentOf(recovered)).toEqual(contentOf(plan));
    for (const node of plan.model.getNodes()) expect(new Set(labelsOf(node)).size).toBe(1);
  });
  fc.assert(property, { seed: 16, numRuns: 40, endOnFailure: true });
});
