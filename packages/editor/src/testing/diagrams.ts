import { defineDiagram } from '../diagram.js';
import { testApp } from './set-up.js';

/** A definition with one of everything. */
export const planDefinition = () => ({
  name: 'test:plan',
  nodes: {
    task: {
      key: 'k',
      attributes: {
        name: { type: 'text', isRequired: true, isUnique: true },
        days: { type: 'number', range: { min: 1, max: 30 } },
        isDone: { type: 'switch' },
      },
      caption: { edits: 'name', format: ({ name, days }) => `${name} (${days})` },
      look: { stroke: 'blue', fill: ({ isDone }) => (isDone ? 'green' : 'default') },
    },
    person: {
      attributes: {
        name: { type: 'text' },
        skills: { type: 'list', of: { type: 'text', isRequired: true, isUnique: true } },
      },
      rows: ({ skills }) => skills,
      findProblems: ({ name }, person) =>
        person.getOutgoing('does').length > 2 && `${name} has too much to do.`,
    },
    phase: { attributes: { name: { type: 'text' } }, accepts: ['task'] },
  },
  arcs: {
    precedes: { pairs: [{ from: 'task', to: 'task' }], allowsLoops: false },
    does: {
      attributes: { role: { type: 'text' }, share: { type: 'number', default: 100 } },
      startCaption: 'role',
      endCaption: ({ share }) => `${share}%`,
      pairs: [{ from: 'person', to: 'task', incoming: { max: 1 } }],
    },
    reviews: { pairs: [{ from: 'person', to: 'task' }] },
  },
});

export class Plan extends defineDiagram(planDefinition()) {}

/** A plan with the tasks `a` and `b` at x = 0 and 300, and the person `p` at 600. */
export function planWith({ app } = testApp()) {
  const plan = new Plan({ app });
  const at = (x) => ({ x, y: 0, width: 100, height: 60 });
  const [a, b, p] = plan.editSequence(
    () => [
      plan.model.addNode('task', { name: 'a' }, at(0)),
      plan.model.addNode('task', { name: 'b' }, at(300)),
      plan.model.addNode('person', { name: 'p' }, at(600)),
    ],
    { isUndoable: false },
  );
  return { plan, model: plan.model, a, b, p };
}

/** Each problem, after the name of its object. */
export const problemsOf = ({ model }) =>
  model.problems.map(({ object, message }) => `${object?.describe() ?? '?'}: ${message}`);
