import { encloses, inflate, type Point } from '../painting/geometry.js';
import { layOutLabel, type TextPlace } from '../painting/labels.js';
import type { Ownership } from './ownership.js';
import type { Snip } from './snip.js';

/** Names the way in which a shape widens for its label. Such a kind also shrinks back. */
export const GROWTH: unique symbol = Symbol('growth');

/** Marks a kind that is nothing but its text, and so is deleted when that is. */
export const IS_BARE_TEXT: unique symbol = Symbol('is bare text');

/** Names what describes the field for a snip's text, where that shows other data than it edits. */
export const TEXT_FIELD: unique symbol = Symbol('text field');

/** The field in which a text is edited in its place. */
export interface TextField {
  /** The property that is edited. */
  readonly key: string;
  /** The property whose place the field takes. */
  readonly shownKey: string;
  readonly label: string;
  /** Whether Enter ends the editing. */
  readonly isOneLine: boolean;
}

/** A snip that may have the marks above, which stay out of the way of its subclasses' names. */
export interface Labelled {
  readonly [GROWTH]?: 'rightwards' | 'both ways' | 'all round';
  readonly [IS_BARE_TEXT]?: true;
  /** It is asked with either key, and gives `null` if that text cannot be edited. */
  [TEXT_FIELD]?(key: string): TextField | null;
}

/** How far from its outline a hollow shape is still hit squarely. */
export const OUTLINE_REACH = 3;

/** Whether a snip is nothing but its text. */
export function isBareText(snip: Snip): boolean {
  return IS_BARE_TEXT in snip;
}

/** The field for one of a snip's texts, or `null` if it has none. */
export function findTextField(snip: Snip, key: string | null): TextField | null {
  if (key === null) return null;
  const own = (snip as Labelled)[TEXT_FIELD]?.(key);
  const label = key.charAt(0).toUpperCase() + key.slice(1).replace(/Label$/, ' label');
  return own === undefined ? { key, shownKey: key, label, isOneLine: false } : own;
}

/** Whether a point is on a line of a label, or misses by no more than `slack`. */
export function isOnLabel(label: string, room: TextPlace, point: Point, slack: number): boolean {
  const lines = label === '' ? [] : layOutLabel(label, room);
  return lines.some((line) => encloses(inflate(line, slack), point));
}

/** Asks a shape something as if it were filled, so that a subclass's own `contains` is heeded. */
export function asIfFilled(ownership: Ownership, ask: () => boolean): boolean {
  const { data } = ownership;
  return data.fill === 'none' ? ownership.supposing({ ...data, fill: 'default' }, ask) : ask();
}
