import { encloses, inflate, type Point } from '../painting/geometry.js';
import { layOutLabel } from '../painting/labels.js';
import { OWNERSHIP } from './ownership.js';
import { textOf, type Snip, type SnipPlace } from './snip.js';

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

/** Whether a point is on a line of a snip's label, or misses by no more than `slack`. */
export function isOnLabel(snip: Snip, point: Point, place: SnipPlace, slack: number): boolean {
  const text = textOf(snip);
  const room = text === '' ? undefined : snip.locateText?.(place);
  if (!room) return false;
  return layOutLabel(text, room).some((line) => encloses(inflate(line, slack), point));
}

/** Whether a point would hit a shape if that were filled. It heeds a subclass's own `contains`. */
export function wouldHitFilled(snip: Snip, point: Point, place: SnipPlace, slack: number): boolean {
  const ask = (): boolean => snip.contains(point, place, slack);
  if (snip.data.fill !== 'none') return ask();
  return snip[OWNERSHIP].supposing({ ...snip.data, fill: 'default' }, ask);
}
