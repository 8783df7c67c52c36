import { phrase } from 'mortise/core';
import type { Size } from '../painting/geometry.js';
import { LINE_EMS, measureLabel, paintLabel, type TextPlace } from '../painting/labels.js';
import type { Painter } from '../painting/painter.js';
import { checkLook } from './data-checks.js';
import { IS_BARE_TEXT } from './labelled.js';
import { Snip, type SnipData, type SnipPlace } from './snip.js';

/** The data of a {@link StringSnip}. */
export type StringData = {
  readonly text: string;
  readonly color: string;
  readonly fontSize: number;
};

/** A short text in one style, as large as its words. */
export class StringSnip extends Snip<StringData> {
  static override readonly kind: string = 'mortise:string';
  static override readonly defaults: SnipData = { text: '', color: 'default', fontSize: 16 };

  static override check(data: SnipData): void {
    super.check(data);
    checkLook(data);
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
    const { text, fontSize: size } = this.data;
    const { width, height } = measureLabel(text, { size }, size * LINE_EMS);
    return { width: Math.max(size / 2, width), height };
  }

  override fit(): Size {
    return this.measure();
  }

  paint(painter: Painter, place: SnipPlace): void {
    if (!place.isTextHidden) paintLabel(painter, this.data.text, this.locateText(place));
  }

  override locateText({ x, y, width, height }: SnipPlace): TextPlace {
    return {
      x,
      y,
      width,
      height,
      size: this.data.fontSize,
      color: this.data.color,
      isFlushLeft: true,
    };
  }

  override describe(): string {
    return this.translate(phrase`Text: ${this.data.text}`);
  }
}
