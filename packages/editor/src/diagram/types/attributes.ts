import { isRecord, type Json } from 'mortise/core';

/** What all attributes have. */
interface Explained {
  /** What the user calls it. Defaults to its name in words. */
  readonly label?: string;
  /** A sentence below its field. */
  readonly help?: string;
}

/** What texts, numbers and choices have. */
interface Single<Value> extends Explained {
  readonly default?: Value;
  /** Whether no two objects of the type, or items of the list, may share a value. */
  readonly isUnique?: boolean;
}

interface TextAttribute extends Single<string> {
  readonly type: 'text';
  /** Whether it is a problem to leave it blank. */
  readonly isRequired?: boolean;
  /** Whether its field holds several lines. */
  readonly isLong?: boolean;
}

interface NumberAttribute extends Single<number> {
  readonly type: 'number';
  readonly range?: { readonly min: number; readonly max: number; readonly step?: number };
}

interface SwitchAttribute extends Explained {
  readonly type: 'switch';
  readonly default?: boolean;
}

interface ChoiceAttribute extends Single<string> {
  readonly type: 'choice';
  /** The values, of which the first is the default. */
  readonly choices: readonly string[];
}

/** An attribute that is not a list. */
export type PlainAttribute = TextAttribute | NumberAttribute | SwitchAttribute | ChoiceAttribute;

/** A list of plain values, or of records of them. */
export interface ListAttribute extends Explained {
  readonly type: 'list';
  readonly of: PlainAttribute | Readonly<Record<string, PlainAttribute>>;
  readonly default?: readonly Json[];
  /** Whether it is a problem to leave it empty. */
  readonly isRequired?: boolean;
}

/** One thing that is known of each node or arc of a type. */
export type Attribute = PlainAttribute | ListAttribute;

/** Attributes by name. */
export type Attributes = Readonly<Record<string, Attribute>>;

/** Values by the names of their attributes. */
export type Values = Readonly<Record<string, Json>>;

/** The type of what an attribute holds. */
export type ValueOf<Of> = Of extends { readonly type: 'list'; readonly of: infer Item }
  ? readonly (Item extends { readonly type: string } ? ValueOf<Item> : ValuesOf<Item>)[]
  : Of extends { readonly choices: readonly (infer Choice)[] }
    ? Choice
    : Of extends { readonly type: infer Type extends 'text' | 'number' | 'switch' }
      ? { text: string; number: number; switch: boolean }[Type]
      : never;

/** The type of what some attributes hold. */
export type ValuesOf<All> = { readonly [Name in keyof All]: ValueOf<All[Name]> } & {};

/** Some values. The records of a list may leave out what has its default. */
export type Some<All> = {
  readonly [Name in keyof All]?: All[Name] extends readonly (infer Item)[]
    ? readonly Partial<Item>[]
    : All[Name];
};

/** Has the compiler refuse a misspelt option, which it would let through in what it infers. */
export type Exactly<All> = {
  [Name in keyof All]: All[Name] extends { readonly type: infer Type }
    ? Record<Exclude<keyof All[Name], keyof Extract<Attribute, { type: Type }>>, never>
    : unknown;
};

/** Whether a list's items are plain values. A record may have an attribute called `type`. */
export function isPlain(item: ListAttribute['of']): item is PlainAttribute {
  return typeof item.type === 'string';
}

/** What an attribute holds at first. */
export function defaultOf(attribute: Attribute): Json {
  if (attribute.type === 'list') return readValue(attribute, attribute.default ?? []);
  if (attribute.default !== undefined) return attribute.default;
  if (attribute.type === 'choice') return attribute.choices[0] ?? '';
  if (attribute.type !== 'number') return attribute.type === 'text' ? '' : false;
  const { min = 0, max = 0 } = attribute.range ?? {};
  return Math.min(Math.max(0, min), max);
}

/** Whether a value is of its attribute's type. A record may lack attributes, but not have others. */
export function fits(attribute: Attribute, value: unknown): boolean {
  if (attribute.type === 'choice') return attribute.choices.includes(value as string);
  if (attribute.type === 'number') return Number.isFinite(value);
  if (attribute.type !== 'list')
    return typeof value === (attribute.type === 'text' ? 'string' : 'boolean');
  const { of } = attribute;
  const fitsItem = (item: unknown): boolean =>
    isPlain(of)
      ? fits(of, item)
      : isRecord(item) &&
        Object.entries(item).every(
          ([name, part]) => Object.hasOwn(of, name) && fits(of[name] as Attribute, part),
        );
  return Array.isArray(value) && value.every(fitsItem);
}

/** A value as the model gives it: with the default in place of whatever is missing or does not fit. */
export function readValue(attribute: Attribute, value: unknown): Json {
  if (attribute.type !== 'list' || !Array.isArray(value))
    return fits(attribute, value) ? (value as Json) : defaultOf(attribute);
  return Object.freeze(value.map((item: unknown) => readItem(attribute, item)));
}

/** Like {@link readValue}, for an item of a list. */
export function readItem({ of }: ListAttribute, item: unknown): Json {
  if (isPlain(of)) return readValue(of, item);
  return readValues(of, (name) => (isRecord(item) ? item[name] : undefined));
}

/** Like {@link readValue}, for several attributes. */
export function readValues(attributes: Attributes, find: (name: string) => unknown): Values {
  const entries = Object.entries(attributes).map(([name, attribute]): [string, Json] => [
    name,
    readValue(attribute, find(name)),
  ]);
  return Object.freeze(Object.fromEntries(entries));
}

/** What the user calls a type or an attribute: `dueDate` is “Due date”, and `isDone` is “Done”. */
export function labelOf(name: string, { label }: { readonly label?: string }): string {
  const words = name
    .replace(/^is(?=[A-Z])/, '')
    .replace(/(?<=[a-z\d])[A-Z](?![A-Z])/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/[-_]+/g, ' ');
  return label ?? words.charAt(0).toUpperCase() + words.slice(1);
}
