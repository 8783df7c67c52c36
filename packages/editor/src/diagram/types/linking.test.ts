import { Dialogs } from 'mortise/core';
import { expect, it } from 'vitest';
import { planWith } from '../../testing/diagrams.js';

const [A, B, P, NOWHERE] = [
  [50, 30],
  [350, 30],
  [650, 30],
  [200, 300],
];
const arcsOf = ({ model }) => model.getArcs().map(({ type }) => type);

/** Drags with a tool, and gives the reason that is shown before the release. */
function link(plan, tool, ...points) {
  plan.tools.current = tool;
  const [start, ...rest] = points.map(([x, y]) => ({ x, y, slack: 5, zoom: 1 }));
  const gesture = plan.tools.all.get(tool).begin(plan, start);
  for (const pointer of rest) gesture.preview(pointer);
  const { refusal } = plan;
  plan.editSequence(() => gesture.finish(rest.at(-1)));
  return refusal;
}

function answering({ app }, answer) {
  const asked = [];
  const ask = async ({ choices }) => (asked.push(choices.map(({ label }) => label)), answer);
  app.provide(Dialogs, { ...app.get(Dialogs), ask });
  return asked;
}

it('makes the one legal arc, whichever tool is in hand', () => {
  const { plan } = planWith();
  expect([link(plan, 'link', A, B), link(plan, 'arc-does', B, A)]).toEqual([null, null]);
  expect(arcsOf(plan)).toEqual(['precedes', 'precedes']);
});

it("takes the palette's choice among several, or else asks", async () => {
  const { plan } = planWith();
  const asked = answering(plan, 'reviews');
  link(plan, 'arc-does', P, A);
  link(plan, 'link', P, B);
  await plan.app.idle();
  expect([arcsOf(plan), asked]).toEqual([['does', 'reviews'], [['Does', 'Reviews']]]);
  plan.undo();
  answering(plan, null);
  link(plan, 'link', P, B);
  await plan.app.idle();
  expect(arcsOf(plan)).toEqual(['does']);
});

it('gives the reason during the drag and after it, and makes nothing on empty space', () => {
  const { plan } = planWith();
  expect(link(plan, 'link', A, P)).toBe('Nothing can lead from “Task” to “Person”.');
  expect(plan.refusal).toBe('Nothing can lead from “Task” to “Person”.');
  expect(link(plan, 'arc-does', A, P)).toBe('“Does” cannot lead from “Task” to “Person”.');
  expect(link(plan, 'link', A, NOWHERE, A)).toBe('“Precedes” cannot lead from a node to itself.');
  expect(link(plan, 'link', A, P, NOWHERE)).toBe(null);
  expect(plan.snipCount).toBe(3);
});

it('counts the arcs at every image of a node', () => {
  const { plan, model, a, p } = planWith();
  model.addArc('does', { from: p, to: a });
  const inner = plan.addSubDiagram(model.addNode('phase').images[0]);
  for (const node of [a, p]) inner.model.addImage(node);
  expect(inner.model.addArc('does', { from: p, to: a })).toBe(null);
  expect(inner.refusal).toBe('Task “a” may have at most 1 incoming “Does”.');
});

it('links the selection from the keyboard by the same rules', async () => {
  const { plan, a, b, p } = planWith();
  answering(plan, 'does');
  plan.select([p, a, b].flatMap(({ images }) => images));
  await plan.commands.run('link-selection');
  expect(arcsOf(plan)).toEqual(['does', 'precedes']);
  plan.undo();
  plan.select([]);
  plan.select([a, p].flatMap(({ images }) => images));
  plan.tools.current = 'arc-reviews';
  await plan.commands.run('apply-tool');
  expect([arcsOf(plan), plan.refusal]).toEqual([
    [],
    '“Reviews” cannot lead from “Task” to “Person”.',
  ]);
});

it('leads an arc to another node by the same rules, without counting it against itself', () => {
  const { plan, model, a, b, p } = planWith();
  const q = model.addNode('person', { name: 'q' }, { x: 600, y: 300, width: 100, height: 60 });
  const arc = model.addArc('does', { from: p, to: a });
  model.addArc('does', { from: p, to: b });
  const dragEnd = (end, to) => {
    plan.select(arc.images);
    const { x, y } = plan.getRoute(arc.images[0]).at(end);
    return link(plan, 'select', [x, y], to);
  };
  expect(dragEnd(-1, B)).toBe('Task “b” may have at most 1 incoming “Does”.');
  expect(dragEnd(-1, NOWHERE)).toBe('“Does” needs a node at each end.');
  expect(dragEnd(0, [650, 330])).toBe(null);
  expect([arc.from === q, arc.to === a]).toEqual([true, true]);
  plan.commands.run('reverse-connector');
  expect(plan.refusal).toBe('“Does” cannot lead from “Task” to “Person”.');
});

it('makes a new arc of an image that is led elsewhere', () => {
  const { plan, model, a, b } = planWith();
  const arc = model.addArc('precedes', { from: a, to: b });
  plan.select([...a.images, ...b.images]);
  plan.commands.run('duplicate-as-same');
  plan.select([arc.images[1]]);
  plan.commands.run('reverse-connector');
  expect(model.getArcs().map(({ from }) => from.attributes.name)).toEqual(['a', 'b']);
});

it('adds a neighbour and a sibling of a legal type, or says why there is none', () => {
  const { plan, model, p } = planWith();
  plan.select(p.images);
  plan.commands.run('add-neighbor');
  plan.commands.run('add-sibling');
  expect(p.getNeighbors().map(({ type }) => type)).toEqual(['task', 'task']);
  expect(plan.addNeighbor(model.addNode('phase').images[0])).toBe(null);
  expect(plan.refusal).toBe('Nothing can lead from “Phase” to “Phase”.');
});
