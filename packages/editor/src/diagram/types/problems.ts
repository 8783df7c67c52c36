import { phrase, type Json, type Wording } from 'mortise/core';
import type { Containers } from '../../pasteboard/arranging/containers.js';
import type { Pasteboard } from '../../pasteboard/model/pasteboard.js';
import { PlaceholderSnip } from '../../snips/placeholder-snip.js';
import type { Snip, SnipData } from '../../snips/snip.js';
import { labelOf } from './attributes.js';
import { countedAt, endsOf, isWhole } from './graph-queries.js';
import { findMismatch, findRejection } from './legality.js';
import type { DiagramProblem } from './model-types.js';
import type { ObjectType } from './object-type.js';
import { objectOf } from './objects.js';
import type { Entry, Register } from './register.js';
import { findValueProblems, mustBeUnique } from './value-problems.js';

/** Typing changes one object's data, and the others' values need not be looked at again. */
const valueProblems = /* @__PURE__ */ new WeakMap<SnipData, readonly Wording[]>();
const byImage = /* @__PURE__ */ new WeakMap<object, Map<Snip, DiagramProblem[]>>();

/** What is wrong with a document. It is worked out when it is first wanted after an edit. */
export function problemsOf(register: Register): readonly DiagramProblem[] {
  if (register.problems) return register.problems;
  // An author's check may itself ask, as by describing a snip.
  register.problems = [];
  return (register.problems = Object.freeze([...findProblems(register)]));
}

/** The problems of each snip that has any. */
export function problemsByImage(register: Register): ReadonlyMap<Snip, readonly DiagramProblem[]> {
  const problems = problemsOf(register);
  let map = byImage.get(problems);
  if (map) return map;
  byImage.set(problems, (map = new Map<Snip, DiagramProblem[]>()));
  for (const problem of problems)
    for (const image of problem.images)
      if (!map.get(image)?.push(problem)) map.set(image, [problem]);
  return map;
}

function* findProblems(register: Register): Generator<DiagramProblem> {
  const { translate } = register.top.app;
  const entries = register.list();
  const clashes = findClashes(register, entries);
  for (const entry of entries) {
    const wordings = [
      ...findInValues(register, entry),
      ...(clashes.get(entry) ?? []),
      ...(entry.type.role === 'node' ? findAtNode(register, entry) : findAtArc(register, entry)),
      ...askAuthor(register, entry),
    ];
    if (wordings.length === 0) continue;
    for (const message of new Set(wordings.map((wording) => translate(wording))))
      yield { message, object: objectOf(register, entry), images: [...entry.images] };
  }
  for (const snip of register.walk()) {
    if (snip instanceof PlaceholderSnip)
      yield { message: translate`This diagram has no such type.`, object: null, images: [snip] };
  }
}

function findInValues({ top }: Register, { type, sample, images }: Entry): readonly Wording[] {
  const { data } = sample;
  let found = valueProblems.get(data);
  if (!found)
    valueProblems.set(data, (found = [...findValueProblems(type, data, top.app.translate)]));
  if (images.size === 1) return found;
  const versions = new Set(Array.from(images, (image) => JSON.stringify(type.read(image.data))));
  return versions.size === 1
    ? found
    : [...found, phrase`It is shown with different values. Edit it to make them agree.`];
}

/** For each object, a message for each unique attribute whose value another has too. */
function findClashes({ top, schema }: Register, entries: readonly Entry[]): Map<Entry, Wording[]> {
  const { translate } = top.app;
  const clashes = new Map<Entry, Wording[]>();
  for (const type of [...schema.nodes.values(), ...schema.arcs.values()]) {
    for (const [name, attribute] of Object.entries(type.attributes)) {
      if (!mustBeUnique(attribute, null)) continue;
      const holders = new Map<Json | undefined, Entry[]>();
      for (const entry of entries) {
        const value = entry.type === type ? type.read(entry.sample.data)[name] : '';
        if (value !== '' && !holders.get(value)?.push(entry)) holders.set(value, [entry]);
      }
      const clash = phrase`Another “${translate(type.label)}” has the same “${translate(labelOf(name, attribute))}”.`;
      for (const entry of [...holders.values()].filter(({ length }) => length > 1).flat())
        clashes.set(entry, [...(clashes.get(entry) ?? []), clash]);
    }
  }
  return clashes;
}

function* findAtNode(register: Register, node: Entry): Generator<Wording> {
  for (const type of register.schema.arcs.values()) yield* findMiscounts(register, node, type);
  for (const image of node.images) {
    const holder = register.find((image.owner as Pasteboard & Containers).getContainer(image));
    const rejection = holder && findRejection(register, holder.type, node.type);
    if (rejection) yield rejection;
  }
}

function* findMiscounts(register: Register, node: Entry, type: ObjectType): Generator<Wording> {
  for (const pair of type.pairs) {
    for (const end of ['from', 'to'] as const) {
      const limits = pair[end === 'from' ? 'outgoing' : 'incoming'];
      if (!limits || !pair[end].includes(node.type.name)) continue;
      const { min = 0, max = Infinity } = limits;
      const { length } = countedAt(register, node, { type, pair, end });
      if (length >= min && length <= max) continue;
      const arc = register.top.app.translate(type.label);
      if (length < min)
        yield end === 'from'
          ? phrase`It needs at least ${min} outgoing “${arc}”.`
          : phrase`It needs at least ${min} incoming “${arc}”.`;
      else
        yield end === 'from'
          ? phrase`It may have at most ${max} outgoing “${arc}”.`
          : phrase`It may have at most ${max} incoming “${arc}”.`;
    }
  }
}

function findAtArc(register: Register, { type, images }: Entry): Wording[] {
  return [...images].flatMap(
    (image) => findMismatch(register, type, endsOf(register, image)) ?? [],
  );
}

/** Problems are wanted while painting, which a check that throws must not stop. */
function askAuthor(register: Register, entry: Entry): Wording[] {
  const { type, sample } = entry;
  if (!type.declared.findProblems || (type.role === 'arc' && !isWhole(register, entry))) return [];
  try {
    const verdicts = type.declared.findProblems(type.read(sample.data), objectOf(register, entry));
    return [verdicts].flat().filter(Boolean) as Wording[];
  } catch (error) {
    return [phrase`It could not be checked: ${error}`];
  }
}
