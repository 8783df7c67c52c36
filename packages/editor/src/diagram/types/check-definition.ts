import { isRecord } from 'mortise/core';
import { fits, type Attribute } from './attributes.js';

type Given = Readonly<Record<string, unknown>>;

/** The options of each part, with what `typeof` says of each. Those with `any` are looked at singly. */
const DESCRIBED = { type: 'string', label: 'string', help: 'string', default: 'any' };
const SINGLE = { ...DESCRIBED, isUnique: 'boolean' };
const ATTRIBUTES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  text: { ...SINGLE, isRequired: 'boolean', isLong: 'boolean' },
  number: { ...SINGLE, range: 'object' },
  switch: DESCRIBED,
  choice: { ...SINGLE, choices: 'any' },
  list: { ...DESCRIBED, of: 'any', isRequired: 'boolean' },
};
const OBJECT = {
  label: 'string',
  key: 'string',
  icon: 'string',
  attributes: 'object',
  look: 'object',
  caption: 'any',
  findProblems: 'function',
};
const NODE = { ...OBJECT, size: 'object', rows: 'function', accepts: 'any' };
const ARC = {
  ...OBJECT,
  startCaption: 'any',
  endCaption: 'any',
  pairs: 'any',
  allowsLoops: 'boolean',
};
const PAIR = { from: 'any', to: 'any', outgoing: 'object', incoming: 'object' };
const BOUNDS = { min: 'number', max: 'number' };

/** Throws a `TypeError` that says where in a definition something is wrong. */
export function refuse(path: string, fault: string): never {
  throw new TypeError(`In defineDiagram, ${path} ${fault}.`);
}

/** Throws if a definition is unusable, which mostly only JavaScript lets one write. */
export function checkDefinition(definition: unknown): void {
  const options = { name: 'string', nodes: 'any', arcs: 'any' };
  const { name = 'diagram', nodes, arcs } = checkOptions(definition, 'the definition', options);
  if (!/^\S{1,64}$/.test(name as string)) refuse('name', 'must have no spaces, as in "acme:plan"');
  const nodeNames = checkNames(nodes, 'nodes').map(([each]) => each);
  for (const [each, node] of checkNames(nodes, 'nodes'))
    checkNode(node, `nodes.${each}`, nodeNames);
  for (const [each, arc] of checkNames(arcs, 'arcs')) {
    if (nodeNames.includes(each)) refuse(`arcs.${each}`, 'has the name of a type of node');
    checkArc(arc, `arcs.${each}`, nodeNames);
  }
}

function checkOptions(
  given: unknown,
  path: string,
  known: Readonly<Record<string, string>>,
): Given {
  if (!isRecord(given)) refuse(path, 'must be an object');
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(known, name))
      refuse(path, `has "${name}", which is not among ${Object.keys(known).join(', ')}`);
    if (value !== undefined && known[name] !== 'any' && typeof value !== known[name])
      refuse(`${path}.${name}`, `must be of type ${known[name]}`);
  }
  return given;
}

function checkNames(table: unknown, path: string): [string, unknown][] {
  if (!isRecord(table)) refuse(path, 'must be an object, with an entry for each name');
  const odd = Object.keys(table).find((name) => !/^\p{L}[\p{L}\p{N}_-]{0,63}$/u.test(name));
  if (odd !== undefined)
    refuse(path, `has "${odd}", but a name is a letter and then letters, digits, _ and -`);
  return Object.entries(table);
}

function checkNode(given: unknown, path: string, nodeNames: readonly string[]): void {
  const { size, accepts } = checkObject(given, path, NODE);
  if (accepts !== undefined) checkNodeNames(accepts, `${path}.accepts`, nodeNames);
  const { width, height } = (size ?? { width: 1, height: 1 }) as Given;
  if (![width, height].every((length) => Number.isFinite(length) && (length as number) > 0))
    refuse(`${path}.size`, 'needs a width and a height above 0');
}

function checkArc(given: unknown, path: string, nodeNames: readonly string[]): void {
  const { pairs } = checkObject(given, path, ARC);
  if (pairs === undefined) return;
  if (!Array.isArray(pairs) || pairs.length === 0)
    refuse(`${path}.pairs`, 'must be a list of at least one { from, to }');
  for (const [index, each] of pairs.entries()) {
    const at = `${path}.pairs[${index}]`;
    const pair = checkOptions(each, at, PAIR);
    for (const end of ['from', 'to'])
      checkNodeNames([pair[end] ?? []].flat(), `${at}.${end}`, nodeNames);
    for (const way of ['outgoing', 'incoming']) {
      const { min = 0, max = Infinity } = checkOptions(pair[way] ?? {}, `${at}.${way}`, BOUNDS);
      if (!(0 <= Number(min) && Number(min) <= Number(max)))
        refuse(`${at}.${way}`, 'needs a min from 0 up to its max');
    }
  }
}

function checkNodeNames(names: unknown, path: string, nodeNames: readonly string[]): void {
  if (!Array.isArray(names) || names.length === 0) refuse(path, 'must list types of node');
  for (const name of names) {
    if (!nodeNames.includes(name as string))
      refuse(path, `has ${JSON.stringify(name)}, which is not among ${nodeNames.join(', ')}`);
  }
}

function checkObject(given: unknown, path: string, known: Readonly<Record<string, string>>): Given {
  const declared = checkOptions(given, path, known);
  const attributes = checkNames(declared.attributes ?? {}, `${path}.attributes`);
  for (const [name, each] of attributes) checkAttribute(each, `${path}.attributes.${name}`);
  const texts = attributes.flatMap(([name, each]) => ((each as Given).type === 'text' ? name : []));
  for (const option of ['caption', 'startCaption', 'endCaption']) {
    const caption = declared[option];
    if (caption === undefined || typeof caption === 'function') continue;
    const isWhole = isRecord(caption) && typeof caption.format === 'function';
    if (!texts.includes((isWhole ? caption.edits : caption) as string)) {
      const choices = texts.join(', ') || 'there is none';
      refuse(`${path}.${option}`, `must be a function or name a text attribute (${choices})`);
    }
  }
  return declared;
}

function checkAttribute(given: unknown, path: string, isInList = false): void {
  const types = Object.keys(ATTRIBUTES).filter((type) => !isInList || type !== 'list');
  const type = isRecord(given) ? (given.type as string) : '';
  if (!types.includes(type)) refuse(path, `needs a type among ${types.join(', ')}`);
  const { choices, range, of, default: usual } = checkOptions(given, path, ATTRIBUTES[type] ?? {});
  const areTexts = Array.isArray(choices) && choices.every((each) => typeof each === 'string');
  if (type === 'choice' && !(areTexts && choices.length > 0))
    refuse(`${path}.choices`, 'must be a list of strings');
  if (range !== undefined) {
    const { min, max } = checkOptions(range, `${path}.range`, { ...BOUNDS, step: 'number' });
    if (!(Number(min) <= Number(max))) refuse(`${path}.range`, 'needs a min, and a max above it');
  }
  if (type === 'list' && isRecord(of) && typeof of.type === 'string')
    checkAttribute(of, `${path}.of`, true);
  else if (type === 'list')
    for (const [name, part] of checkNames(of, `${path}.of`))
      checkAttribute(part, `${path}.of.${name}`, true);
  if (usual !== undefined && !fits(given as Attribute, usual))
    refuse(`${path}.default`, `is ${JSON.stringify(usual)}, which this ${type} cannot hold`);
}
