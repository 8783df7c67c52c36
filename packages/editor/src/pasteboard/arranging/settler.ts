import RBush, { type BBox } from 'rbush';
import { centerOf, encloses, union, type Rect } from '../../painting/geometry.js';
import { extentOf, toUpright } from '../../painting/pose.js';
import type { Snip } from '../../snips/snip.js';
import { isMoved, isResized } from '../model/board-edits.js';
import type { BoardIndex } from '../model/board-index.js';
import type { Pasteboard } from '../model/pasteboard.js';
import type { Placement } from '../model/placement.js';
import type { DraftChange } from './draft-change.js';

/** What a pasteboard says of containers. */
export interface Holder {
  readonly board: Pasteboard;
  isContainer(snip: Snip): boolean;
  canContain(container: Snip, snip: Snip): boolean;
}

/** How many containers are followed outwards. A file may have thousands in one line or circle. */
const MOST_FOLLOWED = 32;

/** The greatest depth of any snip that lies behind a depth. */
function depthBehind({ ordered }: BoardIndex, z: number): number | undefined {
  let [low, high] = [0, ordered.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ordered[middle]?.z ?? z) < z) low = middle + 1;
    else high = middle;
  }
  return ordered[low - 1]?.z;
}

function boxOf({ x, y, width, height }: Rect): BBox {
  return { minX: x, minY: y, maxX: x + width, maxY: y + height };
}

/** Decides which container each snip is in once an edit has been made. */
export class Settler {
  readonly #holder: Holder;
  readonly #draft: DraftChange;
  readonly #index: BoardIndex;
  readonly #tree = new RBush<BBox & { readonly id: string; readonly extent: Rect }>();
  /** The groups that come with the edit, which the index does not know yet. */
  readonly #newGroups = new Map<string, Snip[]>();
  /** The groups that have been found to have containers in them. */
  readonly #mixedGroups = new Set<string>();
  /** The containers that come with contents. */
  readonly #filled = new Set<string | undefined>();
  readonly #settled = new Set<Snip>();

  constructor(holder: Holder, draft: DraftChange, containers: Iterable<Snip>) {
    this.#holder = holder;
    this.#draft = draft;
    this.#index = holder.board.content.rawIndex;
    const places = [...containers].flatMap(({ id }) => draft.find(id) ?? []);
    const extents = places.map((place) => ({ id: place.snip.id, extent: extentOf(place) }));
    this.#tree.load(extents.map((each) => ({ ...boxOf(each.extent), ...each })));
    for (const { before, after } of draft.replacements) {
      if (before) continue;
      this.#filled.add(after.traits?.container);
      for (const name of after.traits?.groups ?? [])
        if (!this.#newGroups.get(name)?.push(after.snip)) this.#newGroups.set(name, [after.snip]);
    }
  }

  settle(replaced: Placement | null, after: Placement): void {
    const { snip, traits } = after;
    if (snip.anchors.length > 0) return;
    const before = replaced ?? this.#index.find(snip.id)?.placement;
    const container = this.#draft.find(traits?.container);
    const isStirred = !before || isMoved(before, after) || isResized(before, after);
    // What comes in a container, moves with it or is put in it by name stays there.
    const isKept =
      before?.traits?.container !== traits?.container
        ? container !== undefined || before !== undefined
        : container !== undefined && this.#draft.touches(container.snip);
    if (isStirred && !isKept) this.#place(snip);
    else this.#sinkBelow(snip);
    const isTaking = before ? isResized(before, after) : !this.#filled.has(snip.id);
    if (isTaking && this.#holder.isContainer(snip)) this.#takeIn(after);
  }

  /** A container that is new, or has a new size, gains what it encloses and loses what it has left. */
  #takeIn(container: Placement): void {
    const extent = extentOf(container);
    for (const snip of this.#index.contents.of(container.snip.id))
      if (!this.#draft.touches(snip)) this.#place(snip);
    for (const { snip, place } of this.#index.search(extent, 0)) {
      const isFree = snip.anchors.length === 0 && !this.#draft.touches(snip);
      if (isFree && encloses(extent, extentOf(place))) this.#place(snip);
    }
  }

  /** Puts a snip, with its group, in the smallest container that it lies on. */
  #place(snip: Snip): void {
    if (this.#settled.has(snip)) return;
    const unit = this.#unitOf(snip).flatMap(({ id }) => this.#draft.find(id) ?? []);
    const rect = union(unit.map(extentOf));
    if (!rect) return;
    const hasContainer = unit.some(({ snip: each }) => this.#holder.isContainer(each));
    const container = this.#tree
      .search(boxOf(rect))
      // Nothing lies in what it covers, so a heap of frames of one size does not become a chain.
      .filter(({ extent }) => !encloses(rect, extent) && (!hasContainer || encloses(extent, rect)))
      .map(({ id }) => this.#draft.find(id) as Placement)
      .filter((each) => hasContainer || encloses(each, toUpright(centerOf(rect), each)))
      .sort((a, b) => a.width * a.height - b.width * b.height)
      .find((each) => this.#holds(each, unit));
    for (const { snip: each, traits } of unit) {
      this.#settled.add(each);
      if (traits?.container !== container?.snip.id)
        this.#draft.revise(each, { traits: { container: container?.snip.id } });
      this.#sinkBelow(each);
    }
  }

  /** A group is never torn apart, unless it has containers in it. */
  #unitOf(snip: Snip): Snip[] {
    for (const name of this.#draft.find(snip.id)?.traits?.groups ?? []) {
      if (this.#mixedGroups.has(name)) continue;
      const members = [...this.#index.groups.of(name), ...(this.#newGroups.get(name) ?? [])];
      if (members.some((each) => this.#holder.isContainer(each))) this.#mixedGroups.add(name);
      else return members.filter(({ anchors }) => anchors.length === 0);
    }
    return [snip];
  }

  #holds(container: Placement, unit: readonly Placement[]): boolean {
    const around = this.#lineOf(container);
    return unit.every(
      ({ snip }) => !around.includes(snip) && this.#holder.canContain(container.snip, snip),
    );
  }

  /** A snip and the containers around it, from the inside. */
  #lineOf(start: Placement | undefined): Snip[] {
    const line = new Set<Snip>();
    for (let at = start; at && !line.has(at.snip); at = this.#draft.find(at.traits?.container))
      if (line.add(at.snip).size > MOST_FOLLOWED) break;
    return [...line];
  }

  /** Containers lie behind their contents and those snips' edges, which a fill would hide. */
  #sinkBelow(snip: Snip): void {
    const own = this.#draft.find(snip.id);
    if (!own?.traits?.container) return;
    let limit = own.z;
    for (const edge of this.#index.dependentsOf(snip)) limit = Math.min(limit, edge.z);
    for (const container of this.#lineOf(own).slice(1)) {
      let { z } = this.#draft.find(container.id) as Placement;
      if (z >= limit) {
        const behind = depthBehind(this.#index, limit) ?? limit - 2;
        this.#draft.revise(container, { z: (z = (behind + limit) / 2) });
      }
      limit = z;
    }
  }
}
