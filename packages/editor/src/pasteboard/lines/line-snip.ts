import { phrase } from 'mortise/core';
import { curveThrough, simplify } from '../../painting/curves.js';
import type { Point, Rect, Size } from '../../painting/geometry.js';
import { FILL_STYLES, paintFill, type FillStyle } from '../../painting/hatching.js';
import type { Painter } from '../../painting/painter.js';
import { isInPolygon, isNearLine } from '../../painting/polygons.js';
import { checkChoice, checkLook, USUAL_LINE } from '../../snips/data-checks.js';
import type { ExtendedData, PlainData, SnipData } from '../../snips/data-types.js';
import { HAIRLINE } from '../../snips/paint-snips.js';
import { COVERS, IS_OPEN } from '../../snips/placing.js';
import { Snip, type SnipPlace } from '../../snips/snip.js';
import { extentOfCourse, uprightPoints } from './line-geometry.js';
import { PathCache, toleranceAt } from './path-cache.js';
import { checkPoints, isFlat } from './stored-points.js';

/** The data of a {@link LineSnip}. */
export type LineData = {
  /** From 2 to 10,000, in any units: the line is stretched to fill its rectangle. */
  readonly points: readonly (readonly [x: number, y: number])[];
  readonly isClosed: boolean;
  readonly isCurved: boolean;
  /** Only a closed line is filled. */
  readonly fill: string;
  readonly fillStyle: FillStyle;
  readonly stroke: string;
  readonly strokeWidth: number;
  readonly isDashed: boolean;
};

/** A line, a curve or a polygon through some points. `Own` is the data that a subclass adds. */
export class LineSnip<Own extends PlainData<Own> = object> extends Snip<
  ExtendedData<LineData, Own>
> {
  static override readonly kind: string = 'mortise:line';
  static override readonly defaults: SnipData = {
    points: [
      [0, 0],
      [140, 0],
    ],
    isClosed: false,
    isCurved: false,
    fill: 'default',
    fillStyle: 'solid',
    stroke: USUAL_LINE.stroke,
    strokeWidth: USUAL_LINE.strokeWidth,
    isDashed: USUAL_LINE.isDashed,
  } satisfies LineData;

  static override check(given: object): void {
    const data = given as SnipData;
    super.check(data);
    checkPoints((given as LineData).points, { least: 2, hasPressure: false });
    checkChoice(data, 'fillStyle', FILL_STYLES);
    checkLook(data);
  }

  readonly #paths = new PathCache();

  /** @internal */
  get [IS_OPEN](): boolean {
    return !this.#data.isClosed;
  }

  measure(): Size {
    const { width, height } = extentOfCourse(this.#data);
    return { width, height };
  }

  /** A level or an upright line stays so, and takes no room beside itself. */
  override fit({ width, height }: Size): Size {
    const own = extentOfCourse(this.#data);
    return { width: isFlat(own.width) ? 0 : width, height: isFlat(own.height) ? 0 : height };
  }

  paint(painter: Painter, place: SnipPlace): void {
    const { isClosed, stroke, strokeWidth: width, isDashed } = this.#data;
    const path = this.#pathIn(place, painter.zoom);
    const strokeWidth = width && Math.max(width, HAIRLINE / painter.zoom);
    if (!isClosed) return painter.line(path, { stroke, strokeWidth, isDashed });
    paintFill(painter, path, this.#data);
    painter.polygon(path, { stroke, strokeWidth, isDashed });
  }

  /** One without a fill is hit by its line alone. */
  override contains(point: Point, place: SnipPlace, slack = 0): boolean {
    const { isClosed, fill, strokeWidth } = this.#data;
    const path = this.#pathIn(place, 1);
    if (isClosed && fill !== 'none' && isInPolygon(path, point)) return true;
    return isNearLine(path, point, { reach: slack + strokeWidth / 2, isClosed });
  }

  /** @internal */
  [COVERS](point: Point, place: SnipPlace, slack: number): boolean {
    const isWithin = this.#data.isClosed && isInPolygon(this.#pathIn(place, 1), point);
    return isWithin || this.contains(point, place, slack);
  }

  override describe(): string {
    const { points, isClosed, isCurved } = this.#data;
    const count = points.length;
    if (isClosed && isCurved) return this.translate(phrase`Closed curve through ${count} points`);
    if (isClosed) return this.translate(phrase`Polygon with ${count} corners`);
    if (count === 2) return this.translate(phrase`Line`);
    return this.translate(
      isCurved ? phrase`Curve through ${count} points` : phrase`Line through ${count} points`,
    );
  }

  get #data(): LineData {
    return this.data;
  }

  #pathIn(place: Rect, zoom: number): readonly Point[] {
    const [data, tolerance] = [this.#data, toleranceAt(zoom)];
    return this.#paths.get({ data, place, tolerance }, () => {
      const points = uprightPoints(data, place);
      if (data.isCurved) return curveThrough(points, { isClosed: data.isClosed, tolerance });
      return simplify(points, tolerance);
    });
  }
}

/** Whether a snip is a line, with data of the usual type. */
export function isLine(snip: Snip | null | undefined): snip is LineSnip {
  return snip instanceof LineSnip;
}
