export interface Random {
  /** Uniform in [0, 1). */
  next(): number;
  /** A whole number from min to max, both included. */
  int(min: number, max: number): number;
  chance(probability: number): boolean;
  pick<T>(items: readonly T[]): T;
  exponential(mean: number): number;
  /** At least 1, with a tail that is heavier the smaller alpha is. */
  pareto(alpha: number): number;
  /** Letters and digits, as in a short link. */
  token(length: number): string;
}

export type Picker<T> = (random: Random) => T;

const ALPHANUMERIC = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

/** Mulberry32, whose 32-bit integer steps give the same sequence in every JavaScript engine. */
export function createRandom(seed: number): Random {
  let state = seed | 0;

  function next(): number {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  return {
    next,
    int: (min, max): number => min + Math.floor(next() * (max - min + 1)),
    chance: (probability): boolean => next() < probability,
    pick: <T>(items: readonly T[]): T => items[Math.floor(next() * items.length)]!,
    exponential: (mean): number => -mean * Math.log(1 - next()),
    pareto: (alpha): number => (1 - next()) ** (-1 / alpha),
    token(length): string {
      let token = "";
      while (token.length < length) token += ALPHANUMERIC[Math.floor(next() * ALPHANUMERIC.length)];
      return token;
    },
  };
}

/** Picks in proportion to weight. The sums are made once, so that each pick is a binary search. */
export function weighted<T>(items: readonly T[], weightOf: (item: T, index: number) => number): Picker<T> {
  let total = 0;
  const sums = items.map((item, index) => (total += weightOf(item, index)));
  if (!(total > 0)) throw new RangeError("A weighted pick needs an item with a positive weight");

  return (random): T => {
    const target = random.next() * total;
    let low = 0;
    let high = sums.length - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (sums[middle]! > target) high = middle;
      else low = middle + 1;
    }
    return items[low]!;
  };
}

/** Picks a key in proportion to its value. */
export function weightedKeys<K extends string>(weights: Partial<Record<K, number>>): Picker<K> {
  return weighted(Object.keys(weights) as K[], (key) => weights[key]!);
}

/** Picks the item of rank r in proportion to 1 / r^exponent. */
export function zipf<T>(items: readonly T[], exponent = 1): Picker<T> {
  return weighted(items, (_, index) => (index + 1) ** -exponent);
}
