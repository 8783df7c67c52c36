import { phrase } from 'mortise/core';
import { colorOn } from '../../painting/colors.js';
import { encloses, inflate, type Point, type Rect, type Size } from '../../painting/geometry.js';
import { measureLabel, paintLabel, type TextPlace } from '../../painting/labels.js';
import type { Font, Painter } from '../../painting/painter.js';
import { checkLook, USUAL_LINE, type LineLook } from '../../snips/data-checks.js';
import type { ExtendedData, PlainData, SnipData } from '../../snips/data-types.js';
import { COVERS } from '../../snips/placing.js';
import { Snip, type SnipPlace } from '../../snips/snip.js';

/** The data of a {@link ContainerSnip}. */
export type ContainerData = LineLook & {
  readonly label: string;
  readonly fill: string;
  /** Whether a line parts its name from its contents, as in a swimlane. */
  readonly hasHeader: boolean;
};

/** The room around its name. */
const PADDING = { across: 12, down: 7 };

/** A named frame. It is hit by its name and its outline, so that the user can work inside it. */
export class ContainerSnip<Own extends PlainData<Own> = object> extends Snip<
  ExtendedData<ContainerData, Own>
> {
  static override readonly kind: string = 'mortise:container';
  static override readonly defaults: SnipData = {
    label: '',
    fill: 'none',
    hasHeader: false,
    ...USUAL_LINE,
    stroke: 'grey',
    strokeWidth: 0.75,
  };

  static override check(given: object): void {
    super.check(given);
    checkLook(given as SnipData);
  }

  override get textKey(): string {
    return 'label';
  }

  measure(): Size {
    return this.fit({ width: 360, height: 240 });
  }

  override fit({ width, height }: Size): Size {
    const wide = Math.max(width, 4 * PADDING.across);
    return {
      width: wide,
      height: Math.max(height, this.#headerOf({ x: 0, y: 0, width: wide }).height),
    };
  }

  paint(painter: Painter, place: SnipPlace): void {
    const { label, hasHeader, stroke } = this.data;
    painter.rectangle(place, this.data, Math.min(8, place.height / 4));
    if (hasHeader) {
      const y = place.y + this.#headerOf(place).height;
      const ends = [place.x, place.x + place.width].map((x) => ({ x, y }));
      painter.line(ends, { ...this.data, stroke: stroke === 'none' ? 'border' : stroke });
    }
    if (label !== '' && !place.isTextHidden) paintLabel(painter, label, this.locateText(place));
  }

  override locateText(place: SnipPlace): TextPlace {
    const { fill, stroke } = this.data;
    const { x, y, width, height } = this.#headerOf(place);
    const color = fill.startsWith('#') || stroke === 'none' ? colorOn(fill) : stroke;
    const room = { x: x + PADDING.across, y, width: width - 2 * PADDING.across, height };
    return { ...room, ...this.#font, color, isFlushLeft: true };
  }

  override contains(point: Point, place: SnipPlace, slack = 0): boolean {
    const inside = inflate(place, -slack - this.data.strokeWidth / 2);
    return (
      encloses(inflate(place, slack), point) &&
      (!encloses(inside, point) || encloses(this.#headerOf(place), point))
    );
  }

  /** @internal */
  [COVERS](point: Point, place: SnipPlace, slack: number): boolean {
    return encloses(inflate(place, slack), point);
  }

  override describe(): string {
    const { label } = this.data;
    return this.translate(label === '' ? 'Frame' : phrase`Frame: ${label}`);
  }

  get #font(): Font {
    return { size: this.data.fontSize, bold: true };
  }

  #headerOf({ x, y, width }: Omit<Rect, 'height'>): Rect {
    const { height } = measureLabel(this.data.label, this.#font, width - 2 * PADDING.across);
    return { x, y, width, height: height + 2 * PADDING.down };
  }
}
