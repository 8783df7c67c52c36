import type { Json, Wording } from 'mortise/core';
import type { EditOptions } from '../base/edit-path.js';
import type { Editor, EditorOptions } from '../base/editor.js';
import type { Storable } from '../base/storable.js';
import {
  around,
  centerOf,
  encloses,
  inflate,
  union,
  type Point,
  type Rect,
  type Size,
} from '../painting/geometry.js';
import type { TextPlace } from '../painting/labels.js';
import type { Painter } from '../painting/painter.js';
import type { Pose, Posed } from '../painting/pose.js';
import type { HeldData, PlainData, SnipData, SomeData } from './data-types.js';
import { checkJson } from './limits.js';
import { createId, Ownership, OWNERSHIP } from './ownership.js';

export type { SnipData };

/** What a snip is made from, beside its data. */
export interface SnipOptions {
  /** Tells it from the others of its owner. Defaults to a new one. */
  readonly id?: string;
  /** An editor that it holds, which becomes part of its owner's document. */
  readonly editor?: Editor & Storable;
  /** The ids of the snips that it hangs on, as an edge does. It moves and goes with them. */
  readonly anchors?: readonly string[];
}

/** A snip with the room that it takes. */
export interface PlacedSnip {
  readonly snip: Snip;
  readonly bounds: Rect;
}

/** Where and how a snip is shown. */
export interface SnipPlace extends Rect {
  /** The snips that it hangs on, where they are shown. */
  readonly anchors?: readonly PlacedSnip[];
  /** It is pointed at, or belongs to what is. */
  readonly isHighlighted?: boolean;
  /** The user is editing its text in a field that lies over it. */
  readonly isTextHidden?: boolean;
  /** @internal The property whose text is being edited, for a snip that has several. */
  readonly textKey?: string;
  /** @internal How it is turned. The snip itself paints, and is hit, as if it were upright. */
  readonly traits?: Pose;
  /** @internal The frame of a snip that has one. */
  readonly frame?: Posed;
}

/** A class of snips. */
export type SnipKind = (new (options: never) => Snip) & Omit<typeof Snip, 'prototype'>;

const DATA_LEVELS = 32;
const NO_ANCHORS: readonly string[] = [];

/** The properties of {@link SnipOptions}, which no snip's data may use. */
export const OPTION_NAMES: readonly string[] = ['id', 'editor', 'anchors'];

/** An item in a text or on a pasteboard. A subclass is a kind of snip. */
export abstract class Snip<Data extends PlainData<Data> = SnipData> {
  /** Names the kind in files. Give yours a prefix, as in `acme:gauge`. */
  static readonly kind: string = '';
  /** Raise it when the data changes its form, and add to `migrate`. */
  static readonly version: number = 1;
  /** Every property of the data, with its usual value. Check it against an interface with `satisfies`. */
  static readonly defaults: SnipData = {};

  /** Throws unless the data is sound. By default, each property must be of its default's type. */
  static check(data: object): void {
    for (const name in data) {
      const value = (data as SnipData)[name] as Json;
      const usual = Object.hasOwn(this.defaults, name) ? this.defaults[name] : undefined;
      if (usual === undefined) throw new TypeError(`The snip kind ${this.kind} has no "${name}".`);
      if (usual !== null && typeOf(value) !== typeOf(usual)) {
        throw new TypeError(
          `In the snip kind ${this.kind}, ${name} must be of type ${typeOf(usual)}.`,
        );
      }
    }
  }

  /** Brings the data of an earlier version up to date. */
  static migrate(data: SnipData, _version: number): SnipData {
    return data;
  }

  /** Tells it from the others of its owner, also after saving and loading. */
  readonly id: string;
  /** The editor that it holds. */
  readonly editor: (Editor & Storable) | null;
  /** The ids of the snips that it hangs on. */
  readonly anchors: readonly string[];
  /** @internal */
  readonly [OWNERSHIP]: Ownership;

  constructor(options?: Partial<Data> & SnipOptions) {
    const { id = createId(), editor, anchors = NO_ANCHORS }: SnipOptions = options ?? {};
    if (!new.target.kind)
      throw new TypeError(`${new.target.name} needs a static kind, such as "acme:gauge".`);
    if (!isId(id) || !anchors.every(isId)) {
      throw new TypeError("A snip's id must be a string of 1 to 64 characters.");
    }
    this.id = id;
    this.editor = editor ?? null;
    this.anchors = anchors;
    this[OWNERSHIP] = new Ownership(
      this,
      mergeData(this, new.target.defaults, options ?? {}, OPTION_NAMES),
    );
  }

  /** Its present data. Only `update` changes it. */
  get data(): HeldData<Data> {
    return this[OWNERSHIP].data as HeldData<Data>;
  }

  /** The editor that it is in. */
  get owner(): Editor | null {
    return this[OWNERSHIP].host?.editor ?? null;
  }

  /** Hook: the property of the data that holds its text, which can then be edited and searched. */
  get textKey(): string | null {
    return null;
  }

  /** Hook: whether the user can resize it, and whether it then keeps its proportions. */
  get resizing(): 'free' | 'proportional' | 'none' {
    return 'free';
  }

  /** Changes some of its data. In an editor that is an edit, and returns `false` if refused. */
  update(changes: SomeData<Data>, options: Pick<EditOptions, 'run'> = {}): boolean {
    return this[OWNERSHIP].update(mergeData(this, this.data, changes), options);
  }

  /** Hook: the size that it has unless it is given one. */
  abstract measure(): Size;

  /** Hook: draws it, on screen and for export. It may reach 8 pixels beyond its place. */
  abstract paint(painter: Painter, place: SnipPlace): void;

  /** Hook: a Lit template to show on screen in place of the painting, for controls. */
  render?(): unknown;

  /** Hook: the size that it takes when offered one, as when it must make room for its text. */
  fit(size: Size): Size {
    return size;
  }

  /** Hook: whether a point hits it, or misses by no more than `slack`. */
  contains(point: Point, place: SnipPlace, slack = 0): boolean {
    return encloses(inflate(place, slack), point);
  }

  /** Hook: the bounds of a snip that hangs on others. By default it lies in their middle. */
  locate(anchors: readonly PlacedSnip[]): Rect {
    const all = union(anchors.map(({ bounds }) => bounds));
    return around(all ? centerOf(all) : { x: 0, y: 0 }, this.measure());
  }

  /** Hook: how the data of a snip that hangs on others changes when it is dragged to a point. */
  reshape?(point: Point, place: SnipPlace, slack: number): Partial<Data> & Partial<SnipData>;

  /** Hook: where its text is, so that the field for editing it can lie just there. */
  locateText?(place: SnipPlace): TextPlace;

  /** Hook: what a screen reader says of it. */
  describe(): string {
    return this.toText() || kindOf(this).kind;
  }

  /** A message in the language of the snip's editor, or in English while it has none. */
  protected translate(message: Wording): string {
    return this.owner?.app.translate(message) ?? String(message);
  }

  /** Hook: what stands for it in plain text. */
  toText(): string {
    return textOf(this);
  }

  /** Hook: a snip like this one that has no owner, with a copy of its editor. */
  copy(options: Pick<SnipOptions, 'anchors'> = {}): this {
    const Kind = this.constructor as new (options: SnipOptions) => this;
    const editor = this.editor ? copyEditor(this.editor) : undefined;
    return new Kind({ ...this.data, editor, anchors: options.anchors ?? this.anchors });
  }
}

/** The class of a snip. */
export function kindOf(snip: Snip): SnipKind {
  return snip.constructor as SnipKind;
}

/** The text of a snip that the user edits. What stands for it in plain text may say more. */
export function textOf({ textKey, data }: Pick<Snip, 'textKey' | 'data'>): string {
  const text = textKey === null ? '' : data[textKey];
  return typeof text === 'string' ? text : '';
}

/** Data for a snip, with some properties changed. It throws unless the result is sound. */
export function mergeData(
  snip: Snip,
  base: SnipData,
  changes: object,
  ignored?: readonly string[],
): SnipData {
  const data: Record<string, Json> = { ...base };
  for (const name of Object.keys(changes)) {
    const value = (changes as Partial<SnipData>)[name];
    if (name === '__proto__') throw new TypeError('A snip has no "__proto__".');
    if (value !== undefined && !ignored?.includes(name)) data[name] = value;
  }
  checkJson(data, DATA_LEVELS);
  kindOf(snip).check(data);
  return Object.freeze(data);
}

function isId(value: unknown): boolean {
  return typeof value === 'string' && /^.{1,64}$/.test(value);
}

function typeOf(value: Json): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

/** An editor like another, in no document. */
export function copyEditor(editor: Editor & Storable): Editor & Storable {
  const Class = editor.constructor as new (options: EditorOptions) => Editor & Storable;
  const copy = new Class({ app: editor.app });
  copy.label = editor.label;
  copy.loadSnapshot(editor.takeSnapshot().parts);
  return copy;
}

/** The whole new data of each snip that its changes would alter. It throws unless all are sound. */
export function mergeChanges(changes: readonly (readonly [Snip, SnipData])[]): [Snip, SnipData][] {
  return changes
    .filter(([snip, some]) => Object.keys(some).some((key) => some[key] !== snip.data[key]))
    .map(([snip, some]) => [snip, mergeData(snip, snip.data, some)]);
}
