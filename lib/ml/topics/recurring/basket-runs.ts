import { joinIntegers } from "../../../dataset/buffers/column-joining";
import type { Baskets } from "./baskets";

/** A copy of the first `count` baskets, extended to the end of the last one's frame. */
export function firstFrames(baskets: Baskets, count: number): Baskets {
  const { keys, frameOf, offsets, items, conditions } = baskets;
  const end = frameOf.lastIndexOf(frameOf[count - 1]!) + 1;
  return {
    ...baskets,
    ...{ keys: keys.slice(0, end), frameOf: frameOf.slice(0, end), offsets: offsets.slice(0, end + 1) },
    ...{ items: items.slice(0, offsets[end]), conditions: conditions.slice(0, offsets[end]) },
  };
}

/** Concatenates the baskets of consecutive ranges of frames. */
export function joinBaskets(parts: readonly Baskets[]): Baskets {
  const numbers = new Map<string, number>();
  let frames = 0;
  let items = 0;
  const shifted = parts.map((part) => {
    const termIds = part.names.map((name) => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1);
    const frameOf = part.frameOf.map((frame) => frame + frames);
    const ends = part.offsets.subarray(1).map((end) => end + items);
    frames += part.frames.length;
    items += part.items.length;
    return { ...part, frameOf, offsets: ends, items: part.items.map((item) => termIds[item]!) };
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
