import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Schema } from './schema.js';
import { toSql } from './sql.js';

function schemaWith(...names) {
  const schema = new Schema();
  const relate = (from, to, attributes) =>
    schema.model.addArc('relationship', { from, to }, attributes);
  return [schema, relate, ...names.map((name) => schema.model.addNode('entity', { name }))];
}

it('is under 150 lines', () => {
  const sources = readdirSync(import.meta.dirname).filter((name) => !name.includes('.test.'));
  const text = sources.map((name) => readFileSync(new URL(name, import.meta.url), 'utf8')).join('');
  expect(text.split('\n').length).toBeLessThan(150);
});

it('puts a foreign key at the end that has many, and quotes every name', () => {
  const [schema, relate, customer, order] = schemaWith('a "b"', 'order');
  relate(customer, order);
  relate(order, order, { name: 'replaces', start: 'zero or one', end: 'zero or one' });
  expect(toSql(schema)).toContain(`CREATE TABLE "order" (
  "id" INTEGER NOT NULL,
  "a ""b""_id" INTEGER NOT NULL,
  "replaces_id" INTEGER,
  PRIMARY KEY ("id"),
  FOREIGN KEY ("a ""b""_id") REFERENCES "a ""b""" ("id"),
  FOREIGN KEY ("replaces_id") REFERENCES "order" ("id"),
  UNIQUE ("replaces_id")
);`);
});

it('makes a join table for many at both ends, with names that do not clash', () => {
  const [schema, relate, person] = schemaWith('person', 'Knows');
  relate(person, person, { name: 'knows', start: 'zero or more' });
  expect(toSql(schema)).toContain(`CREATE TABLE "knows_2" (
  "person_id" INTEGER NOT NULL,
  "person_id_2" INTEGER NOT NULL,
  PRIMARY KEY ("person_id", "person_id_2"),`);
});

it('writes nothing while there are problems', () => {
  const [schema, , entity] = schemaWith('a');
  entity.update({ columns: [] });
  expect(() => toSql(schema)).toThrow('It needs a key.');
});
