import { phrase } from 'mortise/core';
import {
  around,
  centerOf,
  encloses,
  inflate,
  middleOf,
  union,
  type Point,
  type Rect,
  type Size,
} from '../../painting/geometry.js';
import { measureLabel, paintLabel, type TextPlace } from '../../painting/labels.js';
import type { Painter } from '../../painting/painter.js';
import {
  checkChoice,
  checkLook,
  checkRange,
  USUAL_LINE,
  type LineLook,
} from '../../snips/data-checks.js';
import type { ExtendedData, PlainData, SnipData } from '../../snips/data-types.js';
import { MOST_EXTENT } from '../../snips/limits.js';
import { LOCATE_FRAMED } from '../../snips/placing.js';
import { Snip, type PlacedSnip, type SnipOptions, type SnipPlace } from '../../snips/snip.js';
import { Pasteboard } from '../model/pasteboard.js';
import {
  arrowheadOf,
  bendThrough,
  distanceTo,
  headLength,
  labelAt,
  labelOver,
  routeBetween,
} from './routes.js';

/** The data of an {@link EdgeSnip}. */
export type EdgeData = LineLook & {
  readonly label: string;
  readonly arrowheads: 'end' | 'both' | 'none';
  /** How far its middle lies to the left of the straight line, or how much larger its loop is. */
  readonly bend: number;
};

/** Where an edge gives the text that it shows, out of the way of its subclasses' names. */
export const CAPTION: unique symbol = Symbol('caption');

/** A label wraps at this width. */
export const LABEL_WIDTH = 160;

/**
 * An arrow from one snip to another, or to itself. Its two anchors are those snips' ids. `Own` is
 * the data that a subclass adds.
 */
export class EdgeSnip<Own extends PlainData<Own> = object> extends Snip<
  ExtendedData<EdgeData, Own>
> {
  static override readonly kind: string = 'mortise:edge';
  static override readonly defaults: SnipData = {
    label: '',
    arrowheads: 'end',
    bend: 0,
    ...USUAL_LINE,
  };

  static override check(given: object): void {
    const data = given as SnipData;
    super.check(data);
    checkChoice(data, 'arrowheads', ['end', 'both', 'none']);
    checkRange(data, 'bend', -MOST_EXTENT, MOST_EXTENT);
    checkLook(data);
  }

  constructor(
    options: Partial<ExtendedData<EdgeData, Own>> &
      SnipOptions & { readonly anchors: readonly string[] },
  ) {
    super(options);
    if (this.anchors.length !== 2 && !(LOCATE_FRAMED in new.target.prototype))
      throw new TypeError('An edge needs two anchors: the ids of its ends.');
  }

  /** The snip that it starts at, while it is on a pasteboard. */
  get from(): Snip | null {
    return this.#end(0);
  }

  /** The snip that it points to, while it is on a pasteboard. */
  get to(): Snip | null {
    return this.#end(1);
  }

  /** @internal */
  get [CAPTION](): string {
    return this.data.label;
  }

  override get textKey(): string {
    return 'label';
  }

  override get resizing(): 'none' {
    return 'none';
  }

  measure(): Size {
    const { width, height } = measureLabel(
      this[CAPTION],
      { size: this.data.fontSize },
      LABEL_WIDTH,
    );
    return { width: width + 8, height: height + 2 };
  }

  override locate(anchors: readonly PlacedSnip[]): Rect {
    const route = this.#route(anchors);
    const reach = this.#headLength / 2;
    return union([
      ...route.map((point) => inflate(point, reach)),
      this.#labelOn(route, anchors),
    ]) as Rect;
  }

  override locateText(place: SnipPlace): TextPlace {
    const rect = around(centerOf(this.#labelOn(this.#route(place.anchors), place.anchors)), {
      width: LABEL_WIDTH,
      height: 0,
    });
    return { ...rect, size: this.data.fontSize, color: this.data.stroke };
  }

  override reshape(
    point: Point,
    { anchors = [] }: SnipPlace,
    slack: number,
  ): Partial<ExtendedData<EdgeData, Own>> & Partial<SnipData> {
    const bend = Math.round(bendThrough(anchors[0] as PlacedSnip, anchors[1] as PlacedSnip, point));
    return { bend: Math.abs(bend) <= 1.5 * slack ? 0 : bend } as ReturnType<this['reshape']>;
  }

  override contains(point: Point, place: SnipPlace, slack = 0): boolean {
    const route = this.#route(place.anchors);
    return (
      distanceTo(route, point) <= slack + this.data.strokeWidth / 2 ||
      encloses(this.#labelOn(route, place.anchors), point)
    );
  }

  paint(painter: Painter, place: SnipPlace): void {
    const { arrowheads, isDashed, fontSize: size } = this.data;
    const label = this[CAPTION];
    const stroke = place.isHighlighted ? 'accent' : this.data.stroke;
    const strokeWidth = this.data.strokeWidth + (place.isHighlighted ? 0.75 : 0);
    const route = this.#route(place.anchors);
    painter.line(route, { stroke, strokeWidth, isDashed });
    const ends = { end: [route], both: [route, route.toReversed()], none: [] }[arrowheads];
    for (const end of ends)
      painter.polygon(arrowheadOf(end, this.#headLength), { fill: 'stroke', stroke, strokeWidth });
    if (label === '') return;
    const room = this.#labelOn(route, place.anchors);
    painter.rectangle(room, { fill: 'default' }, 4);
    if (!place.isTextHidden)
      paintLabel(painter, label, { ...inflate(room, -4), size, color: stroke });
  }

  override describe(): string {
    const [from, to] = [this.from, this.to].map(nameOfEnd);
    const linked =
      this.from === this.to
        ? phrase`Arrow from ${from} to itself`
        : phrase`Arrow from ${from} to ${to}`;
    const arrow = this.translate(from === undefined ? 'Arrow' : linked);
    return this[CAPTION] === '' ? arrow : `${arrow}: ${this[CAPTION]}`;
  }

  get #headLength(): number {
    return headLength(this.data.strokeWidth);
  }

  #end(index: number): Snip | null {
    return this.owner instanceof Pasteboard ? this.owner.findSnip(this.anchors[index] ?? '') : null;
  }

  #route([from, to]: readonly PlacedSnip[] = []): Point[] {
    return routeBetween(from as PlacedSnip, to as PlacedSnip, this.data.bend);
  }

  #labelOn(route: readonly Point[], anchors: readonly PlacedSnip[] = []): Rect {
    const size = this[CAPTION] === '' ? { width: 0, height: 0 } : this.measure();
    if (this.anchors[0] === this.anchors[1]) return labelOver(route, size);
    const middle = middleOf(this.data.bend === 0 ? route.toSpliced(1, route.length - 2) : route);
    const head = this.data.arrowheads === 'none' ? 0 : this.#headLength;
    return labelAt(middle, size, { route, head, nodes: anchors.map(({ bounds }) => bounds) });
  }
}

/** What the description of an edge calls the snip at one of its ends. */
export function nameOfEnd(end: Snip | null): string | undefined {
  return end?.toText().slice(0, 60) || end?.describe();
}

/** Whether a snip is an edge of any kind. */
export function isEdge(snip: Snip): snip is EdgeSnip {
  return snip instanceof EdgeSnip;
}
