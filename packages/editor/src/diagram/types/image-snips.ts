import { phrase } from 'mortise/core';
import { inflate, type Size } from '../../painting/geometry.js';
import { measureLabel, LINE_EMS, type TextPlace } from '../../painting/labels.js';
import type { Painter } from '../../painting/painter.js';
import { ConnectorSnip } from '../../pasteboard/connectors/connector-snip.js';
import { FigureSnip } from '../../pasteboard/figures/figure-snip.js';
import { fontOf } from '../../pasteboard/figures/lettering.js';
import { nameOfEnd } from '../../pasteboard/graph/edge-snip.js';
import { TEXT_FIELD, type TextField } from '../../snips/labelled.js';
import { OWNERSHIP } from '../../snips/ownership.js';
import {
  mergeData,
  type Snip,
  type SnipData,
  type SnipKind,
  type SnipOptions,
  type SnipPlace,
} from '../../snips/snip.js';
import { labelOf, type Attribute } from './attributes.js';
import { keyOf, partOf, typeOf, type ObjectType } from './object-type.js';
import { measureRows, PADDING, paintRows, type Rows } from './rows.js';

/** As a rectangle's. */
const CORNER_RADIUS = 8;
const CONTAINER_SIZE: Size = { width: 360, height: 240 };
const TITLED_SIZE: Size = { width: 140, height: 40 };

function ownType(snip: object): ObjectType {
  return typeOf(snip as Snip) as ObjectType;
}

/** A file's labels and look may be from an earlier definition. */
function refresh(snip: Snip): void {
  snip[OWNERSHIP].data = mergeData(snip, snip.data, ownType(snip).derive(snip.data));
}

/** The field for a label, by its own key or its attribute's. One that stands for no attribute has none. */
function findField(snip: object, wanted?: string): TextField | null {
  const type = ownType(snip);
  for (const shownKey of ['label', 'startLabel', 'endLabel']) {
    const name = type.findEdited(shownKey);
    if (name === null || ![undefined, shownKey, keyOf(name)].includes(wanted)) continue;
    const attribute = type.attributes[name] as Attribute;
    const isOneLine = !(attribute.type === 'text' && attribute.isLong);
    return { key: keyOf(name), shownKey, label: labelOf(name, attribute), isOneLine };
  }
  return null;
}

/** Figures and connectors always have a text to edit, but the core takes `null` of any snip. */
function textKeyOf(snip: object): string {
  return (findField(snip)?.key ?? null) as string;
}

/** An image of a node. Whatever a file has for its attributes is let in, and then found fault with. */
class NodeSnip extends FigureSnip {
  static override check(data: object): void {
    super.check(partOf(data, 'own'));
  }

  #rows: { readonly of: object; readonly rows: Rows } | null = null;

  constructor(options?: SnipOptions) {
    super(options);
    refresh(this);
  }

  override get textKey(): string {
    return textKeyOf(this);
  }

  [TEXT_FIELD](key: string): TextField | null {
    return findField(this, key);
  }

  override measure(): Size {
    const { size, accepts, rows } = ownType(this).declared;
    const usual = size ?? (accepts ? CONTAINER_SIZE : rows && TITLED_SIZE);
    return usual ? this.fit(usual) : super.measure();
  }

  override fit(size: Size): Size {
    const rows = this.#measureRows();
    if (!rows) return super.fit(size);
    const title = this.#measureTitle();
    return {
      width: Math.max(size.width, title.width, rows.width),
      height: Math.max(size.height, title.height + rows.height),
    };
  }

  override locateText(place: SnipPlace): TextPlace {
    const text = super.locateText(place);
    if (!ownType(this).declared.rows) return text;
    const { height } = this.#measureTitle();
    const wrapWidth = Math.min(text.width, text.size * LINE_EMS);
    return { ...text, y: place.y, height, wrapWidth, verticalAlign: 'middle' };
  }

  override paint(painter: Painter, place: SnipPlace): void {
    super.paint(painter, place);
    const rows = this.#measureRows();
    if (!rows) return;
    const { x, width } = place;
    const y = place.y + this.#measureTitle().height;
    const body = { x, y, width, height: place.y + place.height - y };
    const radius = Math.min(CORNER_RADIUS, width / 4, place.height / 4);
    const { fill, stroke, strokeWidth, isDashed } = this.data;
    // The fill is the title's. The body is square above, and rounded below.
    if (fill !== 'none' && fill !== 'default') {
      const inside = inflate(body, -strokeWidth / 2);
      painter.rectangle(inside, { fill: 'default' }, Math.max(0, radius - strokeWidth / 2));
      painter.rectangle({ ...inside, height: radius }, { fill: 'default' });
    }
    painter.line(
      [
        { x, y },
        { x: x + width, y },
      ],
      { stroke, strokeWidth, isDashed },
    );
    paintRows(painter, rows, body);
  }

  override toText(): string {
    return this.data.label;
  }

  override describe(): string {
    const type = this.translate(ownType(this).label);
    const rows = this.#measureRows()?.cells.map((cells) => cells.join(' ').trim()) ?? [];
    const texts = [this.data.label, ...rows].filter((text) => text !== '');
    return texts.length === 0 ? type : `${type}: ${texts.join(', ')}`;
  }

  #measureTitle(): Size {
    const font = fontOf(this.data);
    const { width, height } = measureLabel(this.data.label, font, font.size * LINE_EMS);
    return { width: width + 2 * PADDING.across, height: height + 2 * PADDING.down };
  }

  #measureRows(): Rows | null {
    const [type, { data }] = [ownType(this), this];
    if (!type.declared.rows) return null;
    if (this.#rows?.of !== data) {
      const font = { size: Math.max(4, data.fontSize - 1), family: data.family };
      this.#rows = { of: data, rows: measureRows(type.declared.rows(type.read(data)), font) };
    }
    return this.#rows.rows;
  }
}

/** An image of an arc. */
class ArcSnip extends ConnectorSnip {
  static override readonly allowsLooseEnds = false;

  static override check(data: object): void {
    super.check(partOf(data, 'own'));
  }

  constructor(options?: SnipOptions) {
    super(options);
    refresh(this);
  }

  override get textKey(): string {
    return textKeyOf(this);
  }

  [TEXT_FIELD](key: string): TextField | null {
    return findField(this, key);
  }

  override toText(): string {
    return this.data.label;
  }

  override describe(): string {
    const type = this.translate(ownType(this).label);
    const [from, to] = [this.from, this.to].map(nameOfEnd);
    const arc = from && to ? this.translate(phrase`${type} from ${from} to ${to}`) : type;
    const { startLabel, label, endLabel } = this.data;
    const texts = [startLabel, label, endLabel].filter((text) => text !== '');
    return texts.length === 0 ? arc : `${arc}: ${texts.join(', ')}`;
  }
}

/** The class of the images of one type. `prefix` is the name of its definition. */
export function createKind(prefix: string, type: ObjectType): SnipKind {
  const Base: SnipKind = type.role === 'node' ? NodeSnip : ArcSnip;
  const { accepts, rows } = type.declared;
  const look: SnipData = {
    ...(accepts && { fill: 'none', stroke: 'grey', verticalAlign: 'top', isBold: true }),
    ...(rows && { verticalAlign: 'top', isBold: true }),
  };
  const Kind = class extends (Base as typeof NodeSnip) {
    static override readonly kind = `${prefix}:${type.role}:${type.name}`;
    static override readonly defaults = { ...Base.defaults, ...look, ...type.defaults };
  };
  return Object.defineProperty(Kind, 'name', { value: type.name });
}

/** A new image of a type, which is on no pasteboard. */
export function createImage({ kind }: ObjectType, options: SnipData | SnipOptions = {}): Snip {
  return new kind(options as never);
}
