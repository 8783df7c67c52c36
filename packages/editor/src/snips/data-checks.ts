import { UserError } from 'mortise/core';
import { isColor } from '../painting/colors.js';
import type { SnipData } from './snip.js';

/** How long the text of a string, a shape or an edge can be. */
export const LONGEST_LABEL = 10_000;

/** The data that shapes and edges share, so that the same commands style both. */
export type LineLook = {
  readonly stroke: string;
  readonly strokeWidth: number;
  readonly isDashed: boolean;
  readonly fontSize: number;
};

/** How a shape or an edge looks unless it is told otherwise. */
export const USUAL_LINE: LineLook = {
  stroke: 'default',
  strokeWidth: 1.5,
  isDashed: false,
  fontSize: 14,
};

/** Throws unless those of the properties that the built-in kinds share, and `data` has, are sound. */
export function checkLook(data: SnipData): void {
  for (const name of ['fill', 'stroke', 'color']) {
    if (name in data && !isColor(data[name]))
      throw new TypeError(`${JSON.stringify(data[name])} is not a colour.`);
  }
  checkRange(data, 'strokeWidth', 0, 12);
  checkRange(data, 'fontSize', 4, 400);
  const text = data.text ?? data.label;
  if (typeof text === 'string' && text.length > LONGEST_LABEL) {
    throw new UserError('A label holds at most 10,000 characters. A text box holds more.');
  }
}

/** Throws if `data` has a number of that name outside the range. */
export function checkRange(data: SnipData, name: string, least: number, most: number): void {
  const value = data[name];
  if (typeof value === 'number' && !(value >= least && value <= most)) {
    throw new RangeError(`The value of ${name} must be from ${least} to ${most}, not ${value}.`);
  }
}

/** Throws unless a property has one of some values. */
export function checkChoice(data: SnipData, name: string, choices: readonly string[]): void {
  if (choices.includes(data[name] as string)) return;
  if (!(name in data)) {
    throw new TypeError(
      `This kind lacks ${name}. Spread in the defaults of the class that it extends.`,
    );
  }
  throw new TypeError(
    `The value of ${name} must be one of ${choices.join(', ')}, not ${JSON.stringify(data[name])}.`,
  );
}
