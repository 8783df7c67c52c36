import { encloses, inflate, type Point } from '../painting/geometry.js';
import { layOutLabel, type TextPlace } from '../painting/labels.js';
import type { Ownership } from './ownership.js';
import type { Snip } from './snip.js';

/** Names the way in which a shape widens for its label. Such a kind also shrinks back. */
export const GROWTH: unique symbol = Symbol('growth');

/** Marks a kind that is nothing but its text, and so is deleted when that is. */
export const IS_BARE_TEXT: unique symbol = Symbol('is bare text');

/** A snip that may have the marks above, which stay out of the way of its subclasses' names. */
export interface Labelled {
  readonly [GROWTH]?: 'rightwards' | 'both ways';
  readonly [IS_BARE_TEXT]?: true;
}

/** How far from its outline a hollow shape is still hit squarely. */
export const OUTLINE_REACH = 3;

/** Whether a snip is nothing but its text. */
export function isBareText(snip: Snip): boolean {
  return IS_BARE_TEXT in snip;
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
