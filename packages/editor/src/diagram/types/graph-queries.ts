import type { Pasteboard } from '../../pasteboard/model/pasteboard.js';
import type { Snip } from '../../snips/snip.js';
import { shortened } from '../badges/names.js';
import type { EndRule, ObjectType } from './object-type.js';
import type { Entry, Register } from './register.js';

/** One end of an arc. */
export type End = 'from' | 'to';

/** The nodes that an arc joins, or is to join. */
export type Ends = Readonly<Record<End, Entry>>;

/** The nodes at the ends of an arc's image, which may be about to go in `board`. */
export function endsOf(
  register: Register,
  { anchors, owner }: Snip,
  board = owner as Pasteboard | null,
): Partial<Ends> {
  const [from, to] = (anchors.length === 2 ? anchors : []).map((id) =>
    register.find(board?.findSnip(id) ?? null),
  );
  return { from, to };
}

/** The arcs that have one of their ends at any image of a node. */
export function arcsAt(register: Register, node: Entry, end: End): Entry[] {
  const arcs = new Set<Entry>();
  for (const image of node.images) {
    for (const snip of (image.owner as Pasteboard).getDependents(image)) {
      const arc = register.find(snip);
      if (arc && endsOf(register, snip)[end] === node) arcs.add(arc);
    }
  }
  return [...arcs];
}

/** Whether a pair is about these ends. */
export function matches(pair: EndRule, { from, to }: Partial<Ends>): boolean {
  return pair.from.includes(from?.type.name ?? '') && pair.to.includes(to?.type.name ?? '');
}

/** Whether an arc joins two nodes of the types that the model promises. */
export function isWhole(register: Register, { type, sample }: Entry): boolean {
  const ends = endsOf(register, sample);
  return type.pairs.some((pair) => matches(pair, ends));
}

/** The arcs of a type that count against one of its pairs, at one end. */
export function countedAt(
  register: Register,
  node: Entry,
  { type, pair, end }: { readonly type: ObjectType; readonly pair: EndRule; readonly end: End },
): Entry[] {
  return arcsAt(register, node, end).filter(
    (arc) => arc.type === type && matches(pair, endsOf(register, arc.sample)),
  );
}

/** What a message calls an object. */
export function nameOf(register: Register, { type, sample }: Entry): string {
  const { translate } = register.top.app;
  const label = translate(type.label);
  const quoted = titleOf({ type, sample });
  if (quoted !== '') return translate`${label} “${quoted}”`;
  const ends = type.role === 'arc' ? endsOf(register, sample) : {};
  const [from, to] = [ends.from, ends.to].map(
    (end) => end && (titleOf(end) || translate(end.type.label)),
  );
  return from && to ? translate`${label} from ${from} to ${to}` : label;
}

/** The text that an object's label stands for says less than the label, and so names it better. */
function titleOf({ type, sample: { data } }: Pick<Entry, 'type' | 'sample'>): string {
  const edited = type.findEdited('label');
  return shortened((edited === null ? data.label : type.read(data)[edited]) as string);
}
