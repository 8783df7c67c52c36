import { expect, it } from 'vitest';
import { exportSvg, ShapeSnip } from '../../index.js';
import { Plan, planWith } from '../../testing/diagrams.js';
import { drag } from '../../testing/drawings.js';

const namesOf = (nodes) => nodes.map(({ attributes }) => attributes.name).join('');

it('lists nodes and arcs by type, with their attributes, ends and neighbours', () => {
  const { model, a, b, p } = planWith();
  const first = model.addArc('precedes', { from: a, to: b });
  const does = model.addArc('does', { from: p, to: a }, { role: 'lead' });
  expect(a.attributes).toEqual({ name: 'a', days: 1, isDone: false });
  expect([model.getNodes(), model.getNodes('task'), a.getNeighbors()].map(namesOf)).toEqual([
    'abp',
    'ab',
    'bp',
  ]);
  expect(namesOf(a.getNeighbors('person'))).toBe('p');
  expect(model.getArcs('does')[0]).toBe(does);
  expect(does.from).toBe(p);
  expect(
    [a.getOutgoing(), a.getIncoming(), a.getIncoming('precedes')].map(({ length }) => length),
  ).toEqual([1, 1, 0]);
  expect(model.getObject(first.images[0])).toBe(first);
});

it('brings back the very same object with undo', () => {
  const { plan, model, a, b } = planWith();
  const arc = model.addArc('precedes', { from: a, to: b });
  expect(a.delete()).toBe(true);
  expect([a.images, model.getArcs(), a.update({ days: 2 })]).toEqual([[], [], false]);
  expect(arc.from).toBe(a);
  plan.undo();
  expect(model.getNodes()[0]).toBe(a);
  expect(model.getArcs()[0]).toBe(arc);
});

it('tells a program of a wrong type or attribute', () => {
  const { model, a } = planWith();
  expect(() => model.getNodes('tusk')).toThrow('"tusk" is not among the types of node: task');
  expect(() => a.update({ weeks: 1 })).toThrow('has no attribute "weeks"');
  expect(() => model.addNode('task', { days: '2' })).toThrow('days cannot be "2"');
});

it('has labels and looks follow the attributes, and edits the attribute in the place of a label', () => {
  const { plan, model, a, p } = planWith();
  const [image] = a.images;
  image.update({ [image.textKey]: 'wash' });
  a.update({ days: 3, isDone: true });
  expect(a.attributes.name).toBe('wash');
  expect(image.data).toMatchObject({ label: 'wash (3)', fill: 'green', stroke: 'blue' });
  expect([image.update({ fill: 'red' }), image.update({ stroke: 'red' })]).toEqual([false, true]);
  const [arc] = model.addArc('does', { from: p, to: a }, { role: 'lead', share: 50 }).images;
  expect(arc.describe()).toBe('Does from p to wash (3): lead, 50%');
  expect(exportSvg(plan)).toMatch(/>wash \(3\)<.*>lead<.*>50%</s);
});

it('makes room for rows under a title, and gives it back', () => {
  const { plan, p } = planWith();
  const [image] = p.images;
  const before = plan.getBounds(image);
  p.update({ skills: ['carpentry and joinery', 'sums', 'singing'] });
  expect(plan.getBounds(image).height).toBeGreaterThan(85);
  expect(plan.getBounds(image).width).toBeGreaterThan(before.width);
  expect(image.describe()).toBe('Person: p, carpentry and joinery, sums, singing');
  expect(exportSvg(plan)).toContain('>singing<');
  p.update({ skills: [] });
  expect(plan.getBounds(image)).toEqual(before);
});

it('has a container take only its types, and says why', () => {
  const { plan, model, a, p } = planWith();
  const phase = model.addNode('phase', {}, { x: -20, y: -40, width: 200, height: 400 });
  expect(a.container).toBe(phase);
  plan.content.isUserActing = true;
  drag(plan, [
    [650, 10],
    [50, 200],
  ]);
  expect([p.container, plan.refusal]).toEqual([null, '“Phase” cannot hold “Person”.']);
  drag(plan, [
    [350, 10],
    [50, 100],
  ]);
  expect([namesOf(phase.getContents('task')), plan.refusal]).toEqual(['ab', null]);
});

it('takes no other kinds of snip', () => {
  expect(planWith().plan.insert(new ShapeSnip())).toBe(false);
});

it('has the same objects once it is saved and opened in another application', () => {
  const { plan, model, a, p } = planWith();
  model.addImage(a);
  model.addArc('does', { from: p, to: a });
  const again = new Plan();
  again.loadBytes(plan.toBytes());
  const summary = (each) =>
    [...each.getNodes(), ...each.getArcs()].map((object) => [
      object.id,
      object.attributes,
      object.images.length,
    ]);
  expect(summary(again.model)).toEqual(summary(model));
});
