import { defineDiagram } from 'mortise/editor/diagram';

const HEADS = {
  one: 'one',
  'zero or one': 'zero-or-one',
  'one or more': 'one-or-many',
  'zero or more': 'zero-or-many',
} as const;
const choices = Object.keys(HEADS) as (keyof typeof HEADS)[];

/** Entities with their columns, and the relationships between them. */
export class Schema extends defineDiagram({
  name: 'example:schema',
  nodes: {
    entity: {
      key: 'e',
      attributes: {
        name: { type: 'text', isRequired: true, isUnique: true },
        columns: {
          type: 'list',
          default: [{ name: 'id', type: 'INTEGER', isKey: true }],
          of: {
            name: { type: 'text', isRequired: true, isUnique: true },
            type: { type: 'choice', choices: ['TEXT', 'INTEGER', 'REAL', 'DATE', 'BOOLEAN'] },
            isKey: { type: 'switch' },
            isRequired: { type: 'switch' },
          },
        },
      },
      look: { fill: 'blue' },
      rows: ({ columns }) =>
        columns.map(({ name, type, isKey }) => [name, type, isKey ? 'PK' : '']),
      findProblems: ({ columns }) => !columns.some(({ isKey }) => isKey) && 'It needs a key.',
    },
  },
  arcs: {
    relationship: {
      key: 'r',
      icon: 'M1.5 8h13M4.5 5v6M10 8l4.5-3.5M10 8l4.5 3.5',
      attributes: {
        name: { type: 'text', help: 'Names its foreign key or its join table.' },
        start: { type: 'choice', choices, label: 'At the start' },
        end: { type: 'choice', choices, label: 'At the end', default: 'zero or more' },
      },
      pairs: [{ from: 'entity', to: 'entity' }],
      look: {
        route: 'elbow',
        startHead: ({ start }) => HEADS[start],
        endHead: ({ end }) => HEADS[end],
      },
    },
  },
}) {}
