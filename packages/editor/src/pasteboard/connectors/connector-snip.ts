import { phrase } from 'mortise/core';
import type { EditOptions } from '../../base/edit-path.js';
import { boundsOf } from '../../painting/curves.js';
import {
  around,
  centerOf,
  encloses,
  inflate,
  union,
  type Point,
  type Rect,
  type Size,
} from '../../painting/geometry.js';
import { paintLabel, type TextPlace } from '../../painting/labels.js';
import type { Painter } from '../../painting/painter.js';
import type { Posed } from '../../painting/pose.js';
import type { ExtendedData, PlainData, SnipData } from '../../snips/data-types.js';
import { LOCATE_FRAMED } from '../../snips/placing.js';
import type { PlacedSnip, Snip, SnipOptions, SnipPlace } from '../../snips/snip.js';
import { CAPTION, EdgeSnip, LABEL_WIDTH, nameOfEnd, type EdgeData } from '../graph/edge-snip.js';
import { REROUTE } from '../graph/layout-edges.js';
import { distanceTo, headLength } from '../graph/routes.js';
import type { Revision } from '../model/board-edits.js';
import { Pasteboard } from '../model/pasteboard.js';
import {
  checkConnector,
  headsOf,
  USUAL_CONNECTOR,
  type ConnectorData,
  type EndName,
  type WholeData,
} from './connector-data.js';
import { placeLabel, type Label, type LabelKey } from './connector-labels.js';
import { courseOf, type Course } from './courses.js';
import { rounded } from './curves.js';
import { paintHead } from './heads.js';
import { fractionsOf, portsAlong, UPRIGHT } from './terminals.js';

/** Where a connector gives its course at a place, out of the way of its subclasses' names. */
export const COURSE: unique symbol = Symbol('course');

/** What has been worked out for one place, which locating, painting and hitting all need. */
interface Layout {
  readonly anchors: readonly PlacedSnip[];
  readonly frame: Posed;
  readonly data: WholeData;
  readonly course: Course;
  readonly labels: readonly Label[];
}

const LABEL_KEYS: readonly LabelKey[] = ['startLabel', 'label', 'endLabel'];
const CORNER_RADIUS = 8;

/**
 * An edge with heads, ports, bend points and three labels. With fewer than two anchors it has loose
 * ends, which lie in the rectangle that it is given. `Own` is the data that a subclass adds.
 */
export class ConnectorSnip<Own extends PlainData<Own> = object> extends EdgeSnip<ConnectorData> {
  static override readonly kind: string = 'mortise:connector';
  static override readonly defaults: SnipData = {
    ...EdgeSnip.defaults,
    ...USUAL_CONNECTOR,
  };
  /** Whether the user may leave an end loose. Turn it off for a kind that means nothing without both. */
  static readonly allowsLooseEnds: boolean = true;

  static override check(data: object): void {
    super.check(data);
    checkConnector(data as SnipData);
  }

  #layout: Layout | null = null;

  constructor(options?: Partial<ExtendedData<EdgeData & ConnectorData, Own>> & SnipOptions) {
    super((options ?? {}) as never);
    if (this.anchors.length > 2)
      throw new TypeError('A connector has at most two anchors: the ids of its ends.');
  }

  // Handed on to `EdgeSnip`, `Own` would hide a connector's own properties from generic code.
  override get data(): ExtendedData<EdgeData & ConnectorData, Own> {
    return super.data as ExtendedData<WholeData, Own>;
  }

  override update(
    changes:
      Partial<EdgeData & ConnectorData> | Partial<ExtendedData<EdgeData & ConnectorData, Own>>,
    options?: Pick<EditOptions, 'run'>,
  ): boolean {
    return super.update(changes, options);
  }

  override get from(): Snip | null {
    return this.#end('start');
  }

  override get to(): Snip | null {
    return this.#end('end');
  }

  /** Hook: the text in its middle. Like the other captions, it may depend on the data alone. */
  get caption(): string {
    return this.data.label;
  }

  /** Hook: the text beside its start. */
  get startCaption(): string {
    return this.data.startLabel;
  }

  /** Hook: the text beside its end. */
  get endCaption(): string {
    return this.data.endLabel;
  }

  /** @internal */
  override get [CAPTION](): string {
    return this.caption;
  }

  /** @internal */
  [COURSE](place: SnipPlace): Course {
    return this.#layOut(place).course;
  }

  /** @internal */
  [LOCATE_FRAMED](anchors: readonly PlacedSnip[], frame: Posed): Rect {
    const { course, labels, data } = this.#layOutIn(anchors, frame);
    const reach = headLength(data.strokeWidth) / 2;
    const bounds = inflate(boundsOf(course.line), reach);
    return labels.length === 0 ? bounds : (union([bounds, ...labels]) as Rect);
  }

  /** @internal Its ports were chosen for where its ends were, and so they go too. */
  [REROUTE](points: readonly Point[], flow: Point | null): Revision {
    const frame = boundsOf(points.length > 0 ? points : [{ x: 0, y: 0 }]);
    const data = {
      points: points.map((point) => fractionsOf(frame, point)),
      ...portsAlong(this.data.route === 'straight' ? null : flow),
    };
    return { ...frame, data, traits: UPRIGHT };
  }

  override measure(): Size {
    return this.anchors.length === 2 ? super.measure() : { width: 120, height: 0 };
  }

  override locate(anchors: readonly PlacedSnip[]): Rect {
    return this[LOCATE_FRAMED](anchors, { x: 0, y: 0, ...this.measure() });
  }

  override locateText(place: SnipPlace): TextPlace {
    const { course, data } = this.#layOut(place);
    const key = LABEL_KEYS.find((each) => each === place.textKey) ?? 'label';
    const middle = centerOf(placeLabel(key, this.#captionOf(key), course, data));
    const rect = around(middle, { width: LABEL_WIDTH, height: 0 });
    return { ...rect, size: data.fontSize, color: data.stroke };
  }

  override contains(point: Point, place: SnipPlace, slack = 0): boolean {
    const { course, labels, data } = this.#layOut(place);
    return (
      distanceTo(course.line, point) <= slack + data.strokeWidth / 2 ||
      labels.some((label) => encloses(label, point))
    );
  }

  override paint(painter: Painter, place: SnipPlace): void {
    const { course, labels, data } = this.#layOut(place);
    const { line } = course;
    const stroke = place.isHighlighted ? 'accent' : data.stroke;
    const strokeWidth = data.strokeWidth + (place.isHighlighted ? 0.75 : 0);
    const pen = { stroke, strokeWidth, isDashed: data.isDashed };
    if (data.route !== 'elbow' || CORNER_RADIUS * painter.zoom < 2) painter.line(line, pen);
    else if (painter.roundedLine) painter.roundedLine(line, pen, CORNER_RADIUS);
    else painter.line(rounded(line, CORNER_RADIUS, 6), pen);
    const ink = { stroke, strokeWidth, size: headLength(data.strokeWidth) };
    const { startHead, endHead } = headsOf(data);
    if (startHead !== 'none') paintHead(painter, startHead, line, ink);
    if (endHead !== 'none') paintHead(painter, endHead, line.toReversed(), ink);
    for (const label of labels) {
      if (label.key === 'label') painter.rectangle(label, { fill: 'default' }, 4);
      if (!place.isTextHidden || label.key !== (place.textKey ?? 'label'))
        paintLabel(painter, label.text, {
          ...inflate(label, -4),
          size: data.fontSize,
          color: stroke,
        });
    }
  }

  override describe(): string {
    const [from, to] = [this.from, this.to].map(nameOfEnd);
    const linked =
      this.from === this.to
        ? phrase`Arrow from ${from} to itself`
        : phrase`Arrow from ${from} to ${to}`;
    const loose = from ? phrase`Arrow from ${from}` : to ? phrase`Arrow to ${to}` : 'Arrow';
    const arrow = this.translate(from && to ? linked : loose);
    const texts = LABEL_KEYS.flatMap((key) => this.#captionOf(key) || []);
    return texts.length === 0 ? arrow : `${arrow}: ${texts.join(', ')}`;
  }

  #captionOf(key: LabelKey): string {
    if (key === 'label') return this.caption;
    return key === 'startLabel' ? this.startCaption : this.endCaption;
  }

  #end(end: EndName): Snip | null {
    const { anchors, owner } = this;
    const isLoose = anchors.length === 1 && this.data.looseEnd === end;
    const id = isLoose ? undefined : anchors.at(end === 'start' ? 0 : -1);
    return id !== undefined && owner instanceof Pasteboard ? owner.findSnip(id) : null;
  }

  #layOut(place: SnipPlace): Layout {
    return this.#layOutIn(place.anchors ?? [], place.frame ?? place);
  }

  #layOutIn(anchors: readonly PlacedSnip[], frame: Posed): Layout {
    const { data } = this;
    const known = this.#layout;
    if (known?.anchors === anchors && known.frame === frame && known.data === data) return known;
    const course = courseOf(data, anchors, frame);
    const labels: Label[] = [];
    for (const key of LABEL_KEYS) {
      const text = this.#captionOf(key);
      if (text !== '') labels.push(placeLabel(key, text, course, data));
    }
    return (this.#layout = { anchors, frame, data, course, labels });
  }
}
