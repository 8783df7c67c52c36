import type { Rect } from '../../painting/geometry.js';
import { OWNERSHIP } from '../../snips/ownership.js';
import { inheritForeignKeys } from '../../snips/snip-json.js';
import { mergeChanges, Snip, type SnipData } from '../../snips/snip.js';
import type { BoardIndex, Entry } from './board-index.js';
import { refitted } from './label-growth.js';
import type { Replacement } from './pasteboard-change.js';
import { byDepth, placed, type Placement } from './placement.js';
import { isSameTraits, type Traits } from './traits.js';

/** A snip with where it is to go. It lies at the origin, in its own size, unless told otherwise. */
export interface Insertion extends Partial<Rect> {
  readonly snip: Snip;
  /** @internal */
  readonly traits?: Traits;
}

/** Where snips go in the order: to an end, past the next that they overlap, or just above one. */
export type Depth = 'front' | 'back' | 'forward' | 'backward' | { readonly above: Snip };

/** What puts snips in front of all others, in their order. */
export function inserting(index: BoardIndex, insertions: readonly Insertion[]): Replacement[] {
  const top = Math.floor(index.ordered.at(-1)?.z ?? 0);
  return insertions.map(({ snip, x = 0, y = 0, width, height, traits }, count) => {
    if (!((snip as unknown) instanceof Snip)) throw new TypeError('Only a snip can be inserted.');
    const own = width === undefined || height === undefined ? snip.measure() : { width, height };
    const size = snip.fit({ width: width ?? own.width, height: height ?? own.height });
    return {
      before: null,
      after: placed(snip, snip.data, {
        x,
        y,
        width: size.width,
        height: size.height,
        z: top + 1 + count,
        traits,
      }),
    };
  });
}

/** What takes snips out, with those that hang on them. */
export function deleting(index: BoardIndex, snips: Iterable<Snip>): Replacement[] {
  const entries = new Set<Entry>();
  for (const snip of snips) {
    entries.add(index.get(snip));
    for (const dependent of index.dependentsOf(snip)) entries.add(dependent);
  }
  return Array.from(entries, ({ placement }) => ({ before: placement, after: null }));
}

/** What moves and resizes snips. Those that hang on others, or would not change, are left out. */
export function bounding(
  index: BoardIndex,
  changes: Iterable<readonly [Snip, Partial<Rect>]>,
): Replacement[] {
  return [...changes].flatMap(([snip, wanted]) => {
    const before = index.get(snip).placement;
    const { x = before.x, y = before.y, width = before.width, height = before.height } = wanted;
    const isResize = wanted.width !== undefined || wanted.height !== undefined;
    const size = isResize ? snip.fit({ width, height }) : before;
    const after = placed(snip, before.data, {
      x,
      y,
      width: size.width,
      height: size.height,
      z: before.z,
      traits: before.traits,
    });
    return isMoved(before, after) || isResized(before, after) ? { before, after } : [];
  });
}

/** What gives a snip other data, and the room that it then needs. */
export function updating(before: Placement, data: SnipData): Replacement {
  return { before, after: placed(before.snip, data, { ...refitted(before, data), z: before.z }) };
}

/** Some of a snip's data, rectangle and traits. A trait that is `undefined` is taken away. */
export interface Revision extends Partial<Rect> {
  readonly data?: SnipData;
  readonly traits?: Traits;
}

/** What changes the data, rectangles and traits of snips at once. Those that stay the same are left out. */
export function revising(
  index: BoardIndex,
  changes: Iterable<readonly [Snip, Revision]>,
): Replacement[] {
  return [...changes].flatMap(([snip, revision]) => {
    const before = index.get(snip).placement;
    const after = revised(before, revision);
    const isSame = before.data === after.data && before.traits === after.traits;
    return isSame && !isMoved(before, after) && !isResized(before, after) ? [] : { before, after };
  });
}

/** A placement with some things changed. */
export function revised(before: Placement, revision: Revision): Placement {
  const { snip } = before;
  const { x = before.x, y = before.y, width = before.width, height = before.height } = revision;
  const [, data = before.data] = mergeChanges([[snip, revision.data ?? {}]])[0] ?? [];
  const traits = revision.traits ? { ...before.traits, ...revision.traits } : before.traits;
  const wanted = { ...before, x, y, width, height, traits };
  const after = isResized(before, wanted)
    ? { ...wanted, ...snip[OWNERSHIP].supposing(data, () => snip.fit({ width, height })) }
    : data === before.data
      ? wanted
      : refitted(wanted, data);
  return placed(snip, data, {
    ...after,
    z: before.z,
    traits: isSameTraits(after.traits, before.traits) ? before.traits : after.traits,
  });
}

/**
 * What puts a new snip in the place of the one that has its id, as when an edge gets other anchors.
 * It takes over the depth, the traits, the foreign keys, the selection and all that hangs on the old one.
 */
export function swapping(index: BoardIndex, snip: Snip, revision: Revision = {}): Replacement[] {
  const before = index.find(snip.id)?.placement;
  if (!before) throw new Error(`There is no snip with the id "${snip.id}".`);
  inheritForeignKeys(snip, before.snip);
  const after = revised({ ...before, snip, data: snip.data }, revision);
  return [
    { before, after: null },
    { before: null, after },
  ];
}

/** What moves snips in the order, keeping their own. */
export function reordering(index: BoardIndex, snips: Iterable<Snip>, depth: Depth): Replacement[] {
  const { ordered } = index;
  const moving = new Set(Array.from(snips, (snip) => index.get(snip)).sort(byDepth));
  const gap = moving.size > 0 ? gapFor(index, moving, depth) : null;
  if (gap === null) return [];
  let [behind, ahead] = [gap - 1, gap];
  while (moving.has(ordered[behind] as Entry)) behind--;
  while (moving.has(ordered[ahead] as Entry)) ahead++;
  if (ahead - behind - 1 === moving.size) return [];

  const [below, above] = [ordered[behind]?.z, ordered[ahead]?.z];
  const low = below ?? (above ?? 0) - moving.size - 1;
  const step = above === undefined ? 1 : (above - low) / (moving.size + 1);
  // Halving a gap again and again uses up a number's digits, and then all are numbered afresh.
  const hasRoom = step > Math.max(1, Math.abs(low)) * 1e-12;
  const staying = (entries: Entry[]): Entry[] => entries.filter((entry) => !moving.has(entry));
  const entries = hasRoom
    ? [...moving]
    : [...staying(ordered.slice(0, gap)), ...moving, ...staying(ordered.slice(gap))];
  return entries.flatMap(({ placement: before }, count) => {
    const z = hasRoom ? low + step * (count + 1) : count + 1;
    return z === before.z ? [] : { before, after: { ...before, z } };
  });
}

/** How many snips are to lie behind the place that the moving ones go to. */
function gapFor(index: BoardIndex, moving: ReadonlySet<Entry>, depth: Depth): number | null {
  if (typeof depth === 'object') return index.rankOf(index.get(depth.above)) + 1;
  if (depth === 'front' || depth === 'back') return depth === 'front' ? index.ordered.length : 0;
  const entries = [...moving];
  const isForward = depth === 'forward';
  const edge = entries.at(isForward ? -1 : 0) as Entry;
  const isBeyond = (other: Entry): boolean =>
    !moving.has(other) && byDepth(other, edge) > 0 === isForward;
  const overlapped = entries
    .slice(0, 100)
    .flatMap(({ place }) => index.search(place, -0.5).filter(isBeyond))
    .sort(byDepth);
  const next =
    overlapped.at(isForward ? 0 : -1) ?? index.ordered[index.rankOf(edge) + (isForward ? 1 : -1)];
  return next ? index.rankOf(next) + (isForward ? 1 : 0) : null;
}

/** Whether two rectangles lie at different places. */
export function isMoved(before: Rect, after: Rect): boolean {
  return before.x !== after.x || before.y !== after.y;
}

/** Whether two rectangles differ in size. */
export function isResized(before: Rect, after: Rect): boolean {
  return before.width !== after.width || before.height !== after.height;
}

/** What changes some of the data of several snips. Those that have it already are left out. */
export function updatingAll(
  index: BoardIndex,
  changes: readonly (readonly [Snip, SnipData])[],
): Replacement[] {
  return mergeChanges(changes).map(([snip, data]) => updating(index.get(snip).placement, data));
}
