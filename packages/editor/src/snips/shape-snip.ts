import { colorOn } from '../painting/colors.js';
import { around, centerOf, type Point, type Rect, type Size } from '../painting/geometry.js';
import {
  measureLabel,
  measureLongestWord,
  paintLabel,
  type TextPlace,
} from '../painting/labels.js';
import type { Painter } from '../painting/painter.js';
import { checkChoice, checkLook, USUAL_LINE, type LineLook } from './data-checks.js';
import type { ExtendedData, PlainData, SnipData } from './data-types.js';
import { asIfFilled, GROWTH, isOnLabel, OUTLINE_REACH } from './labelled.js';
import { OWNERSHIP } from './ownership.js';
import { COVERS } from './placing.js';
import { Snip, type SnipPlace } from './snip.js';

/** The data of a {@link ShapeSnip}. */
export type ShapeData = LineLook & {
  readonly shape: 'rectangle' | 'ellipse' | 'diamond';
  readonly label: string;
  readonly fill: string;
};

/** The share of each shape's width and height that its label may use. */
const ROOM = { rectangle: 1, ellipse: 0.78, diamond: 0.64 };
const SHAPES = ['rectangle', 'ellipse', 'diamond'];
const PADDING = 12;

/** A rectangle, an ellipse or a diamond, with a label. `Own` is the data that a subclass adds. */
export class ShapeSnip<Own extends PlainData<Own> = object> extends Snip<
  ExtendedData<ShapeData, Own>
> {
  static override readonly kind: string = 'mortise:shape';
  static override readonly defaults: SnipData = {
    shape: 'rectangle',
    label: '',
    fill: 'default',
    ...USUAL_LINE,
  };

  static override check(given: object): void {
    const data = given as SnipData;
    super.check(data);
    checkChoice(data, 'shape', SHAPES);
    checkLook(data);
  }

  override get textKey(): string {
    return 'label';
  }

  /** @internal */
  get [GROWTH](): 'rightwards' {
    return 'rightwards';
  }

  measure(): Size {
    return this.fit({ width: 140, height: this.data.shape === 'rectangle' ? 60 : 80 });
  }

  override fit({ width, height }: Size): Size {
    const { label, shape, fontSize: size } = this.data;
    if (label === '') return { width, height };
    const word = Math.max(2 * size, measureLongestWord(label, { size }));
    const wide = Math.max(width, Math.ceil((word + PADDING) / ROOM[shape]));
    const needed = measureLabel(label, { size }, wide * ROOM[shape] - PADDING).height;
    return {
      width: wide,
      height: Math.max(height, Math.ceil((needed + PADDING / 2) / ROOM[shape])),
    };
  }

  paint(painter: Painter, place: SnipPlace): void {
    const { shape, label } = this.data;
    const { width, height } = place;
    if (shape === 'ellipse') painter.ellipse(place, this.data);
    else if (shape === 'diamond') painter.polygon(diamondIn(place), this.data);
    else painter.rectangle(place, this.data, Math.min(8, width / 4, height / 4));
    if (label !== '' && !place.isTextHidden) paintLabel(painter, label, this.locateText(place));
  }

  override locateText(place: SnipPlace): TextPlace {
    const { shape, fill, fontSize: size } = this.data;
    const room = around(centerOf(place), {
      width: place.width * ROOM[shape] - PADDING,
      height: place.height,
    });
    return { ...room, size, color: colorOn(fill) };
  }

  override contains(point: Point, place: SnipPlace, slack = 0): boolean {
    // A subclass that draws itself may put anything within its outline.
    const isOwnLook = this.paint !== ShapeSnip.prototype.paint || this.render !== undefined;
    if (this.data.fill !== 'none' || isOwnLook) return this.#encloses(point, place, slack);
    const reach = Math.max(slack, OUTLINE_REACH, this.data.strokeWidth / 2);
    return (
      this.#encloses(point, place, reach) &&
      (!this.#encloses(point, place, -reach) ||
        isOnLabel(this.data.label, this.locateText(place), point, slack))
    );
  }

  /** @internal */
  [COVERS](point: Point, place: SnipPlace, slack: number): boolean {
    return asIfFilled(this[OWNERSHIP], () => this.contains(point, place, slack));
  }

  #encloses(point: Point, place: SnipPlace, slack: number): boolean {
    if (Math.min(place.width, place.height) / 2 + slack < 0) return false;
    const center = centerOf(place);
    const across = Math.abs(point.x - center.x) / (place.width / 2 + slack);
    const down = Math.abs(point.y - center.y) / (place.height / 2 + slack);
    if (this.data.shape === 'ellipse') return Math.hypot(across, down) <= 1;
    return this.data.shape === 'diamond' ? across + down <= 1 : super.contains(point, place, slack);
  }

  override describe(): string {
    const { shape, label } = this.data;
    const name = this.translate(shape.charAt(0).toUpperCase() + shape.slice(1));
    return label === '' ? name : `${name}: ${label}`;
  }
}

function diamondIn(rect: Rect): Point[] {
  const { x, y } = centerOf(rect);
  return [
    { x, y: rect.y },
    { x: rect.x + rect.width, y },
    { x, y: rect.y + rect.height },
    { x: rect.x, y },
  ];
}
