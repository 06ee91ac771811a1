export interface Frame {
  /** The times of its first and last tweets. */
  start: number;
  end: number;
  /** How many tweets count in it, and how many of those a set must be in. */
  tweets: number;
  fewest: number;
}

/** Where each frame starts among times that are in order, and lastly their number. A frame's end is included. */
export function frameStarts(times: ArrayLike<number>, span: number): number[] {
  const starts: number[] = [];
  for (let at = 0; at < times.length; at++) if (at === 0 || times[at]! > times[starts.at(-1)!]! + span) starts.push(at);
  return [...starts, times.length];
}

/** The least count whose share of `tweets` reaches `support`. Multiplying alone would make 7% of 100 need 8. */
export function supportCount(tweets: number, support: number): number {
  const rounded = Math.round(tweets * support);
  return rounded / tweets >= support ? rounded : rounded + 1;
}

/** Half a percent of the median frame, and at least 3, so that chance pairs in the small frames do not count. */
export function usualMinCount(sizes: readonly number[]): number {
  return Math.max(Math.round((sizes.toSorted((a, b) => a - b)[sizes.length >> 1] ?? 0) * 0.005), 3);
}
