/** Random choices that follow from a seed. */
export interface Random {
  /** A whole number from `min` to `max`, both included. */
  integer(min: number, max: number): number;
  /** True with this probability. */
  chance(probability: number): boolean;
  /** One of the items, or `undefined` if there are none. */
  pick<T>(items: readonly [T, ...T[]]): T;
  pick<T>(items: readonly T[]): T | undefined;
}

/** One more than the largest seed. */
export const SEED_LIMIT: number = 2 ** 32;

/** Makes the choices for a seed: a counter, put through MurmurHash3's finalizer. */
export function createRandom(seed: number): Random {
  let counter = seed;
  function fraction(): number {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / SEED_LIMIT;
  }
  const integer = (min: number, max: number): number =>
    min + Math.floor(fraction() * (max - min + 1));
  return {
    integer,
    chance: (probability) => fraction() < probability,
    pick: <T>(items: readonly T[]) => items[integer(0, items.length - 1)] as T,
  };
}

/** Every item, in a random order in which the heavier tend to come first. */
export function weightedOrder<T extends { weight: number }>(random: Random, items: T[]): T[] {
  const raced = items.map((item) => ({
    item,
    time: -Math.log(random.integer(1, SEED_LIMIT) / SEED_LIMIT) / item.weight,
  }));
  return raced.sort((a, b) => a.time - b.time).map(({ item }) => item);
}
