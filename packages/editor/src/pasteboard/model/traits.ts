import { isRecord, type Json } from 'mortise/core';
import type { Pose } from '../../painting/pose.js';
import { checkJson, MOST_EXTENT } from '../../snips/limits.js';
import { isAddress, isTargetName } from '../../snips/link-address.js';
import { createId } from '../../snips/ownership.js';

/**
 * What a pasteboard knows of a snip of any kind, beside its rectangle. A trait that has its usual
 * value is left out, and one that this version does not know is kept.
 */
export interface Traits extends Pose {
  readonly isLocked?: boolean;
  /** The names of the groups that it is in, from the outermost. A group is nothing but its name. */
  readonly groups?: readonly string[];
  /** The id of the snip that carries it. One that is missing, or leads round in a circle, does no harm. */
  readonly container?: string;
  /** Whether its editor is a sub-diagram, and not a box's. */
  readonly isExpanded?: boolean;
  /** The width and height that a shape had before its label made it larger, and after. */
  readonly grown?: Readonly<Record<'from' | 'to', readonly [number, number]>>;
  /** The address that it links to. */
  readonly link?: string;
  /** The name by which links lead to it. */
  readonly target?: string;
  readonly [name: string]: Json | undefined;
}

/** How deep groups can lie within each other. */
export const MOST_GROUP_DEPTH = 64;

const isFlag = (value: unknown): boolean => typeof value === 'boolean';
const isName = (value: unknown): boolean => typeof value === 'string' && /^.{1,64}$/.test(value);
const isSize = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every((length) => typeof length === 'number' && length >= 0 && length <= MOST_EXTENT);

/** What each known trait must be. */
const DEMANDS: Readonly<Record<string, readonly [string, (value: unknown) => boolean]>> = {
  angle: ['from 0 up to 360', (value) => typeof value === 'number' && value >= 0 && value < 360],
  flipX: ['true or false', isFlag],
  flipY: ['true or false', isFlag],
  opacity: ['from 0 to 1', (value) => typeof value === 'number' && value >= 0 && value <= 1],
  isLocked: ['true or false', isFlag],
  isExpanded: ['true or false', isFlag],
  link: ['an http or https address, or # and a name', isAddress],
  target: ['a name', isTargetName],
  container: ['an id', isName],
  grown: ['two sizes', (value) => isRecord(value) && isSize(value.from) && isSize(value.to)],
  groups: [
    'a list of at most 64 names',
    (value) => Array.isArray(value) && value.length <= MOST_GROUP_DEPTH && value.every(isName),
  ],
};

/** Traits that are known to be sound, so that moving a snip does not check them again. */
const sound = /* @__PURE__ */ new WeakSet<object>();

/** Throws unless `traits` are sound. It gives them without those that say nothing. */
export function checkTraits(traits: unknown): Traits | undefined {
  if (traits === undefined || traits === null) return undefined;
  if (!isRecord(traits)) throw new TypeError("A snip's traits must be an object.");
  if (sound.has(traits)) return traits as Traits;
  const entries = Object.entries(traits).filter(([name, value]) => !isUsual(name, value));
  for (const [name, value] of entries) {
    checkJson(value, 8);
    const [demand, isMet] = (Object.hasOwn(DEMANDS, name) && DEMANDS[name]) || [];
    if (isMet?.(value) === false) throw new RangeError(`A snip's ${name} must be ${demand}.`);
  }
  if (entries.length === 0) return undefined;
  const checked = Object.freeze(Object.fromEntries(entries)) as Traits;
  sound.add(checked);
  return checked;
}

/** Whether two snips' traits say the same. */
export function isSameTraits(one: Traits | undefined, other: Traits | undefined): boolean {
  return (
    one === other ||
    Object.keys({ ...one, ...other }).every(
      (name) => JSON.stringify(one?.[name]) === JSON.stringify(other?.[name]),
    )
  );
}

/**
 * Gives the traits of each of some copies. They get groups of their own, and are in a container only
 * if that is copied too. `ids` leads from each original's id to its copy's.
 */
export function copyingTraits(
  ids: ReadonlyMap<unknown, string>,
): (traits: Traits | undefined) => Traits | undefined {
  const names = new Map<string, string>();
  const renamed = (name: string): string => {
    if (!names.has(name)) names.set(name, createId());
    return names.get(name) as string;
  };
  return (traits) =>
    traits &&
    checkTraits({
      ...traits,
      groups: traits.groups?.map(renamed),
      container: ids.get(traits.container),
      isLocked: undefined,
    });
}

function isUsual(name: string, value: unknown): boolean {
  if (value === undefined || value === null) return true;
  if (!Object.hasOwn(DEMANDS, name)) return false;
  if (name === 'groups') return Array.isArray(value) && value.length === 0;
  return value === (name === 'opacity' ? 1 : name === 'angle' ? 0 : false);
}
