import type { MixinInfo, RequiredClass } from './types.js';

/** Which mixin made each prototype. It describes classes, so applications can share it. */
const makers = new WeakMap<object, MixinInfo>();

/** Notes that `mixin` made the class whose prototype is `layer`. */
export function recordLayer(layer: object, mixin: MixinInfo): void {
  makers.set(layer, mixin);
}

/** The mixin that made `layer`, or `null` for an ordinary class. */
export function makerOf(layer: object): MixinInfo | null {
  return makers.get(layer) ?? null;
}

/** A class's prototype, typed. */
export function prototypeOf(target: RequiredClass): object {
  return (target as { prototype: object }).prototype;
}

/** `start` and its prototypes, outermost first. */
export function layersOf(start: object): object[] {
  const layers: object[] = [];
  for (let layer: object | null = start; layer; layer = Reflect.getPrototypeOf(layer)) {
    layers.push(layer);
  }
  return layers;
}

/** The mixins of a class or an instance, in the order they were applied. */
export function listMixins(target: object): MixinInfo[] {
  const start = typeof target === 'function' ? prototypeOf(target as RequiredClass) : target;
  return layersOf(start)
    .flatMap((layer) => makerOf(layer) ?? [])
    .reverse();
}

/** Names a layer in an error message. */
export function nameOfLayer(layer: object): string {
  return makerOf(layer)?.id ?? (layer.constructor.name || 'an anonymous class');
}
