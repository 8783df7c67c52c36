import type { Json } from 'mortise/core';
import type { SnipKind } from 'mortise/editor';

/** What all fields of a snip have. */
interface Described<Value> {
  /** Fields of several kinds that have the same label and type are edited as one. */
  readonly label: string;
  /** A sentence that explains it. */
  readonly help?: string;
  /** Whether the snips that tools make take what was last chosen, which can be set beforehand. */
  readonly isStyle?: boolean;
  /** Says what is wrong with an answer, which is then not accepted, or gives `null`. */
  findProblem?(answer: Value): string | null;
  /** @internal Makes it the field of a list, whatever its type says. */
  readonly list?: ListShape;
}

/** @internal What the items of a list hold. */
export interface ListShape {
  /** The fields of an item: one for each of its properties, or one without a name for all of it. */
  readonly parts: readonly { readonly name: string | null; readonly field: SnipField }[];
  /** An item with defaults in place of what it lacks. Of `undefined` it makes a new one. */
  complete(item: Json | undefined): Json;
}

interface TextField extends Described<string> {
  readonly type: 'text';
  /** Whether it holds several lines. */
  readonly isLong?: boolean;
}

interface NumberField extends Described<number> {
  readonly type: 'number';
  readonly range?: { readonly min: number; readonly max: number; readonly step?: number };
}

interface SwitchField extends Described<boolean> {
  readonly type: 'switch';
}

interface ColorField extends Described<string | null> {
  readonly type: 'color';
  /** Whether it is painted as a fill, and so in the pale shades. */
  readonly isFill?: boolean;
}

interface ChoiceField<Value> extends Described<Value> {
  readonly type: 'choice';
  /** If each has an icon, an SVG path in a box of 16 by 16 or a Lit template, they are buttons. */
  readonly choices: readonly {
    readonly value: Value;
    readonly label: string;
    readonly icon?: unknown;
  }[];
}

/** How the inspector edits a property that holds a `Value`. A colour is one that a painter knows. */
export type SnipField<Value = Json> =
  | (string extends Value ? TextField | ColorField : never)
  | (number extends Value ? NumberField : never)
  | (boolean extends Value ? SwitchField : never)
  | ChoiceField<Value>;

/** The fields of a kind of snip and its subclasses, by the names of their properties. */
export interface SnipFields {
  readonly kind: SnipKind;
  readonly fields: Readonly<Record<string, SnipField>>;
  /** @internal The fields of its base that it goes without. */
  readonly omitted?: readonly string[];
}

/** What each type of field holds. A choice holds anything. */
const VALUE_TYPES = { text: 'string', color: 'string', number: 'number', switch: 'boolean' };

/**
 * Describes the properties of a kind's data that the user can edit, in the order of their fields.
 *
 * @__NO_SIDE_EFFECTS__
 */
export function defineSnipFields<Data>(
  kind: abstract new (...options: never) => { readonly data: Data },
  fields: NoInfer<{
    readonly [Key in keyof Data & string]?: SnipField<Exclude<Data[Key], undefined>>;
  }>,
): SnipFields {
  const description = { kind, fields } as unknown as SnipFields;
  if (!(kind as Partial<SnipKind> | undefined)?.defaults)
    throw new TypeError('defineSnipFields needs a class of snips.');
  for (const [key, field] of Object.entries(description.fields)) {
    const problem = findMistake(description.kind.defaults, key, field);
    if (problem) throw new TypeError(`The field "${key}" of ${description.kind.kind} ${problem}.`);
  }
  return description;
}

/** For JavaScript, and for descriptions that a program puts together. */
function findMistake(defaults: SnipKind['defaults'], key: string, field: SnipField): string | null {
  if (!Object.hasOwn(defaults, key)) return `is not among ${Object.keys(defaults).join(', ')}`;
  const { type, label, choices } = Object(field) as Partial<ChoiceField<Json>>;
  if (!label) return 'needs a label';
  if (type === 'choice') return choices?.length ? null : 'needs choices';
  if (!Object.hasOwn(VALUE_TYPES, field.type))
    return 'must be of type text, number, switch, choice or color';
  const usual: unknown = Reflect.get(defaults, key);
  const fits = usual === null || typeof usual === Reflect.get(VALUE_TYPES, field.type);
  return fits ? null : `holds a ${typeof usual}, and cannot be of type ${field.type}`;
}
