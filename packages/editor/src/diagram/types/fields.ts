import type { Json } from 'mortise/core';
import type { SnipKind } from '../../snips/snip.js';
import { isPlain, labelOf, readItem, type Attribute } from './attributes.js';
import { keyOf, type ObjectType } from './object-type.js';

/** A field of the frame's inspector. */
type Field = { readonly label: string; readonly help?: string } & (
  | { readonly type: 'text'; readonly isLong?: boolean }
  | { readonly type: 'number'; readonly range?: { min: number; max: number; step?: number } }
  | { readonly type: 'switch' }
  | {
      readonly type: 'choice';
      readonly choices: readonly { readonly value: string; readonly label: string }[];
      readonly list?: {
        readonly parts: readonly { readonly name: string | null; readonly field: Field }[];
        complete(item: Json | undefined): Json;
      };
    }
);

/** What the inspector shows for the images of one type. */
export interface TypeFields {
  readonly kind: SnipKind;
  readonly fields: Readonly<Record<string, Field>>;
}

/** A field for each attribute of a type. */
export function fieldsOf({ kind, attributes }: ObjectType): TypeFields {
  const fields = Object.entries(attributes).map(([name, attribute]): [string, Field] => [
    keyOf(name),
    fieldOf(name, attribute),
  ]);
  return { kind, fields: Object.fromEntries(fields) };
}

function fieldOf(name: string, attribute: Attribute): Field {
  const label = labelOf(name, attribute);
  if (attribute.type === 'choice') {
    const choices = attribute.choices.map((value) => ({ value, label: value }));
    return { ...attribute, label, choices };
  }
  if (attribute.type !== 'list') return { ...attribute, label };
  const { of, help } = attribute;
  const parts = isPlain(of)
    ? [{ name: null, field: fieldOf('value', of) }]
    : Object.entries(of).map(([part, each]) => ({ name: part, field: fieldOf(part, each) }));
  const complete = (item: Json | undefined): Json => readItem(attribute, item);
  return { type: 'choice', label, help, choices: [], list: { parts, complete } };
}
