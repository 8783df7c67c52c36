import { missingMethods } from './interface.js';
import { layersOf, makerOf, nameOfLayer, prototypeOf } from './layers.js';
import { allRequirements, isInterface, isMixin, MixinError, satisfies } from './requirements.js';
import type { Constructor, MixinInfo, Requirement } from './types.js';

/** Throws if the class that `mixin` made from `base` breaks what the mixin declares. */
export function checkMembers(base: Constructor, mixed: Constructor, mixin: MixinInfo): void {
  if (typeof mixed !== 'function' || Reflect.getPrototypeOf(mixed) !== base) {
    throw new MixinError(`${mixin.id} must return a class that directly extends its argument.`);
  }
  for (const promised of mixin.implements) {
    const lacking = missingMethods(promised, prototypeOf(mixed)).map(String).join(', ');
    if (lacking)
      throw new MixinError(`${mixin.id} implements ${promised.id} but lacks ${lacking}.`);
  }
  checkOverrides(base, mixed, mixin);
}

/** A mixin may override only what it knows of: anything else is an accident of naming. */
function checkOverrides(base: Constructor, mixed: Constructor, mixin: MixinInfo): void {
  const below = layersOf(prototypeOf(base));
  const known = [
    ...allRequirements(mixin),
    ...mixin.implements.filter((shared) => satisfies(base, shared)),
  ];
  for (const name of Reflect.ownKeys(prototypeOf(mixed))) {
    const owners = below.filter((layer) => Object.hasOwn(layer, name));
    const first = owners.at(-1);
    if (!first || first === Object.prototype) continue;
    if (known.some((requirement) => declares(requirement, name, owners))) continue;
    const other = nameOfLayer(first);
    throw new MixinError(
      `${mixin.id} and ${other} both add "${String(name)}". Rename one, or, if ${mixin.id} ` +
        `means to override it, make it require ${other} or share an interface with it.`,
    );
  }
}

function declares(requirement: Requirement, name: PropertyKey, owners: object[]): boolean {
  if (isMixin(requirement)) return owners.some((layer) => makerOf(layer) === requirement);
  if (isInterface(requirement)) return requirement.methods.includes(name);
  return name in prototypeOf(requirement);
}
