import { listMixins, prototypeOf, recordLayer } from './layers.js';
import { checkMembers } from './members.js';
import { checkRequirements, isInterface, isMixin, MixinError } from './requirements.js';
import type {
  AddedBy,
  Constructor,
  InOrder,
  InstanceOfAll,
  InterfaceInfo,
  Mixin,
  MixinInfo,
  Requirement,
} from './types.js';

/**
 * Defines a mixin. `extend` receives a class that has all of `requires`, and returns a subclass.
 * Declare what the mixin adds as an interface of the same name, so that declarations can be emitted.
 *
 * @example
 * interface Shouting { shout(): void }
 * const Shouting: Mixin<TextEditor, Shouting> = defineMixin(
 *   { id: 'my:shouting', requires: [TextEditor] },
 *   (Base) => class extends Base { shout() { this.insert('!'); } },
 * );
 *
 * @__NO_SIDE_EFFECTS__
 */
export function defineMixin<Adds, const Requires extends readonly Requirement[] = []>(
  definition: { id: string; requires?: Requires; implements?: readonly InterfaceInfo[] },
  extend: (Base: Constructor<InstanceOfAll<Requires> & object>) => Constructor<Adds>,
): Mixin<InstanceOfAll<Requires>, Adds> {
  const { id, requires = [], implements: interfaces = [] } = definition;
  checkDefinition(id, requires, interfaces);
  const made = new WeakMap<Constructor, Constructor>();

  const apply = (base: Constructor): Constructor => {
    checkBase(base, id);
    const present = listMixins(base).find((other) => other.id === id);
    if (present === mixin) return base;
    if (present) {
      throw new MixinError(`Two different mixins are called ${id}. Is a package installed twice?`);
    }
    let mixed = made.get(base);
    if (!mixed) {
      checkRequirements(base, mixin, [mixin]);
      mixed = (extend as unknown as (base: Constructor) => Constructor)(base);
      checkMembers(base, mixed, mixin);
      recordLayer(prototypeOf(mixed), mixin);
      // Stack traces and the inspector then show which mixin a class came from.
      if (!mixed.name) Object.defineProperty(mixed, 'name', { value: id });
      made.set(base, mixed);
    }
    return mixed;
  };

  const mixin: MixinInfo = Object.assign(apply, { id, requires, implements: interfaces });
  Object.defineProperty(mixin, Symbol.hasInstance, {
    value: (value: unknown) =>
      typeof value === 'object' && value !== null && listMixins(value).includes(mixin),
  });
  return mixin as Mixin<InstanceOfAll<Requires>, Adds>;
}

/**
 * Applies mixins to a class from left to right, so that later ones override earlier ones.
 * A mixin that comes before what it requires is an error, when compiling and when running.
 */
export function compose<Base extends Constructor, Mixins extends MixinInfo[]>(
  base: Base,
  ...mixins: Mixins extends InOrder<InstanceType<Base>, Mixins>
    ? Mixins
    : InOrder<InstanceType<Base>, Mixins>
): Base & Constructor<AddedBy<Mixins>>;
/** @__NO_SIDE_EFFECTS__ */
export function compose(base: Constructor, ...mixins: unknown[]): Constructor {
  checkBase(base, 'compose');
  const planned = mixins.map((mixin, index) => {
    if (isMixin(mixin)) return mixin as Mixin<object, object>;
    throw new MixinError(
      `Argument ${index + 2} of compose is ${describe(mixin)}, not a mixin from defineMixin.`,
    );
  });
  return planned.reduce((current, mixin) => {
    checkRequirements(current, mixin, planned);
    return mixin(current);
  }, base);
}

function checkDefinition(
  id: unknown,
  requires: readonly unknown[],
  interfaces: readonly unknown[],
): void {
  if (typeof id !== 'string' || id === '') {
    throw new MixinError('A mixin needs an id, such as "my:word-count".');
  }
  const strays = [
    ...requires.filter((item) => !isMixin(item) && !isInterface(item) && !isClass(item)),
    ...interfaces.filter((item) => !isInterface(item)),
  ];
  if (strays.length > 0) {
    throw new MixinError(
      `${id} lists ${describe(strays[0])}. "requires" takes classes, mixins and interfaces; ` +
        '"implements" takes interfaces. A circular import can cause this.',
    );
  }
}

function checkBase(base: unknown, caller: string): void {
  if (!isClass(base))
    throw new MixinError(`${caller} needs a class to extend, not ${describe(base)}.`);
}

function isClass(value: unknown): boolean {
  return typeof value === 'function' && 'prototype' in value;
}

function describe(value: unknown): string {
  if (isMixin(value)) return `the mixin ${value.id}`;
  if (isInterface(value)) return `the interface ${value.id}`;
  if (typeof value === 'function') return `the function ${value.name || '(anonymous)'}`;
  return value === undefined || value === null ? String(value) : `a value of type ${typeof value}`;
}
