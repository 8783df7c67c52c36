import { missingMethods } from './interface.js';
import { layersOf, listMixins, makerOf, nameOfLayer, prototypeOf } from './layers.js';
import type { Constructor, InterfaceInfo, MixinInfo, Requirement } from './types.js';

/** A composition that cannot work: a missing prerequisite, or a clash of names. */
export class MixinError extends Error {
  override readonly name = 'MixinError';
}

/** Tells a mixin from any other value. */
export function isMixin(value: unknown): value is MixinInfo {
  return typeof value === 'function' && 'requires' in value && !('prototype' in value);
}

/** Tells an interface from any other value. */
export function isInterface(value: unknown): value is InterfaceInfo {
  return typeof value === 'object' && value !== null && 'methods' in value;
}

/** Whether `base` already has what a requirement asks for. */
export function satisfies(base: Constructor, requirement: Requirement): boolean {
  if (isMixin(requirement)) return listMixins(base).includes(requirement);
  if (isInterface(requirement)) return missingMethods(requirement, prototypeOf(base)).length === 0;
  return layersOf(prototypeOf(base)).includes(prototypeOf(requirement));
}

/**
 * Throws unless `base` has all that `mixin` requires.
 * `planned` is the whole composition, from which the message works out an order that succeeds.
 */
export function checkRequirements(
  base: Constructor,
  mixin: MixinInfo,
  planned: readonly MixinInfo[],
): void {
  const unmet = allRequirements(mixin).filter((requirement) => !satisfies(base, requirement));
  if (unmet.length === 0) return;

  const baseName = nameOfUnmixedBase(base);
  for (const requirement of unmet) {
    if (isMixin(requirement)) continue;
    if (!isInterface(requirement)) {
      throw new MixinError(
        `${mixin.id} requires ${requirement.name} or a subclass of it, and ${baseName} is neither.`,
      );
    }
    if (!implementerOf(requirement, planned)) {
      const lacking = missingMethods(requirement, prototypeOf(base)).map(String).join(', ');
      throw new MixinError(
        `${mixin.id} requires ${requirement.id}, but ${baseName} lacks ${lacking}. ` +
          `Apply a mixin that implements ${requirement.id} before it.`,
      );
    }
  }
  const names = unmet.flatMap((requirement) => ('id' in requirement ? requirement.id : []));
  const order = workingOrder(base, planned).map(({ id }) => id);
  throw new MixinError(
    `${mixin.id} requires ${names.join(' and ')} before it. ` +
      `This order works: ${[baseName, ...order].join(', ')}.`,
  );
}

/** What `mixin` requires, directly or through the mixins it requires. */
export function allRequirements(mixin: MixinInfo): Requirement[] {
  const found = new Set<Requirement>();
  const visit = (requirement: Requirement): void => {
    if (found.has(requirement)) return;
    if (isMixin(requirement)) requirement.requires.forEach(visit);
    found.add(requirement);
  };
  mixin.requires.forEach(visit);
  return [...found];
}

function implementerOf(wanted: InterfaceInfo, mixins: readonly MixinInfo[]): MixinInfo | undefined {
  return mixins.find((mixin) => mixin.implements.includes(wanted));
}

function workingOrder(base: Constructor, planned: readonly MixinInfo[]): MixinInfo[] {
  const order = mixinsAboveUnmixedBase(base);
  const seen = new Set(listMixins(base));
  const place = (mixin: MixinInfo): void => {
    if (seen.has(mixin)) return;
    seen.add(mixin);
    for (const requirement of mixin.requires) {
      if (satisfies(base, requirement)) continue;
      const supplier = isInterface(requirement) ? implementerOf(requirement, planned) : requirement;
      if (isMixin(supplier)) place(supplier);
    }
    order.push(mixin);
  };
  planned.forEach(place);
  return order;
}

function unmixedBase(base: Constructor): object {
  return layersOf(prototypeOf(base)).find((layer) => !makerOf(layer)) ?? Object.prototype;
}

function nameOfUnmixedBase(base: Constructor): string {
  return nameOfLayer(unmixedBase(base));
}

function mixinsAboveUnmixedBase(base: Constructor): MixinInfo[] {
  return listMixins(base).slice(listMixins(unmixedBase(base)).length);
}
