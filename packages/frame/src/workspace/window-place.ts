import { isRecord } from 'mortise/core';
import type { Point, Size } from 'mortise/editor';
import type { WindowPlace } from './layout.js';
import type { Side } from './pane-tree.js';

/** The edges of a window that a drag holds. With none, it holds the whole window. */
export type Grip = readonly Side[];

/** The grips that resize. */
export const EDGES: readonly Grip[] = [
  ['top'],
  ['bottom'],
  ['start'],
  ['end'],
  ['top', 'start'],
  ['top', 'end'],
  ['bottom', 'start'],
  ['bottom', 'end'],
];

const LEAST: Size = { width: 280, height: 160 };

/** Where a window is after a drag of some pixels. It stays whole in the room, and large enough to use. */
export function adjust(place: WindowPlace, grip: Grip, by: Point, room: Size): WindowPlace {
  const along = (at: number, length: number, axis: 'width' | 'height'): [number, number] => {
    const [near, far] =
      axis === 'width' ? (['start', 'end'] as const) : (['top', 'bottom'] as const);
    const step = (axis === 'width' ? by.x : by.y) / room[axis];
    const slack = Math.max(0, length - LEAST[axis] / room[axis]);
    const within = (least: number, most: number): number => Math.max(least, Math.min(most, step));
    if (grip.includes(near)) return [at + within(-at, slack), length - within(-at, slack)];
    if (grip.includes(far)) return [at, length + within(-slack, 1 - at - length)];
    return [grip.length === 0 ? at + within(-at, 1 - at - length) : at, length];
  };
  const [x, width] = along(place.x, place.width, 'width');
  const [y, height] = along(place.y, place.height, 'height');
  return { x, y, width, height };
}

/** Whether stored data is a place within the workspace. */
export function isWindowPlace(data: unknown): data is WindowPlace {
  const fits = (at: unknown, length: unknown): boolean =>
    typeof at === 'number' &&
    typeof length === 'number' &&
    at > -0.01 &&
    length > 0.01 &&
    at + length < 1.01;
  return isRecord(data) && fits(data.x, data.width) && fits(data.y, data.height);
}
