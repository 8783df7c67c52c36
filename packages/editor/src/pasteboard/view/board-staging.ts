import { intersects, union, type Rect } from '../../painting/geometry.js';
import { extentOf } from '../../painting/pose.js';
import type { Shown } from '../../snips/paint-snips.js';
import type { Snip, SnipPlace } from '../../snips/snip.js';
import { posedAs } from '../model/board-index.js';
import type { Pasteboard } from '../model/pasteboard.js';
import type { Preview } from '../model/tools/tool.js';

/** How one canvas's picture differs from its pasteboard: by a drag, and by what is live. */
export class BoardStaging {
  /** The snip whose text lies in a field. */
  edited: Snip | null = null;
  /** The property that holds that text. */
  textKey = '';
  /** The snips that elements stand in for. */
  live: ReadonlySet<Snip> = new Set();
  readonly #board: Pasteboard;
  #preview: Preview | null = null;
  /** Where the preview shows snips, or `null` for those that it hides. */
  #places = new Map<Snip, SnipPlace | null>();
  #lifted: readonly Shown[] = [];

  constructor(board: Pasteboard) {
    this.#board = board;
  }

  get preview(): Preview | null {
    return this.#preview;
  }

  /** What the preview shows, from back to front. It lies over the other snips until it is put down. */
  get lifted(): readonly Shown[] {
    return this.#lifted;
  }

  /** Shows another preview. Returns the area of the snips that have been lifted or put down. */
  show(preview: Preview | null): Rect | null {
    const board = this.#board;
    const before = this.#places;
    const { shows = [], hides = [] } = preview ?? {};
    const places = new Map<Snip, SnipPlace | null>(hides.map((snip) => [snip, null]));
    [this.#preview, this.#places] = [preview, places];
    this.#lifted = shows
      .map(({ snip, place }) => {
        const entry = snip.owner === board ? board.content.index.get(snip) : undefined;
        return { snip, place: posedAs(entry?.place, place), z: entry?.z ?? Number.MAX_VALUE };
      })
      .sort((a, b) => a.z - b.z);
    for (const { snip, place } of this.#lifted) places.set(snip, place);
    const switched = [...before.keys(), ...places.keys()].filter(
      (snip) => before.has(snip) !== places.has(snip) && snip.owner === board,
    );
    return union(switched.map((snip) => board.content.extentOf(snip)));
  }

  /** Where a snip of the pasteboard is shown. */
  placeOf(snip: Snip): SnipPlace {
    return this.#places.get(snip) ?? this.#board.content.index.get(snip).place;
  }

  /** What is to be seen in an area, from back to front. */
  list(area: Rect): Shown[] {
    return [
      ...this.#listResting(area),
      ...this.#lifted.filter(({ place }) => intersects(area, extentOf(place))),
    ];
  }

  /** What the scene is to paint in an area, and how. */
  listPainted(area: Rect): Shown[] {
    const { highlighted } = this.#board.content;
    const shown = this.#listResting(area);
    if (highlighted.size + this.live.size === 0 && !this.edited) return shown;
    return shown.flatMap((each) => {
      const { snip, place, z } = each;
      if (this.live.has(snip)) return [];
      const [isHighlighted, isTextHidden] = [highlighted.has(snip), snip === this.edited];
      return isHighlighted || isTextHidden
        ? { snip, z, place: { ...place, isHighlighted, isTextHidden, textKey: this.textKey } }
        : each;
    });
  }

  #listResting(area: Rect): Shown[] {
    const shown = this.#board.content.index.search(area);
    return this.#places.size === 0 ? shown : shown.filter(({ snip }) => !this.#places.has(snip));
  }
}
