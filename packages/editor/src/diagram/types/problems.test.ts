import { expect, it } from 'vitest';
import { defineDiagram } from '../../diagram.js';
import { exportSvg } from '../../index.js';
import { planDefinition, planWith, problemsOf } from '../../testing/diagrams.js';
import { contentOf } from '../../testing/drawings.js';
import { describeFocus } from '../../pasteboard/view/board-speech.js';

/** Opens a plan under a definition that has since been changed. */
function reopen(plan, change) {
  const definition = planDefinition();
  change(definition);
  const later = new (defineDiagram(definition))();
  later.loadBytes(plan.toBytes());
  return later;
}

it('finds values that are blank, shared or out of range, until they are mended', () => {
  const { plan, model, a, b, p } = planWith();
  plan.editSequence(() => {
    model.addNode('task', { name: ' ' });
    a.update({ name: 'b', days: 31 });
    p.update({ skills: ['x', '', 'x'] });
  });
  expect(problemsOf(plan)).toEqual([
    'Task “b”: “Days” must be from 1 to 30.',
    'Task “b”: Another “Task” has the same “Name”.',
    'Task “b”: Another “Task” has the same “Name”.',
    'Person “p”: Skills, item 2: “Value” must not be empty.',
    'Person “p”: Skills, item 3: An earlier item has the same “Value”.',
    'Task: “Name” must not be empty.',
  ]);
  const { problems } = model;
  plan.moveTo(b.images[0], { x: 300, y: 300 });
  expect(model.problems).toBe(problems);
  while (plan.undo());
  expect(model.problems).toEqual([]);
});

it("asks the author's checks, and outlives one that throws", () => {
  const { plan, model, a, b, p } = planWith();
  for (const to of [a, b, model.addNode('task', { name: 'c' })])
    model.addArc('does', { from: p, to });
  expect(problemsOf(plan)).toEqual(['Person “p”: p has too much to do.']);
  const broken = reopen(plan, ({ nodes }) => (nodes.person.findProblems = () => JSON.parse('{')));
  expect(problemsOf(broken)).toEqual([expect.stringContaining('It could not be checked: ')]);
});

it('speaks problems and goes from one to the next, but leaves them out of pictures', () => {
  const { plan, b } = planWith();
  b.update({ days: 0 });
  plan.commands.run('select-next-problem');
  expect(describeFocus(plan)).toContain('Task: b (0), “Days” must be from 1 to 30.');
  expect(exportSvg(plan)).not.toContain('<ellipse');
});

it('opens a file that breaks the rules, and says which', () => {
  const { plan, model, a, b, p } = planWith();
  model.addNode('phase', { name: 'f' }, { x: -20, y: -40, width: 200, height: 200 });
  model.addArc('precedes', { from: a, to: b });
  for (const to of [a, b]) model.addArc('reviews', { from: p, to });
  const later = reopen(plan, ({ nodes, arcs }) => {
    nodes.phase.accepts = ['person'];
    arcs.precedes.pairs = [{ from: 'phase', to: 'phase' }];
    arcs.reviews.pairs[0].outgoing = { max: 1 };
    arcs.does.pairs[0].outgoing = { min: 1 };
  });
  expect(problemsOf(later)).toEqual([
    'Task “a”: “Phase” cannot hold “Task”.',
    'Person “p”: It needs at least 1 outgoing “Does”.',
    'Person “p”: It may have at most 1 outgoing “Reviews”.',
    'Precedes from a to b: “Precedes” cannot lead from “Task” to “Task”.',
  ]);
  expect(later.model.getArcs('precedes')).toEqual([]);
  expect(contentOf(later)).toEqual(contentOf(plan));
});

it('keeps the types and attributes of an earlier definition, until the user discards them', () => {
  const { plan, model, a, p } = planWith();
  a.update({ days: 5 });
  model.addArc('does', { from: p, to: a });
  const later = reopen(plan, (definition) => {
    const attributes = { name: { type: 'text' }, days: { type: 'text' }, cost: { type: 'number' } };
    Object.assign(definition, { nodes: { task: { attributes } }, arcs: {} });
  });
  const [task] = later.model.getNodes();
  expect(task.attributes).toEqual({ name: 'a', days: '', cost: 0 });
  expect(problemsOf(later).filter((text) => !text.includes('“b”'))).toEqual([
    'Task “a”: “Days” cannot hold 5.',
    'Task “a”: It has “isDone”, which its type lacks: false.',
    '?: This diagram has no such type.',
    '?: This diagram has no such type.',
  ]);
  task.update({ name: 'z' });
  const back = reopen(later, () => {});
  expect(back.model.getArcs()[0].to.attributes).toEqual({ name: 'z', days: 5, isDone: false });
  later.select(later.snips);
  later.commands.run('discard-stray-values');
  expect(later.model.problems.map(({ object }) => object)).toEqual([null, null]);
});
