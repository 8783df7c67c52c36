import type { Interface, InterfaceInfo } from './types.js';

/** The methods of `wanted` that `target` lacks. */
export function missingMethods(wanted: InterfaceInfo, target: object): PropertyKey[] {
  return wanted.methods.filter((name) => typeof Reflect.get(target, name) !== 'function');
}

/**
 * Defines an interface. As in TypeScript, whatever has the methods implements it.
 *
 * @example
 * interface Counted { count(): number }
 * const Counted: Interface<Counted> = defineInterface({ id: 'my:counted', methods: ['count'] });
 */
export function defineInterface<Methods>(definition: {
  id: string;
  methods: readonly (keyof Methods)[];
}): Interface<Methods> {
  const { id, methods } = definition;
  if (methods.length === 0) {
    throw new TypeError(`The interface ${id} lists no methods, so everything would implement it.`);
  }
  return {
    id,
    methods: [...methods],
    [Symbol.hasInstance]: (value: unknown): value is Methods =>
      typeof value === 'object' && value !== null && missingMethods(definition, value).length === 0,
  };
}
