import { isRecord, phrase, UserError } from 'mortise/core';

/** How deep boxes can lie within each other. */
const MOST_DEPTH = 32;
/** How many snips a pasteboard holds. */
const MOST_SNIPS = 1_000_000;
/** How far from the origin a snip can lie, and how large it can be. */
export const MOST_EXTENT = 10_000_000;

/** Throws unless boxes may lie so deep. */
export function checkDepth(depth: number): void {
  if (depth > MOST_DEPTH)
    throw new UserError(phrase`Boxes cannot be nested more than ${MOST_DEPTH} deep.`);
}

/** Throws unless a pasteboard may hold so many snips. */
export function checkCount(count: number): void {
  if (count > MOST_SNIPS) throw new UserError('A drawing cannot hold more than a million items.');
}

/** Throws unless `value` is a coordinate, or with a `least` of 0, a length. */
export function checkExtent(name: string, value: unknown, least: number = -MOST_EXTENT): number {
  // Adding zero turns -0, which JSON cannot hold, into 0.
  if (typeof value === 'number' && value >= least && value <= MOST_EXTENT) return value + 0;
  throw new RangeError(
    `A snip's ${name} must be a number from ${least} to ${MOST_EXTENT}, not ${String(value)}.`,
  );
}

/** Throws unless `value` would come back the same from a file. */
export function checkJson(value: unknown, levels: number): void {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return;
  if (Number.isFinite(value)) return;
  const isPlain = isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;
  if (!isPlain && !Array.isArray(value)) throw new TypeError("A snip's data must be plain JSON.");
  if (levels === 0) throw new RangeError("A snip's data is nested too deeply.");
  for (const item of Object.values(value)) checkJson(item, levels - 1);
}
