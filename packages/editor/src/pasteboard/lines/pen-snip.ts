import { phrase } from 'mortise/core';
import { boundsOf, simplify } from '../../painting/curves.js';
import { inflate, type Point, type Rect, type Size } from '../../painting/geometry.js';
import type { Painter } from '../../painting/painter.js';
import { isNearLine } from '../../painting/polygons.js';
import { checkLook, USUAL_LINE } from '../../snips/data-checks.js';
import type { ExtendedData, PlainData, SnipData } from '../../snips/data-types.js';
import { HAIRLINE } from '../../snips/paint-snips.js';
import { IS_OPEN } from '../../snips/placing.js';
import { Snip, type SnipPlace } from '../../snips/snip.js';
import { PathCache, toleranceAt } from './path-cache.js';
import { breadthOf, outlineOf, smoothed, USUAL_PRESSURE, type Sample } from './pen-outline.js';
import { checkPoints, isFlat, stretching, toPoint } from './stored-points.js';

/** The data of a {@link PenSnip}. */
export type PenData = {
  /** From 1 to 10,000, in any units: the stroke is stretched to fill its rectangle. */
  readonly points: readonly (
    readonly [x: number, y: number] | readonly [x: number, y: number, pressure: number]
  )[];
  /** Whether the points are as a pointer gave them, and the ink is thinner where they lie far apart. */
  readonly isPressureSimulated: boolean;
  readonly stroke: string;
  /** At a pressure of 0.5, the ink is twice as broad as this. */
  readonly strokeWidth: number;
};

/** Ink that is shown narrower than this many pixels is painted as a plain line. */
const NARROWEST_INK = 1.5;

/** How far a stroke's rectangle lies from its points. So even a dot has a size. */
export function marginOf(strokeWidth: number): number {
  return breadthOf(strokeWidth) / 2 + 1;
}

/** A freehand stroke. `Own` is the data that a subclass adds. */
export class PenSnip<Own extends PlainData<Own> = object> extends Snip<ExtendedData<PenData, Own>> {
  static override readonly kind: string = 'mortise:pen';
  static override readonly defaults: SnipData = {
    points: [[0, 0]],
    isPressureSimulated: false,
    stroke: USUAL_LINE.stroke,
    strokeWidth: USUAL_LINE.strokeWidth,
  } satisfies PenData;

  static override check(given: object): void {
    super.check(given);
    checkPoints((given as PenData).points, { least: 1, hasPressure: true });
    checkLook(given as SnipData);
  }

  /** @internal */
  readonly [IS_OPEN] = true;
  readonly #outlines = new PathCache();
  readonly #spines = new PathCache();

  measure(): Size {
    const { points, strokeWidth } = this.#data;
    const { width, height } = inflate(boundsOf(points.map(toPoint)), marginOf(strokeWidth));
    return { width, height };
  }

  /** It is never narrower than its ink, and where it has no extent, no wider. */
  override fit({ width, height }: Size): Size {
    const own = this.measure();
    const least = 2 * marginOf(this.#data.strokeWidth);
    return {
      width: isFlat(own.width - least) ? least : Math.max(least, width),
      height: isFlat(own.height - least) ? least : Math.max(least, height),
    };
  }

  paint(painter: Painter, place: SnipPlace): void {
    const data = this.#data;
    const { zoom } = painter;
    const { stroke, isPressureSimulated } = data;
    const breadth = breadthOf(data.strokeWidth);
    if (breadth === 0) return;
    // What a mouse or a finger has drawn is of one breadth, and needs no outline.
    if (data.points.length > 1 && (breadth * zoom < NARROWEST_INK || isEven(data))) {
      const strokeWidth = Math.max(breadth, HAIRLINE / zoom);
      return painter.line(this.#spineIn(place, zoom), { stroke, strokeWidth });
    }
    const tolerance = toleranceAt(2 * zoom);
    const outline = this.#outlines.get({ data, place, tolerance }, () => {
      const options = { breadth, tolerance, isPressureSimulated };
      return simplify(outlineOf(this.#samplesIn(place), options), tolerance / 2);
    });
    painter.polygon(outline, { fill: 'stroke', stroke, strokeWidth: 0 });
  }

  override contains(point: Point, place: SnipPlace, slack = 0): boolean {
    const reach = slack + breadthOf(this.#data.strokeWidth) / 2;
    return isNearLine(this.#spineIn(place, 1), point, { reach, isClosed: false });
  }

  override describe(): string {
    return this.translate(this.#data.points.length === 1 ? phrase`Pen dot` : phrase`Pen stroke`);
  }

  get #data(): PenData {
    return this.data;
  }

  #samplesIn(place: Rect): Sample[] {
    const { points, strokeWidth } = this.#data;
    const inner = inflate(place, -marginOf(strokeWidth));
    const stretch = stretching(boundsOf(points.map(toPoint)), inner);
    return points.map((point) => {
      const { x, y } = stretch(toPoint(point));
      return { x, y, pressure: point[2] ?? USUAL_PRESSURE };
    });
  }

  /** The line along the middle of the ink. */
  #spineIn(place: Rect, zoom: number): readonly Point[] {
    const tolerance = toleranceAt(2 * zoom);
    return this.#spines.get({ data: this.#data, place, tolerance }, () => {
      const samples = this.#samplesIn(place);
      // Seen from afar, the stored points are already more than enough.
      return tolerance < 0.5 ? smoothed(samples, tolerance) : simplify(samples, 2 * tolerance);
    });
  }
}

function isEven({ points, isPressureSimulated }: PenData): boolean {
  return !isPressureSimulated && points.every(({ length }) => length === 2);
}
