import { phrase } from 'mortise/core';
import type { Size } from '../painting/geometry.js';
import { paintLabel } from '../painting/labels.js';
import type { Painter } from '../painting/painter.js';
import { OWNERSHIP } from './ownership.js';
import { isFramed, LOCATE_FRAMED, type Placeable } from './placing.js';
import { Snip, type SnipData, type SnipOptions, type SnipPlace } from './snip.js';

/** Stands for a snip of an unknown kind or a newer version, and is saved as that snip was. */
export class PlaceholderSnip extends Snip {
  static override readonly kind: string = 'mortise:placeholder';

  /** Only the unknown kind can tell what is sound. */
  static override check(): void {}

  /** The JSON that it was read from. */
  readonly original: SnipData;

  constructor({ original, id, anchors }: SnipOptions & { original: SnipData }) {
    super({ id, anchors });
    this.original = original;
    this[OWNERSHIP].data = original.data as SnipData;
  }

  measure(): Size {
    return { width: 160, height: 48 };
  }

  paint(painter: Painter, place: SnipPlace): void {
    painter.rectangle(place, { fill: 'default', stroke: 'grey', isDashed: true }, 6);
    painter.clip(place, () =>
      paintLabel(painter, this.describe(), { ...place, size: 12, color: 'grey' }),
    );
  }

  override describe(): string {
    return this.translate(phrase`Unknown item (${(this.original.kind as string).slice(0, 60)})`);
  }

  override copy({ anchors = this.anchors }: Pick<SnipOptions, 'anchors'> = {}): this {
    const copy = new PlaceholderSnip({
      original: { ...this.original, data: this.data },
      anchors,
    });
    if (isFramed(this)) keepFrame(copy);
    return copy as this;
  }
}

/** Has a placeholder keep the frame of the snip that it stands for. */
export function keepFrame(snip: PlaceholderSnip): void {
  (snip as Placeable)[LOCATE_FRAMED] = (anchors) => snip.locate(anchors);
}
