import { OVERHANG, type Shown } from '../pasteboard/board-index.js';
import type { Pasteboard } from '../pasteboard/pasteboard.js';
import { byDepth } from '../pasteboard/placement.js';
import { inflate, intersects, union, type Rect } from '../snips/geometry.js';
import type { Snip, SnipPlace } from '../snips/snip.js';
import type { Preview } from '../tools/tool.js';

/** How one canvas's picture differs from its pasteboard: by a drag, and by what is live. */
export class BoardStaging {
  /** The snip whose text lies in a field. */
  edited: Snip | null = null;
  /** The snips that elements stand in for. */
  live: ReadonlySet<Snip> = new Set();
  readonly #board: Pasteboard;
  #preview: Preview | null = null;
  /** Where the preview shows snips, or `null` for those that it hides. */
  #places = new Map<Snip, SnipPlace | null>();
  #area: Rect | null = null;

  constructor(board: Pasteboard) {
    this.#board = board;
  }

  get preview(): Preview | null {
    return this.#preview;
  }

  /** Shows another preview. Returns the areas whose look has changed. */
  show(preview: Preview | null): Rect[] {
    const [before, areaBefore] = [this.#places, this.#area];
    const { shows = [], hides = [] } = preview ?? {};
    const places = new Map<Snip, SnipPlace | null>(hides.map((snip) => [snip, null]));
    for (const { snip, place } of shows) places.set(snip, place);
    [this.#preview, this.#places, this.#area] = [
      preview,
      places,
      union(shows.map(({ place }) => place)),
    ];
    const switched = [...before.keys(), ...places.keys()].filter(
      (snip) => before.has(snip) !== places.has(snip) && snip.owner === this.#board,
    );
    const homes = union(switched.map((snip) => this.#board.getBounds(snip)));
    return [areaBefore, this.#area, homes].filter((area) => area !== null);
  }

  /** Where a snip of the pasteboard is shown. */
  placeOf(snip: Snip): SnipPlace {
    return this.#places.get(snip) ?? this.#board.content.index.get(snip).place;
  }

  /** What is to be seen in an area, from back to front. */
  list(area: Rect): Shown[] {
    const { index } = this.#board.content;
    let shown: Shown[] = index.search(area);
    if (this.#places.size === 0) return shown;
    shown = shown.filter(({ snip }) => !this.#places.has(snip));
    const reach = inflate(area, OVERHANG);
    for (const [snip, place] of this.#places) {
      const z = snip.owner === this.#board ? index.get(snip).z : Number.MAX_VALUE;
      if (place && intersects(reach, place)) shown.push({ snip, place, z });
    }
    return shown.sort((a, b) => (a.z === Number.MAX_VALUE && a.z === b.z ? 0 : byDepth(a, b)));
  }

  /** What is to be painted in an area, and how. */
  listPainted(area: Rect): Shown[] {
    const { highlighted } = this.#board.content;
    const shown = this.list(area);
    if (highlighted.size + this.live.size === 0 && !this.edited) return shown;
    return shown.flatMap((each) => {
      const { snip, place, z } = each;
      if (this.live.has(snip)) return [];
      const [isHighlighted, isTextHidden] = [highlighted.has(snip), snip === this.edited];
      return isHighlighted || isTextHidden
        ? { snip, z, place: { ...place, isHighlighted, isTextHidden } }
        : each;
    });
  }
}
