// Statistics of a column of `tweets` for each group, in loops over typed arrays.
import type { Engine } from "../../engine/engine";
import { TWEET_TYPES } from "../../tweet/tweet";
import { canCacheUses, columnCacheOf } from "./column-cache";
import type { PlannedMeasure } from "./plan";

type FieldMeasure = Exclude<PlannedMeasure, { of: "tweets" }>;

/** Tweets in numbered groups. `visit` gives them a block at a time, each with its group or -1. */
export interface Groups {
  size: number;
  visit(block: (tweets: Int32Array, groups: Int32Array) => void): void;
}

/** A value of every tweet. It has none where the value is NaN or below `least`. */
interface Values {
  values: Int32Array | Float64Array;
  least: number;
}

export function fitsMemory(measure: PlannedMeasure): boolean {
  if (measure.of === "tweets") return true;
  const { of, source, field } = measure;
  if (of === "uses") return canCacheUses(source);
  if (source.side || of === "median" || of === "fractions") return false;
  return of !== "distinct" || field.kind === "category" || field.kind === "flag";
}

async function valuesOf(engine: Engine, { field, source, withoutRetweets }: FieldMeasure): Promise<Values> {
  const cache = columnCacheOf(engine);
  if (field.kind === "time") return { values: await cache.times(), least: -Infinity };
  const { values } = await cache.column(source.column);
  if (!withoutRetweets) return { values, least: 0 };
  const types = (await cache.column("type_key")).values;
  const retweet = TWEET_TYPES.indexOf("retweet");
  const own = new Int32Array(values.length);
  for (let at = 0; at < own.length; at++) own[at] = types[at] === retweet ? -1 : values[at]!;
  return { values: own, least: 0 };
}

function sumsOf({ size, visit }: Groups, { values, least }: Values): { sums: Float64Array; counts: Int32Array } {
  const sums = new Float64Array(size);
  const counts = new Int32Array(size);
  visit((tweets, groups) => {
    for (let at = 0; at < tweets.length; at++) {
      const value = values[tweets[at]!]!;
      if (groups[at]! < 0 || !(value >= least)) continue;
      sums[groups[at]!]! += value;
      counts[groups[at]!]!++;
    }
  });
  return { sums, counts };
}

/** Each group's lowest and highest value, or NaN. */
function extremesOf({ size, visit }: Groups, { values, least }: Values): [Float64Array, Float64Array] {
  const lows = new Float64Array(size).fill(NaN);
  const highs = lows.slice();
  visit((tweets, groups) => {
    for (let at = 0; at < tweets.length; at++) {
      const value = values[tweets[at]!]!;
      const group = groups[at]!;
      if (group < 0 || !(value >= least)) continue;
      if (!(value >= lows[group]!)) lows[group] = value;
      if (!(value <= highs[group]!)) highs[group] = value;
    }
  });
  return [lows, highs];
}

/** The values on each group's earliest and latest tweets that have one, or NaN. */
function endsOf({ size, visit }: Groups, { values, least }: Values, times: Float64Array): [Float64Array, Float64Array] {
  // For each group, the keys of those two tweets, side by side.
  const ends = new Int32Array(size * 2).fill(-1);
  const isBefore = (a: number, b: number): boolean => times[a]! < times[b]! || (times[a] === times[b] && a < b);
  visit((tweets, groups) => {
    for (let at = 0; at < tweets.length; at++) {
      const tweet = tweets[at]!;
      const place = groups[at]! * 2;
      if (place < 0 || !(values[tweet]! >= least) || Number.isNaN(times[tweet])) continue;
      if (ends[place]! < 0) ends[place] = ends[place + 1] = tweet;
      else if (isBefore(ends[place + 1]!, tweet)) ends[place + 1] = tweet;
      else if (isBefore(tweet, ends[place]!)) ends[place] = tweet;
    }
  });
  const firsts = new Float64Array(size).fill(NaN);
  const lasts = firsts.slice();
  for (let group = 0; group < size; group++) {
    if (ends[group * 2]! < 0) continue;
    firsts[group] = values[ends[group * 2]!]!;
    lasts[group] = values[ends[group * 2 + 1]!]!;
  }
  return [firsts, lasts];
}

function distinctOf({ size, visit }: Groups, values: Int32Array, valueCount: number): Int32Array {
  const counts = new Int32Array(size);
  const lastGroup = new Int32Array(valueCount).fill(-1);
  const add = (group: number, value: number): void => {
    if (value < 0 || lastGroup[value] === group) return;
    lastGroup[value] = group;
    counts[group]!++;
  };
  // `add` must get one group's tweets together, so with several groups they are first chained by group.
  const heads = new Int32Array(size).fill(-1);
  const next = new Int32Array(size > 1 ? values.length : 0);
  visit((tweets, groups) => {
    for (let at = 0; at < tweets.length; at++) {
      const group = groups[at]!;
      if (group < 0) continue;
      if (size === 1) add(0, values[tweets[at]!]!);
      else {
        next[tweets[at]!] = heads[group]!;
        heads[group] = tweets[at]!;
      }
    }
  });
  for (let group = 0; group < size; group++)
    for (let tweet = heads[group]!; tweet >= 0; tweet = next[tweet]!) add(group, values[tweet]!);
  return counts;
}

async function usesOf(engine: Engine, { source }: FieldMeasure, { size, visit }: Groups): Promise<Int32Array> {
  const { offsets, uses } = await columnCacheOf(engine).uses(source);
  const sums = new Int32Array(size);
  visit((tweets, groups) => {
    for (let at = 0; at < tweets.length; at++) {
      if (groups[at]! < 0) continue;
      for (let use = offsets[tweets[at]!]!; use < offsets[tweets[at]! + 1]!; use++) sums[groups[at]!]! += uses[use]!;
    }
  });
  return sums;
}

/** A value for each group, with NaN for none. `fitsMemory` must hold. */
export async function statisticOf(
  engine: Engine,
  measure: FieldMeasure,
  groups: Groups,
): Promise<Int32Array | Float64Array> {
  const { of } = measure;
  const cache = columnCacheOf(engine);
  if (of === "uses") return usesOf(engine, measure, groups);
  if (of === "distinct") {
    const { values, size } = await cache.column(measure.source.column);
    return distinctOf(groups, values, size);
  }
  const values = await valuesOf(engine, measure);
  if (of === "positive") return sumsOf(groups, { ...values, least: Number.MIN_VALUE }).counts;
  if (of === "sum" || of === "mean" || of === "filled") {
    const { sums, counts } = sumsOf(groups, values);
    if (of === "filled") return counts;
    return sums.map((sum, group) => (counts[group] === 0 ? NaN : of === "sum" ? sum : sum / counts[group]!));
  }
  const byTime = of === "first" || of === "last" || of === "change";
  const [lower, upper] = byTime ? endsOf(groups, values, await cache.times()) : extremesOf(groups, values);
  if (of === "min" || of === "first") return lower;
  if (of === "change" || of === "range") for (let at = 0; at < upper.length; at++) upper[at]! -= lower[at]!;
  return upper;
}
