import type { Json } from 'mortise/core';
import { LONGEST_LABEL } from '../../snips/data-checks.js';
import { kindOf, type Snip, type SnipData, type SnipKind } from '../../snips/snip.js';
import { defaultOf, labelOf, readValues, type Attributes, type Values } from './attributes.js';
import type { ArcDeclaration, Caption, Count, NodeDeclaration } from './definition.js';
import type { TypeFields } from './fields.js';

/** The declaration of a node or an arc, without what the compiler inferred of it. */
export type Declaration = Omit<
  NodeDeclaration<Attributes, string> & ArcDeclaration<Attributes, string>,
  'attributes' | 'look' | `${string}aption` | 'rows' | 'findProblems'
> & {
  readonly attributes?: Attributes;
  readonly look?: Readonly<Record<string, Json | ((values: Values) => Json) | undefined>>;
  readonly caption?: AnyCaption;
  readonly startCaption?: AnyCaption;
  readonly endCaption?: AnyCaption;
  readonly rows?: (values: Values) => readonly (string | readonly string[])[];
  findProblems?(values: Values, object: unknown): unknown;
};

type AnyCaption = Caption<Readonly<Record<string, string>>>;

/** A pair of an arc's type, with lists for both its ends. */
export interface EndRule {
  readonly from: readonly string[];
  readonly to: readonly string[];
  readonly outgoing?: Count;
  readonly incoming?: Count;
}

/** Begins the name of each attribute in a snip's data, which keeps it apart from the look. */
const MARK = '@';

/** Where a snip's data has an attribute. */
export function keyOf(attribute: string): string {
  return MARK + attribute;
}

/** The attribute that a key of a snip's data stands for, if any. */
export function attributeAt(key: string): string | null {
  return key.startsWith(MARK) ? key.slice(MARK.length) : null;
}

/** The part of some data that the images of an object share, or else the part that is each one's own. */
export function partOf(data: object, part: 'attributes' | 'own'): SnipData {
  const entries = Object.entries(data as SnipData);
  return Object.fromEntries(entries.filter(([key]) => key.startsWith(MARK) === (part !== 'own')));
}

const typesOfKinds = /* @__PURE__ */ new WeakMap<SnipKind, ObjectType>();

/** The type of a node's or an arc's image, whichever definition it is from. */
export function typeOf(snip: Snip): ObjectType | undefined {
  return typesOfKinds.get(kindOf(snip));
}

/** What an {@link ObjectType} is made from. */
interface TypeOptions {
  readonly name: string;
  readonly role: 'node' | 'arc';
  readonly declared: Declaration;
  /** The names of all types of node. */
  readonly nodeNames: readonly string[];
  readonly createKind: (type: ObjectType) => SnipKind;
}

/** A type of node or arc, as the program uses it. */
export class ObjectType {
  readonly name: string;
  readonly role: 'node' | 'arc';
  readonly label: string;
  readonly declared: Declaration;
  readonly attributes: Attributes;
  readonly pairs: readonly EndRule[];
  /** The class of its images. */
  readonly kind: SnipKind;
  /** By the key of the label that each gives. */
  readonly #captions: Readonly<Record<string, AnyCaption | undefined>>;
  readonly #values = new WeakMap<SnipData, Values>();

  constructor({ name, role, declared, nodeNames, createKind }: TypeOptions) {
    const { attributes = {}, pairs = [{ from: nodeNames, to: nodeNames }] } = declared;
    const firstText = Object.keys(attributes).find((each) => attributes[each]?.type === 'text');
    this.name = name;
    this.role = role;
    this.label = labelOf(name, declared);
    this.declared = declared;
    this.attributes = attributes;
    this.pairs = pairs.map((pair) => ({ ...pair, from: [pair.from].flat(), to: [pair.to].flat() }));
    const { startCaption: startLabel, endCaption: endLabel } = declared;
    const isAtEnd = [startLabel, endLabel].some((each) => editedBy(each) === firstText);
    const label = declared.caption ?? (isAtEnd ? undefined : firstText);
    this.#captions = role === 'node' ? { label } : { label, startLabel, endLabel };
    this.kind = createKind(this);
    typesOfKinds.set(this.kind, this);
  }

  /** What its images' data starts with, beside that of any figure or connector. */
  get defaults(): SnipData {
    const fixed = Object.entries(this.declared.look ?? {}).filter(
      (entry): entry is [string, Json] => !['function', 'undefined'].includes(typeof entry[1]),
    );
    const values = Object.entries(this.attributes).map(([name, attribute]): [string, Json] => [
      keyOf(name),
      defaultOf(attribute),
    ]);
    return { ...Object.fromEntries([...fixed, ...values]), object: '' };
  }

  /** The values in an image's data. */
  read(data: SnipData): Values {
    let values = this.#values.get(data);
    if (!values) {
      values = readValues(this.attributes, (name) => data[keyOf(name)]);
      this.#values.set(data, values);
    }
    return values;
  }

  /** The labels, and the parts of the look, that follow from the attributes in some data. */
  derive(data: SnipData): SnipData {
    const values = this.read(data);
    const derived: Record<string, Json> = {};
    for (const [key, part] of Object.entries(this.declared.look ?? {}))
      if (typeof part === 'function') derived[key] = part(values);
    if (this.declared.rows) derived.shape = 'rectangle';
    for (const [key, caption] of Object.entries(this.#captions))
      derived[key] = write(caption, values as Record<string, string>).slice(0, LONGEST_LABEL);
    return derived;
  }

  /** The attribute that the user edits in the place of a label, such as `startLabel`. */
  findEdited(label: string): string | null {
    return editedBy(this.#captions[label]);
  }
}

function editedBy(caption: AnyCaption | undefined): string | null {
  return typeof caption === 'string' ? caption : typeof caption === 'object' ? caption.edits : null;
}

function write(caption: AnyCaption | undefined, values: Readonly<Record<string, string>>): string {
  if (caption === undefined) return '';
  if (typeof caption === 'string') return values[caption] ?? '';
  // In JavaScript, a format may give anything.
  const text: unknown = typeof caption === 'function' ? caption(values) : caption.format(values);
  return typeof text === 'string' || typeof text === 'number' ? String(text) : '';
}

/** The types of one definition, by name. */
export interface Schema {
  readonly name: string;
  readonly fields: readonly TypeFields[];
  readonly nodes: ReadonlyMap<string, ObjectType>;
  readonly arcs: ReadonlyMap<string, ObjectType>;
}

/** Like {@link typeOf}, but only for the types of one definition. */
export function typeIn({ nodes, arcs }: Schema, snip: Snip): ObjectType | undefined {
  const type = typeOf(snip);
  return type && (type.role === 'node' ? nodes : arcs).get(type.name) === type ? type : undefined;
}

/** The type that has a name. It is an error if there is none. */
export function typeNamed(schema: Schema, role: 'node' | 'arc', name: string): ObjectType {
  const types = role === 'node' ? schema.nodes : schema.arcs;
  const type = types.get(name);
  if (type) return type;
  throw new TypeError(
    `"${name}" is not among the types of ${role}: ${[...types.keys()].join(', ')}.`,
  );
}
