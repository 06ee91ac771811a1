import { joinIntegers } from "../../dataset/column-joining";
import type { Baskets } from "./baskets";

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

/** A copy of the baskets of the first frames: those that hold the first `count`. */
export function firstFrames(baskets: Baskets, count: number): Baskets {
  const { keys, frameOf, offsets, items, conditions } = baskets;
  const end = frameOf.lastIndexOf(frameOf[count - 1]!) + 1;
  return {
    ...baskets,
    ...{ keys: keys.slice(0, end), frameOf: frameOf.slice(0, end), offsets: offsets.slice(0, end + 1) },
    ...{ items: items.slice(0, offsets[end]), conditions: conditions.slice(0, offsets[end]) },
  };
}

/** The baskets of runs of frames that follow one another, as one. */
export function joinBaskets(parts: readonly Baskets[]): Baskets {
  const numbers = new Map<string, number>();
  let [frames, items] = [0, 0];
  const shifted = parts.map((part) => {
    const own = part.names.map((name) => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1);
    const [frameOf, ends] = [
      part.frameOf.map((frame) => frame + frames),
      part.offsets.subarray(1).map((end) => end + items),
    ];
    frames += part.frames.length;
    items += part.items.length;
    return { ...part, frameOf, offsets: ends, items: part.items.map((item) => own[item]!) };
  });
  const all = (name: "items" | "conditions" | "keys" | "frameOf"): Int32Array =>
    joinIntegers(shifted.map((part) => part[name]));
  return {
    offsets: joinIntegers([Int32Array.of(0), ...shifted.map(({ offsets }) => offsets)]),
    ...{ items: all("items"), conditions: all("conditions"), keys: all("keys"), frameOf: all("frameOf") },
    frames: parts.flatMap((part) => part.frames),
    names: [...numbers.keys()],
    minCount: parts[0]!.minCount,
  };
}
