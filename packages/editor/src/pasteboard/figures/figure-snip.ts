import { colorOn, isColor } from '../../painting/colors.js';
import { inflate, translate, type Point, type Size } from '../../painting/geometry.js';
import { FILL_STYLES, paintFill, type FillStyle } from '../../painting/hatching.js';
import { paintLabel, type TextPlace } from '../../painting/labels.js';
import type { Ink, Painter } from '../../painting/painter.js';
import { isInPolygon, isNearLine } from '../../painting/polygons.js';
import { checkChoice, checkLook, USUAL_LINE, type LineLook } from '../../snips/data-checks.js';
import type { ExtendedData, PlainData, SnipData } from '../../snips/data-types.js';
import { asIfFilled, GROWTH, isOnLabel, OUTLINE_REACH } from '../../snips/labelled.js';
import { OWNERSHIP } from '../../snips/ownership.js';
import { COVERS } from '../../snips/placing.js';
import { Snip, type SnipPlace } from '../../snips/snip.js';
import { RECTANGLE } from './basic-shapes.js';
import { USUAL_SIZE, type FigureShape } from './figure-shape.js';
import { builtInShapes, checkShapeName, FigureShapes } from './figure-shapes.js';
import { growFor, roomIn } from './label-room.js';
import { checkLettering, CHOICES, fontOf, type Lettering } from './lettering.js';

/** The data of a {@link FigureSnip}. */
export type FigureData = LineLook &
  Lettering & {
    /** A name in {@link FigureShapes}. One that is not known there is drawn as a rectangle. */
    readonly shape: string;
    readonly label: string;
    readonly fill: string;
    readonly fillStyle: FillStyle;
    /** With `default`, the label takes a colour that can be read on the fill. */
    readonly labelColor: string;
    readonly verticalAlign: NonNullable<TextPlace['verticalAlign']>;
  };

/** A label at the top or the bottom keeps this much further from the outline. */
const EDGE_MARGIN = 3;

/** A shape from {@link FigureShapes}, with a label. `Own` is the data that a subclass adds. */
export class FigureSnip<Own extends PlainData<Own> = object> extends Snip<
  ExtendedData<FigureData, Own>
> {
  static override readonly kind: string = 'mortise:figure';
  static override readonly defaults: SnipData = {
    shape: 'rectangle',
    label: '',
    fill: 'default',
    fillStyle: 'solid',
    ...USUAL_LINE,
    labelColor: 'default',
    family: 'sans-serif',
    isBold: false,
    isItalic: false,
    align: 'center',
    verticalAlign: 'middle',
  };

  static override check(given: object): void {
    const data = given as SnipData;
    super.check(data);
    checkLettering(data);
    checkChoice(data, 'verticalAlign', CHOICES.verticalAlign);
    checkChoice(data, 'fillStyle', FILL_STYLES);
    checkShapeName(data.shape);
    checkLook(data);
    if (!isColor(data.labelColor))
      throw new TypeError(`${JSON.stringify(data.labelColor)} is not a colour.`);
  }

  /** An edge finds the outline by many hit tests in a row. */
  #hull: (Size & { shape: FigureShape; points: readonly Point[] }) | null = null;

  override get textKey(): string {
    return 'label';
  }

  /** @internal Its middle stays, and so do level edges. */
  get [GROWTH](): 'both ways' | 'all round' {
    return this.data.verticalAlign === 'top' ? 'both ways' : 'all round';
  }

  get #shape(): FigureShape {
    const shapes = this[OWNERSHIP].app?.get(FigureShapes).all ?? builtInShapes();
    return shapes.get(this.data.shape) ?? RECTANGLE;
  }

  measure(): Size {
    return this.fit(this.#shape.size ?? USUAL_SIZE);
  }

  override fit({ width, height }: Size): Size {
    const { label } = this.data;
    const size = { width, height };
    return label === '' ? size : growFor(this.#shape, size, label, fontOf(this.data));
  }

  paint(painter: Painter, place: SnipPlace): void {
    const { label, fillStyle, stroke, strokeWidth, isDashed } = this.data;
    const shape = this.#shape;
    const placed = (points: readonly Point[]): Point[] =>
      points.map(({ x, y }) => ({ x: place.x + x, y: place.y + y }));
    const isSolid = fillStyle === 'solid';
    const ink: Ink = isSolid ? this.data : { stroke, strokeWidth, isDashed };
    if (!isSolid) paintFill(painter, placed(shape.outline(place)), this.data);
    if (shape.paintOutline) shape.paintOutline(painter, place, ink);
    else painter.polygon(placed(shape.outline(place)), ink);
    for (const line of shape.details?.(place) ?? []) painter.line(placed(line), ink);
    if (label !== '' && !place.isTextHidden) paintLabel(painter, label, this.locateText(place));
  }

  override locateText(place: SnipPlace): TextPlace {
    const { fill, fillStyle, labelColor, align, verticalAlign } = this.data;
    const shape = this.#shape;
    const { x, y, width, height } = translate(roomIn(shape, place), place);
    const isOnFill = fillStyle === 'solid' && !shape.hull;
    return {
      x,
      y: y + EDGE_MARGIN,
      width,
      height: height - 2 * EDGE_MARGIN,
      wrapWidth: width,
      align,
      verticalAlign,
      color: labelColor === 'default' && isOnFill ? colorOn(fill) : labelColor,
      ...fontOf(this.data),
    };
  }

  override contains(point: Point, place: SnipPlace, slack = 0): boolean {
    const isHollow = this.data.fill === 'none' && !this.#shape.hull;
    const reach = isHollow ? Math.max(slack, OUTLINE_REACH, this.data.strokeWidth / 2) : slack;
    if (!super.contains(point, inflate(place, reach))) return false;
    const hull = this.#hullAt(place);
    const at = { x: point.x - place.x, y: point.y - place.y };
    return (
      (isHollow
        ? isOnLabel(this.data.label, this.locateText(place), point, slack)
        : isInPolygon(hull, at)) || isNearLine(hull, at, { reach, isClosed: true })
    );
  }

  /** @internal */
  [COVERS](point: Point, place: SnipPlace, slack: number): boolean {
    return asIfFilled(this[OWNERSHIP], () => this.contains(point, place, slack));
  }

  override describe(): string {
    const { label } = this.data;
    const name = this.translate(this.#shape.label);
    return label === '' ? name : `${name}: ${label}`;
  }

  #hullAt({ width, height }: Size): readonly Point[] {
    const shape = this.#shape;
    const known = this.#hull;
    if (known?.shape === shape && known.width === width && known.height === height)
      return known.points;
    const points = shape.hull?.({ width, height }) ?? shape.outline({ width, height });
    this.#hull = { shape, width, height, points };
    return points;
  }
}
