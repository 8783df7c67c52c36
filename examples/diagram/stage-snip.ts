import {
  paintLabel,
  Snip,
  type Painter,
  type Size,
  type SnipPlace,
  type TextPlace,
} from 'mortise/editor';

/** What each type of stage takes in and gives out. */
export const STAGE_TYPES = {
  source: { label: 'Source', takes: null, gives: 'text', color: 'green' },
  parser: { label: 'Parser', takes: 'text', gives: 'table', color: 'blue' },
  filter: { label: 'Filter', takes: 'table', gives: 'table', color: 'purple' },
  chart: { label: 'Chart', takes: 'table', gives: null, color: 'orange' },
} as const;

/** The data of a {@link StageSnip}. */
export interface StageData {
  readonly type: keyof typeof STAGE_TYPES;
  readonly name: string;
}

/** One stage of a pipeline: its name, over what it takes and gives. */
export class StageSnip extends Snip<StageData> {
  static override readonly kind = 'example:stage';
  static override readonly defaults = { type: 'source', name: '' } satisfies StageData;

  // The data may come from a file.
  static override check(data: StageData): void {
    super.check(data);
    if (!Object.hasOwn(STAGE_TYPES, data.type))
      throw new TypeError(`There is no type of stage called "${data.type}".`);
  }

  get type(): (typeof STAGE_TYPES)[StageData['type']] {
    return STAGE_TYPES[this.data.type];
  }

  override get textKey(): string {
    return 'name';
  }

  measure(): Size {
    return { width: 150, height: 64 };
  }

  paint(painter: Painter, place: SnipPlace): void {
    const { takes, gives, color } = this.type;
    const flow = [takes, '→', gives].join(' ').trim();
    painter.rectangle(place, { fill: color, stroke: color, strokeWidth: 1.5 }, 10);
    paintLabel(painter, flow, { ...place, y: place.y + place.height - 28, height: 22, size: 12 });
    if (!place.isTextHidden) paintLabel(painter, this.data.name, this.locateText(place));
  }

  override locateText(place: SnipPlace): TextPlace {
    return { ...place, height: place.height - 18, size: 15, bold: true };
  }
}
