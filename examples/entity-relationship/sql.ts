import { UserError } from 'mortise/core';
import type { NodeOf } from 'mortise/editor/diagram';
import type { Schema } from './schema.js';

type Column = NodeOf<Schema, 'entity'>['attributes']['columns'][number];
type Table = { name: string; columns: Column[]; rules: string[] };

const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`;
const list = (columns: Column[]): string => columns.map(({ name }) => quote(name)).join(', ');
const keysOf = ({ columns }: Table): Column[] => columns.filter(({ isKey }) => isKey);

/** Adds an item to a list, numbered if its name is taken. SQL takes no notice of case. */
function add<Item extends { name: string }>(items: Item[], item: Item): Item {
  const taken = new Set(items.map(({ name }) => name.toLowerCase()));
  const own = { ...item };
  for (let count = 2; taken.has(own.name.toLowerCase()); count++)
    own.name = `${item.name}_${count}`;
  items.push(own);
  return own;
}

/** Gives a table the columns that refer to another's key, and returns them. */
function refer(table: Table, target: Table, role = '', traits: Partial<Column> = {}): Column[] {
  const keys = keysOf(target);
  const own = keys.map((key) =>
    add(table.columns, { ...key, ...traits, name: `${role || target.name}_${key.name}` }),
  );
  table.rules.push(`FOREIGN KEY (${list(own)}) REFERENCES ${quote(target.name)} (${list(keys)})`);
  return own;
}

function createTable(table: Table): string {
  const lines = table.columns.map(
    (each) => `${quote(each.name)} ${each.type}${each.isKey || each.isRequired ? ' NOT NULL' : ''}`,
  );
  lines.push(`PRIMARY KEY (${list(keysOf(table))})`, ...table.rules);
  return `CREATE TABLE ${quote(table.name)} (\n  ${lines.join(',\n  ')}\n);\n`;
}

/** A table for each entity, and one for each relationship that has many at both ends. */
export function toSql({ model }: Schema): string {
  const [problem] = model.problems;
  if (problem) throw new UserError(`Mend the problems first. ${problem.message}`);
  const tables: Table[] = [];
  const addTable = (name: string): Table => add(tables, { name, columns: [], rules: [] });
  const byEntity = new Map<object, Table>();
  for (const entity of model.getNodes('entity')) {
    const table = addTable(entity.attributes.name);
    for (const column of entity.attributes.columns) add(table.columns, column);
    byEntity.set(entity, table);
  }
  for (const arc of model.getArcs('relationship')) {
    const [from, to] = [byEntity.get(arc.from), byEntity.get(arc.to)] as [Table, Table];
    const { name, start, end } = arc.attributes;
    if (start.endsWith('more') && end.endsWith('more')) {
      const join = addTable(name || `${from.name}_${to.name}`);
      for (const table of [from, to]) refer(join, table);
      continue;
    }
    const [parent, child, count] = start.endsWith('more') ? [to, from, end] : [from, to, start];
    const own = refer(child, parent, name, { isKey: false, isRequired: count === 'one' });
    if (start.endsWith('one') && end.endsWith('one')) child.rules.push(`UNIQUE (${list(own)})`);
  }
  return tables.map(createTable).join('\n');
}
