import { integers } from "../../dataset/buffers/columns";
import { BREAK } from "./tokens";

/** The counters fit in a processor's cache. */
const BITS = 18;

/** The counter of the two words at a place, or -1 if no phrase can start there. `BREAK` is odd, as stop words are. */
function slotAt(tokens: Int32Array, at: number): number {
  const first = tokens[at]!;
  const second = tokens[at + 1]!;
  if ((first & 1) === 1 || second === BREAK) return -1;
  return Math.imul(Math.imul(first, 0x9e3779b1) ^ (second >> 1), 0x85ebca6b) >>> (32 - BITS);
}

/**
 * How often each pair of neighbouring words starts a phrase, at most. Pairs share counters by a hash, so a count can be
 * too high but never too low.
 */
export class PairCounts {
  private readonly counts = new Int32Array(2 ** BITS);
  private readonly sorted: Int32Array;

  constructor(private readonly tokens: Int32Array) {
    const { counts } = this;
    for (let at = 0; at + 1 < tokens.length; at++) {
      const slot = slotAt(tokens, at);
      if (slot >= 0) counts[slot]!++;
    }
    this.sorted = counts.toSorted().reverse();
  }

  /** The count at a place in the ranking of the counters. */
  countAt(place: number): number {
    return this.sorted[place] ?? 0;
  }

  /** The places, in order, of all the pairs that occur at least `least` times, and of some others. */
  placesWith(least: number): Int32Array {
    const { tokens, counts } = this;
    const places = integers();
    for (let at = 0; at + 1 < tokens.length; at++) {
      const slot = slotAt(tokens, at);
      if (slot >= 0 && counts[slot]! >= least) places.push(at);
    }
    return places.view();
  }
}
