import { phrase } from 'mortise/core';
import type { Size } from '../../painting/geometry.js';
import { LINE_EMS, measureLabel, paintLabel, type TextPlace } from '../../painting/labels.js';
import type { Painter } from '../../painting/painter.js';
import { checkLook, checkRange } from '../../snips/data-checks.js';
import type { ExtendedData, PlainData, SnipData } from '../../snips/data-types.js';
import { IS_BARE_TEXT } from '../../snips/labelled.js';
import { Snip, type SnipPlace } from '../../snips/snip.js';
import { checkLettering, fontOf, type Lettering } from './lettering.js';

/** The data of a {@link FreeTextSnip}. */
export type FreeTextData = Lettering & {
  readonly text: string;
  readonly color: string;
  /** The width that it keeps, and wraps at. With 0 it is as wide as its words. */
  readonly wrapWidth: number;
};

/** The greatest width that a free text can be given. */
export const WIDEST_TEXT = 100_000;

/** A text in one style that lies on its own. `Own` is the data that a subclass adds. */
export class FreeTextSnip<Own extends PlainData<Own> = object> extends Snip<
  ExtendedData<FreeTextData, Own>
> {
  static override readonly kind: string = 'mortise:free-text';
  static override readonly defaults: SnipData = {
    text: '',
    color: 'default',
    fontSize: 16,
    family: 'sans-serif',
    isBold: false,
    isItalic: false,
    align: 'start',
    wrapWidth: 0,
  };

  static override check(given: object): void {
    const data = given as SnipData;
    super.check(data);
    checkLettering(data);
    checkLook(data);
    checkRange(data, 'wrapWidth', 0, WIDEST_TEXT);
  }

  override get textKey(): string {
    return 'text';
  }

  override get resizing(): 'none' {
    return 'none';
  }

  /** @internal */
  get [IS_BARE_TEXT](): true {
    return true;
  }

  measure(): Size {
    const { text, fontSize, wrapWidth } = this.data;
    const size = measureLabel(text, fontOf(this.data), wrapWidth || fontSize * LINE_EMS);
    return { width: wrapWidth || Math.max(fontSize / 2, size.width), height: size.height };
  }

  override fit(): Size {
    return this.measure();
  }

  paint(painter: Painter, place: SnipPlace): void {
    if (!place.isTextHidden) paintLabel(painter, this.data.text, this.locateText(place));
  }

  override locateText({ x, y, width, height }: SnipPlace): TextPlace {
    const { color, align } = this.data;
    const wrapWidth = this.data.wrapWidth || undefined;
    return { x, y, width, height, wrapWidth, color, align, ...fontOf(this.data) };
  }

  override describe(): string {
    return this.translate(phrase`Text: ${this.data.text}`);
  }
}
