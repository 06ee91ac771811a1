// Bins for a histogram, with edges that are round numbers.

export interface Spread {
  min: number;
  max: number;
  mean: number;
  /** Every value is a whole number. */
  whole: boolean;
}

export interface Bins {
  /** The lower edge of each, in order. */
  edges: number[];
  /** The upper edge of the last, which is not in it; null if the last bin ends with the highest value. */
  end: number | null;
  /** They widen in steps of 1, 2 and 5. */
  widening: boolean;
}

const ROUND_STEPS = [1, 2, 5];

/** Removes what floating point adds to a multiple of a decimal step. */
const tidy = (number: number): number => Number(number.toPrecision(15)) + 0;

/** Counts such as likes are mostly small and rarely huge, so equal bins would put nearly all of them in the first. */
function wideningBins({ min, max }: Spread): Bins {
  const all = [0];
  for (let power = 0; all.at(-1)! <= max; power++) all.push(...ROUND_STEPS.map((step) => Number(`${step}e${power}`)));
  const first = all.findLastIndex((edge) => edge <= min);
  const after = all.findIndex((edge) => edge > max);
  return { edges: all.slice(first, after), end: all[after]!, widening: true };
}

/** At most about `wanted` bins, unless they widen. Each value from `min` to `max` is in exactly one. */
export function binsFor(spread: Spread, wanted: number): Bins {
  const { min, max, mean, whole } = spread;
  if (min >= 0 && max > 100 && max < 1e20 && mean - min < (max - min) / 10) return wideningBins(spread);
  const least = Math.max(max / wanted - min / wanted, Math.max(Math.abs(min), Math.abs(max)) / 1e12, whole ? 1 : 1e-12);
  const power = Math.floor(Math.log10(least));
  const step = [...ROUND_STEPS, 10].map((one) => Number(`${one}e${power}`)).find((one) => one >= least)!;
  let first = Math.floor(min / step) + 1;
  while (tidy(first * step) > min) first--;
  const edges = [tidy(first * step)];
  while (tidy((first + edges.length) * step) <= max) edges.push(tidy((first + edges.length) * step));
  // A score from 0 to 1 should not get a last bin for the value 1 alone.
  if (!whole && edges.length > 1 && edges.at(-1) === max)
    return { edges: edges.slice(0, -1), end: null, widening: false };
  return { edges, end: tidy((first + edges.length) * step), widening: false };
}
