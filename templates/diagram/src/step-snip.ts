import {
  paintLabel,
  Snip,
  type Painter,
  type Size,
  type SnipPlace,
  type TextPlace,
} from 'mortise/editor';

/** What a step holds. It is saved, copied and undone with no further code. */
export interface StepData {
  readonly name: string;
}

/** An item of the diagram: a rounded box, whose name a double click edits. */
export class StepSnip extends Snip<StepData> {
  static override readonly kind = 'app:step';
  static override readonly defaults = { name: '' } satisfies StepData;

  override get textKey(): string {
    return 'name';
  }

  measure(): Size {
    return { width: 140, height: 56 };
  }

  paint(painter: Painter, place: SnipPlace): void {
    painter.rectangle(place, { fill: 'blue', stroke: 'blue', strokeWidth: 1.5 }, 16);
    if (!place.isTextHidden) paintLabel(painter, this.data.name, this.locateText(place));
  }

  override locateText(place: SnipPlace): TextPlace {
    return { ...place, size: 15 };
  }
}
