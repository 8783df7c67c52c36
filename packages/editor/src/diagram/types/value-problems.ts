import { phrase, type Json, type Wording } from 'mortise/core';
import type { SnipData } from '../../snips/snip.js';
import { shortened } from '../badges/names.js';
import {
  fits,
  isPlain,
  labelOf,
  type Attribute,
  type ListAttribute,
  type Values,
} from './attributes.js';
import { attributeAt, type ObjectType } from './object-type.js';

type Translate = (wording: Wording) => string;

/** Whether an attribute must differ among its fellows, and this value counts. A blank one does not. */
export function mustBeUnique(attribute: Attribute, value: Json | undefined): boolean {
  return 'isUnique' in attribute && attribute.isUnique === true && value !== '';
}

/** The keys in an image's data that hold what its type has no place for, as an older file's may. */
export function listStrayKeys({ attributes }: ObjectType, data: SnipData): string[] {
  return Object.keys(data).filter((key) => {
    const name = attributeAt(key);
    if (name === null) return false;
    // An edit cannot take a key away, so `null` stands for none.
    return Object.hasOwn(attributes, name)
      ? !fits(attributes[name] as Attribute, data[key])
      : data[key] !== null;
  });
}

/** What is wrong with an object's values, whatever the rest of the diagram holds. */
export function* findValueProblems(
  type: ObjectType,
  data: SnipData,
  translate: Translate,
): Generator<Wording> {
  for (const key of listStrayKeys(type, data)) {
    const name = attributeAt(key) as string;
    const value = shortened(JSON.stringify(data[key]));
    yield Object.hasOwn(type.attributes, name)
      ? phrase`“${translate(labelOf(name, type.attributes[name] ?? {}))}” cannot hold ${value}.`
      : phrase`It has “${shortened(name)}”, which its type lacks: ${value}.`;
  }
  const values = type.read(data);
  for (const [name, attribute] of Object.entries(type.attributes)) {
    const label = translate(labelOf(name, attribute));
    const problem = findProblem(attribute, values[name], label);
    if (problem) yield problem;
    if (attribute.type === 'list')
      yield* findItemProblems(attribute, values[name] as Json[], { label, translate });
  }
}

function findProblem(attribute: Attribute, value: Json | undefined, label: string): Wording | null {
  if (attribute.type === 'number') {
    const { min = -Infinity, max = Infinity } = attribute.range ?? {};
    const isInRange = (value as number) >= min && (value as number) <= max;
    return isInRange ? null : phrase`“${label}” must be from ${min} to ${max}.`;
  }
  const isBlank = (typeof value === 'string' ? value.trim() : (value as Json[])).length === 0;
  return 'isRequired' in attribute && attribute.isRequired && isBlank
    ? phrase`“${label}” must not be empty.`
    : null;
}

function* findItemProblems(
  { of }: ListAttribute,
  items: readonly Json[],
  { label: list, translate }: { readonly label: string; readonly translate: Translate },
): Generator<Wording> {
  for (const [name, part] of isPlain(of) ? [['', of] as const] : Object.entries(of)) {
    const label = translate(labelOf(name, part) || 'Value');
    const seen = new Set<Json | undefined>();
    for (const [index, item] of items.entries()) {
      const value = isPlain(of) ? item : (item as Values)[name];
      const problem =
        mustBeUnique(part, value) && seen.has(value)
          ? phrase`An earlier item has the same “${label}”.`
          : findProblem(part, value, label);
      seen.add(value);
      if (problem) yield phrase`${list}, item ${index + 1}: ${problem}`;
    }
  }
}
