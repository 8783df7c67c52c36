import { expect, it } from 'vitest';
import { defineDiagram, Diagram } from '../../diagram.js';
import { Plan, planDefinition, planWith } from '../../testing/diagrams.js';

const node = (declared) => ({ nodes: { a: declared }, arcs: {} });
const attribute = (declared) => node({ attributes: { x: declared } });
const arc = (declared) => ({ nodes: { a: {} }, arcs: { r: declared } });

it.each([
  [undefined, 'the definition must be an object'],
  [{ nodes: {} }, 'arcs must be an object'],
  [{ nodes: [], arcs: {} }, 'nodes must be an object'],
  [{ nodes: { 'a b': {} }, arcs: {} }, 'nodes has "a b"'],
  [{ nodes: { a: {} }, arcs: { a: {} } }, 'arcs.a has the name of a type of node'],
  [node({ atributes: {} }), 'nodes.a has "atributes", which is not among label'],
  [node({ rows: [] }), 'nodes.a.rows must be of type function'],
  [node({ accepts: ['b'] }), 'nodes.a.accepts has "b", which is not among a'],
  [node({ caption: 'name' }), 'nodes.a.caption must be a function or name a text attribute'],
  [node({ size: { width: 10 } }), 'nodes.a.size needs a width and a height'],
  [node({ look: { colour: 'red' } }), 'nodes.a.look has "colour"'],
  [node({ look: { fill: 'reddish' } }), 'nodes.a cannot be shown: "reddish" is not a colour.'],
  [attribute({ type: 'string' }), 'nodes.a.attributes.x needs a type among text, number'],
  [attribute({ type: 'text', default: 3 }), 'x.default is 3, which this text cannot hold'],
  [attribute({ type: 'text', required: true }), 'x has "required"'],
  [attribute({ type: 'choice', choices: [] }), 'x.choices must be a list of strings'],
  [attribute({ type: 'number', range: { min: 2, max: 1 } }), 'x.range needs a min'],
  [attribute({ type: 'list' }), 'x.of must be an object'],
  [attribute({ type: 'list', of: { y: { type: 'list' } } }), 'x.of.y needs a type among'],
  [arc({ pairs: [{ from: 'a', to: 'b' }] }), 'arcs.r.pairs[0].to has "b", which is not among a'],
  [arc({ pairs: [['a', 'a']] }), 'arcs.r.pairs[0] must be an object'],
  [arc({ pairs: [{ from: 'a', to: 'a', outgoing: { min: 2, max: 1 } }] }), 'outgoing needs a min'],
])('names the fault in %j', (definition, fault) => {
  expect(() => defineDiagram(definition)).toThrow(fault);
});

it('needs nothing but the names of the types', () => {
  const bare = new (defineDiagram({ nodes: { dot: {} }, arcs: { line: {} } }))();
  const [from, to] = [bare.model.addNode('dot'), bare.model.addNode('dot')];
  expect(bare.model.addArc('line', { from, to }).describe()).toBe('Line from Dot to Dot');
  expect([...bare.tools.all.keys()]).toEqual(['select', 'hand', 'node-dot', 'link', 'arc-line']);
  expect(bare.model.problems).toEqual([]);
  expect(new (defineDiagram({ nodes: {}, arcs: {} }))().model.getNodes()).toEqual([]);
});

it('has a tool for each type, and one that chooses among the arcs', () => {
  const labels = Array.from(planWith().plan.tools.all.values(), ({ label }) => label);
  expect(labels.join()).toBe('Select,Hand,Task,Person,Phase,Arrow,Precedes,Does,Reviews');
});

it('keeps the definitions of one application apart by their names', () => {
  const { app } = new Plan();
  expect(() => new (defineDiagram(planDefinition()))({ app })).toThrow('a name of its own');
  const Other = defineDiagram({ ...planDefinition(), name: 'test:other' });
  expect(new Other({ app }).documentKind).toBe('test:other');
  expect(() => new Diagram({ app })).toThrow('defineDiagram');
});
