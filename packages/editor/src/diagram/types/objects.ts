import type { Json } from 'mortise/core';
import type { Containers } from '../../pasteboard/arranging/containers.js';
import type { Pasteboard } from '../../pasteboard/model/pasteboard.js';
import type { Snip, SnipData } from '../../snips/snip.js';
import { fits, readValue, type Values } from './attributes.js';
import type { DiagramArc, DiagramNode, DiagramObject } from './model-types.js';
import { arcsAt, endsOf, isWhole, nameOf } from './graph-queries.js';
import { keyOf, typeNamed, type ObjectType } from './object-type.js';
import type { Entry, Register } from './register.js';

const objects = /* @__PURE__ */ new WeakMap<Entry, DiagramObject>();

/** The model's one object for an entry. */
export function objectOf(register: Register, entry: Entry): DiagramObject {
  let object = objects.get(entry);
  if (!object) {
    object = new (entry.type.role === 'node' ? Node : Arc)(register, entry);
    objects.set(entry, object);
  }
  return object;
}

/** The objects of some entries, each once, of one type or of all. */
export function objectsOf<Found extends DiagramObject>(
  register: Register,
  entries: readonly (Entry | undefined)[],
  { role, type }: { readonly role: 'node' | 'arc'; readonly type: string | undefined },
): Found[] {
  const wanted = type === undefined ? undefined : typeNamed(register.schema, role, type);
  return [...new Set(entries)].flatMap((entry) =>
    entry?.type.role === role &&
    (wanted ?? entry.type) === entry.type &&
    (role === 'node' || isWhole(register, entry))
      ? (objectOf(register, entry) as Found)
      : [],
  );
}

/** The values that a program gives, as an image's data. It throws unless the type has all of them. */
export function toData({ name: type, attributes }: ObjectType, values: object): SnipData {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  const entries = given.map(([name, value]): [string, Json] => {
    const attribute = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
    if (!attribute) throw new TypeError(`The type ${type} has no attribute "${name}".`);
    if (!fits(attribute, value))
      throw new TypeError(`In the type ${type}, ${name} cannot be ${JSON.stringify(value)}.`);
    return [keyOf(name), readValue(attribute, value)];
  });
  return Object.fromEntries(entries);
}

function ownerOf(image: Snip): Pasteboard & Containers {
  return image.owner as Pasteboard & Containers;
}

class Shown implements DiagramObject {
  readonly id: string;
  readonly type: string;
  protected readonly register: Register;
  protected readonly entry: Entry;

  constructor(register: Register, entry: Entry) {
    this.id = entry.id;
    this.type = entry.type.name;
    this.register = register;
    this.entry = entry;
  }

  get attributes(): Values {
    return this.entry.type.read(this.entry.sample.data);
  }

  get images(): Snip[] {
    return [...this.entry.images];
  }

  update(changes: object): boolean {
    const { type, sample, images } = this.entry;
    const data = toData(type, changes);
    return images.size > 0 && sample.update(data);
  }

  delete(): boolean {
    const { images } = this.entry;
    if (images.size === 0) return false;
    return this.register.top.editSequence(() => {
      // The loop skips an image that has gone already, in the sub-diagram of another.
      for (const image of images) {
        const board = ownerOf(image);
        if (!board.delete([...images].filter(({ owner }) => owner === board))) return false;
      }
      return true;
    });
  }

  describe(): string {
    return nameOf(this.register, this.entry);
  }
}

class Node extends Shown implements DiagramNode {
  get container(): DiagramNode | null {
    return this.#nodes((image) => [ownerOf(image).getContainer(image)])[0] ?? null;
  }

  getOutgoing<Found extends DiagramArc>(type?: string): Found[] {
    return objectsOf(this.register, arcsAt(this.register, this.entry, 'from'), {
      role: 'arc',
      type,
    });
  }

  getIncoming<Found extends DiagramArc>(type?: string): Found[] {
    return objectsOf(this.register, arcsAt(this.register, this.entry, 'to'), { role: 'arc', type });
  }

  getNeighbors<Found extends DiagramNode>(type?: string): Found[] {
    const { register, entry } = this;
    const across = (near: 'from' | 'to', far: 'from' | 'to'): (Entry | undefined)[] =>
      arcsAt(register, entry, near)
        .filter((arc) => isWhole(register, arc))
        .map((arc) => endsOf(register, arc.sample)[far]);
    const others = [...across('from', 'to'), ...across('to', 'from')];
    return objectsOf(register, others, { role: 'node', type });
  }

  getContents<Found extends DiagramNode>(type?: string): Found[] {
    return this.#nodes((image) => ownerOf(image).getContents(image), type);
  }

  #nodes<Found extends DiagramNode>(
    list: (image: Snip) => (Snip | null)[],
    type?: string,
  ): Found[] {
    const entries = this.images.flatMap(list).map((snip) => this.register.find(snip));
    return objectsOf(this.register, entries, { role: 'node', type });
  }
}

class Arc extends Shown implements DiagramArc {
  /** A deleted arc still knows where it led. */
  readonly #ends: Partial<Record<'from' | 'to', Entry>> = endsOf(this.register, this.entry.sample);

  get from(): DiagramNode {
    return this.#end('from');
  }

  get to(): DiagramNode {
    return this.#end('to');
  }

  #end(end: 'from' | 'to'): DiagramNode {
    const entry = (this.#ends[end] =
      endsOf(this.register, this.entry.sample)[end] ?? this.#ends[end]);
    if (!entry) throw new Error(`${this.describe()} has a loose end.`);
    return objectOf(this.register, entry) as DiagramNode;
  }
}
