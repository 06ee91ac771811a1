// Finds the run of periods whose share of a sentiment differs most surely from the share at other times.
import type { ToneRow } from "@/lib/analyses/tone/tone";
import { describePeriod } from "../charts/time-chart";
import { sumOf } from "../findings/findings";
import { formatShare } from "../view/format";

/** Each side of a shift has this many scored tweets, and this share of them all. */
const MIN_SIDE_TWEETS = 100;
const MIN_SIDE_SHARE = 0.05;
const MIN_DIFFERENCE = 0.1;
/** In standard errors. It is high because every run of periods is tried. */
const MIN_Z = 5;

export interface Shift {
  /** The places of the first and last periods. */
  first: number;
  last: number;
  inside: number;
  outside: number;
  z: number;
}

/** A run never starts with the first period, because its complement gives the same shift as a change from then on. */
export function findShift(periods: readonly { tweets: number; scored: number }[]): Shift | null {
  const allTweets = sumOf(periods, ({ tweets }) => tweets);
  const allScored = sumOf(periods, ({ scored }) => scored);
  const pooled = allTweets / allScored;
  const fewest = Math.max(MIN_SIDE_TWEETS, allScored * MIN_SIDE_SHARE);
  let best: Shift | null = null;
  for (let first = 1; first < periods.length; first++) {
    if (periods[first]!.scored === 0) continue;
    let tweets = 0;
    let scored = 0;
    for (let last = first; last < periods.length; last++) {
      tweets += periods[last]!.tweets;
      scored += periods[last]!.scored;
      const others = allScored - scored;
      if (scored < fewest || others < fewest) continue;
      const inside = tweets / scored;
      const outside = (allTweets - tweets) / others;
      const difference = Math.abs(inside - outside);
      const z = difference / Math.sqrt(pooled * (1 - pooled) * (1 / scored + 1 / others));
      if (difference >= MIN_DIFFERENCE && z >= MIN_Z && z > (best?.z ?? 0)) best = { first, last, inside, outside, z };
    }
  }
  return best;
}

/** `rows` are a sentiment model's labels by period. */
export function describeSentimentShift(rows: readonly ToneRow[]): string | null {
  const [found] = ["negative", "positive"]
    .flatMap((label) => {
      const periods = rows.filter((row) => row.label === label && row.period);
      const shift = findShift(periods);
      return shift ? [{ ...shift, label, periods }] : [];
    })
    .sort((a, b) => b.z - a.z);
  if (!found) return null;
  const { first, last, inside, outside, label, periods } = found;
  const unit = periods[0]!.unit!;
  const nameAt = (place: number): string => describePeriod(unit, periods[place]!.period!);
  const toEnd = periods.slice(last + 1).every(({ scored }) => scored === 0);
  const single = `${unit === "day" ? "On" : unit === "hour" || unit === "minute" ? `In the ${unit} from` : "In"} ${nameAt(first)}`;
  const when =
    first === last ? single : toEnd ? `From ${nameAt(first)} on` : `From ${nameAt(first)} to ${nameAt(last)}`;
  return `${when}, the model calls ${formatShare(inside)} of the scored tweets ${label}, against ${formatShare(outside)} ${toEnd ? "before" : "at other times"}.`;
}
