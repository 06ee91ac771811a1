export interface Frame {
  /** The times of its first and last tweets. */
  start: number;
  end: number;
  /** The number of tweets counted in the frame, and the minimum count for a set to be frequent in it. */
  tweets: number;
  fewest: number;
}

/** The index at which each frame starts in the sorted `times`, then `times.length`. A frame includes its end time. */
export function frameStarts(times: ArrayLike<number>, span: number): number[] {
  const starts: number[] = [];
  for (let at = 0; at < times.length; at++) if (at === 0 || times[at]! > times[starts.at(-1)!]! + span) starts.push(at);
  return [...starts, times.length];
}

/** The smallest count whose share of `tweets` reaches `support`. With plain `ceil`, 7% of 100 would round up to 8. */
export function supportCount(tweets: number, support: number): number {
  const rounded = Math.round(tweets * support);
  return rounded / tweets >= support ? rounded : rounded + 1;
}

/** Half a percent of the median frame, and at least 3, so that chance pairs in the small frames do not count. */
export function defaultMinCount(sizes: readonly number[]): number {
  return Math.max(Math.round((sizes.toSorted((a, b) => a - b)[sizes.length >> 1] ?? 0) * 0.005), 3);
}
