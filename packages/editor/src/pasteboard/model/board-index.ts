import RBush, { type BBox } from 'rbush';
import { union, type Rect } from '../../painting/geometry.js';
import { extentOf, type Posed } from '../../painting/pose.js';
import { sizeOfData } from '../../snips/data-size.js';
import { OVERHANG, type Shown } from '../../snips/paint-snips.js';
import { isFramed, LOCATE_FRAMED, type Placeable } from '../../snips/placing.js';
import type { PlacedSnip, Snip, SnipPlace } from '../../snips/snip.js';
import { Membership } from './membership.js';
import type { Replacement } from './pasteboard-change.js';
import { byDepth, type Placement } from './placement.js';

const NOWHERE: Posed = { x: 0, y: 0, width: 0, height: 0 };

/** What the index keeps of a snip. Its box changes only while it is out of the tree. */
export class Entry implements Shown {
  readonly snip: Snip;
  placement: Placement;
  place: SnipPlace;
  z: number;
  // If these began as 0, the first fraction would make V8 convert every entry, in one long task.
  minX!: number;
  minY!: number;
  maxX!: number;
  maxY!: number;

  constructor(placement: Placement) {
    this.snip = placement.snip;
    this.placement = this.place = placement;
    this.z = placement.z;
  }

  show(place: SnipPlace): void {
    this.place = place;
    const { x, y, width, height } = extentOf(place);
    this.minX = x;
    this.minY = y;
    this.maxX = x + width;
    this.maxY = y + height;
  }
}

/** A pasteboard's snips by id, by place and by depth. An edit costs what it touches. */
export class BoardIndex {
  /** From back to front. */
  ordered: Entry[] = [];
  /** Roughly how many characters the snips' own data is saved in. */
  dataSize = 0;
  /** The snips in each group, by its name, and in each container, by its id. */
  readonly groups = new Membership<Snip>();
  readonly contents = new Membership<Snip>();
  readonly #byId = new Map<string, Entry>();
  readonly #dependents = new Membership<Entry>();
  readonly #tree = new RBush<Entry>(16);

  /** An index of placements that are known to be sound. This is far quicker than applying them. */
  static of(placements: readonly Placement[]): BoardIndex {
    const index = new BoardIndex();
    const entries = (index.ordered = placements
      .map((placement) => new Entry(placement))
      .sort(byDepth));
    for (const entry of entries) {
      index.#remember(entry);
      if (entry.placement.traits) index.#enrol(entry.placement, 'add');
      index.dataSize += sizeOfData(entry.placement.data);
      if (entry.snip.anchors.length === 0) entry.show(index.#placeAt(entry, entry.placement));
    }
    for (const entry of entries)
      if (entry.snip.anchors.length > 0) entry.show(index.locate(entry.snip));
    index.#tree.load(entries);
    return index;
  }

  /** The rectangle around all snips. */
  get bounds(): Rect | null {
    const { minX, minY, maxX, maxY } = this.#tree.toJSON() as BBox;
    return this.ordered.length === 0
      ? null
      : { x: minX, y: minY, width: maxX - minX, height: maxY - minY };
  }

  find(id: string): Entry | undefined {
    return this.#byId.get(id);
  }

  /** The entry of a snip that must be here. */
  get(snip: Snip): Entry {
    const entry = this.#byId.get(snip.id);
    if (entry?.snip !== snip) throw new Error('That snip is not on this pasteboard.');
    return entry;
  }

  /** The snips that hang on one. */
  dependentsOf(snip: Snip): Iterable<Entry> {
    return this.#dependents.of(snip.id);
  }

  /** How many snips lie behind one. */
  rankOf(entry: Pick<Shown, 'snip' | 'z'>): number {
    let [low, high] = [0, this.ordered.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (byDepth(this.ordered[middle] as Entry, entry) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The snips whose bounds touch a rectangle with a margin, from back to front. */
  search({ x, y, width, height }: Rect, margin: number = OVERHANG): Entry[] {
    const box = {
      minX: x - margin,
      minY: y - margin,
      maxX: x + width + margin,
      maxY: y + height + margin,
    };
    const found = this.#tree.search(box);
    if (found.length < this.ordered.length / 16) return found.sort(byDepth);
    return this.ordered.filter(
      ({ minX, minY, maxX, maxY }) =>
        minX <= box.maxX && minY <= box.maxY && maxX >= box.minX && maxY >= box.minY,
    );
  }

  /** Where a snip that hangs on others or has a frame is, if it or some of them were elsewhere. */
  locate(snip: Snip, elsewhere?: ReadonlyMap<Snip, Posed>): SnipPlace {
    const anchors = snip.anchors.map((id): PlacedSnip => {
      const anchor = this.#byId.get(id) as Entry;
      const moved = isFramed(anchor.snip) ? undefined : elsewhere?.get(anchor.snip);
      return { snip: anchor.snip, bounds: moved ? posedAs(anchor.placement, moved) : anchor.place };
    });
    const placement = this.#byId.get(snip.id)?.placement;
    const moved = elsewhere?.get(snip);
    const frame = (moved ? posedAs(placement, moved) : placement) ?? NOWHERE;
    const { x, y, width, height } =
      (snip as Placeable)[LOCATE_FRAMED]?.(anchors, frame) ?? snip.locate(anchors);
    // The frame's turn has gone into the snip's points, and must not be painted again.
    const opacity = frame.traits?.opacity;
    const traits = opacity === undefined ? undefined : { opacity };
    return { x, y, width, height, anchors, frame, traits };
  }

  /** Follows a change. Returns the area whose look has changed. */
  apply(replacements: readonly Replacement[]): Rect | null {
    const gone = new Set<Entry>();
    const places = new Map<Entry, Rect>();
    const reordered = new Map<Entry, number>();
    for (const { before, after } of replacements) {
      const entry = before ? this.get(before.snip) : new Entry(after);
      if (before?.data !== after?.data)
        this.dataSize +=
          (after ? sizeOfData(after.data) : 0) - (before ? sizeOfData(before.data) : 0);
      if (before?.traits !== after?.traits) {
        if (before) this.#enrol(before, 'delete');
        if (after) this.#enrol(after, 'add');
      }
      if (!after) gone.add(entry);
      else {
        entry.placement = after;
        places.set(entry, after);
        if (before?.z !== after.z) reordered.set(entry, after.z);
      }
    }
    const fresh = new Set(
      [...places.keys()].filter((entry) => this.#byId.get(entry.snip.id) !== entry),
    );
    for (const entry of gone) this.#forget(entry);
    for (const entry of fresh) this.#remember(entry);
    this.#reorder(gone, reordered, fresh);
    return this.show(places, gone, fresh);
  }

  /** Shows snips at new places, with those that hang on them. Returns the area that has changed. */
  show(
    places: ReadonlyMap<Entry, Rect>,
    gone: ReadonlySet<Entry> = new Set(),
    fresh: ReadonlySet<Entry> = new Set(),
  ): Rect | null {
    const moved = new Set(places.keys());
    for (const { snip } of places.keys())
      for (const entry of this.dependentsOf(snip)) moved.add(entry);
    const stale = [...gone, ...moved].filter((entry) => !fresh.has(entry));
    const before = union(stale.map(({ place }) => extentOf(place)));
    const isBulk = this.#isBulk(stale.length);
    if (isBulk) this.#tree.clear();
    else for (const entry of stale) this.#tree.remove(entry);
    for (const [entry, rect] of places)
      if (entry.snip.anchors.length === 0) entry.show(this.#placeAt(entry, rect));
    for (const entry of moved)
      if (entry.snip.anchors.length > 0) entry.show(this.locate(entry.snip));
    this.#tree.load(isBulk ? this.ordered : [...moved]);
    return union([
      ...(before ? [before] : []),
      ...Array.from(moved, ({ place }) => extentOf(place)),
    ]);
  }

  #placeAt({ snip, placement }: Entry, rect: Rect): SnipPlace {
    return isFramed(snip) ? this.locate(snip) : posedAs(placement, rect);
  }

  #isBulk(count: number): boolean {
    return count > 64 + this.ordered.length / 8;
  }

  #reorder(
    gone: ReadonlySet<Entry>,
    depths: ReadonlyMap<Entry, number>,
    fresh: ReadonlySet<Entry>,
  ): void {
    if (gone.size + depths.size > 64) {
      for (const [entry, z] of depths) entry.z = z;
      this.ordered = [...this.ordered.filter((entry) => !gone.has(entry)), ...fresh].sort(byDepth);
      return;
    }
    for (const entry of [...gone, ...depths.keys()]) {
      if (!fresh.has(entry)) this.ordered.splice(this.rankOf(entry), 1);
    }
    for (const [entry, z] of depths) {
      entry.z = z;
      this.ordered.splice(this.rankOf(entry), 0, entry);
    }
  }

  #remember(entry: Entry): void {
    this.#byId.set(entry.snip.id, entry);
    for (const id of entry.snip.anchors) this.#dependents.add(id, entry);
  }

  #forget(entry: Entry): void {
    this.#byId.delete(entry.snip.id);
    for (const id of entry.snip.anchors) this.#dependents.delete(id, entry);
  }

  #enrol({ snip, traits }: Placement, action: 'add' | 'delete'): void {
    for (const name of traits?.groups ?? []) this.groups[action](name, snip);
    if (traits?.container) this.contents[action](traits.container, snip);
  }
}

/** A rectangle with the pose of a placement, unless it says which it has. */
export function posedAs<Place extends Posed>(placement: Posed | undefined, rect: Place): Place {
  return !placement?.traits || 'traits' in rect ? rect : { ...rect, traits: placement.traits };
}
