// Finds the bulk of a dataset's tweets, and the breaks in its collection, from counts over time.
import { median } from "../../ml/median";

/** A run of periods, from `start` up to but not including `end`. */
export interface Run {
  start: number;
  end: number;
}

export interface Gap extends Run {
  tweets: number;
  expected: number;
}

/** A gap has at most this part of the tweets before it, after it, and at the same times of other days and weeks. */
const MAX_LEVEL = 0.1;
const MIN_EXPECTED = 100;
/** The periods on each side that give the level next to a gap, and the cycles on each side that give the usual one. */
const ADJACENT = 3;
const CYCLES_AROUND = 7;

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);
const mean = (counts: readonly number[]): number => sum(counts) / counts.length;

/** The median count at the same point of the cycles before and after a run, or Infinity if there are too few. */
function usualAt(counts: readonly number[], { start, end }: Run, at: number, cycle: number): number {
  const before = at - cycle * Math.ceil((at - start + 1) / cycle);
  const after = at + cycle * Math.ceil((end - at) / cycle);
  const others: number[] = [];
  for (let step = 0; step < CYCLES_AROUND * cycle; step += cycle)
    for (const count of [counts[before - step], counts[after + step]]) if (count !== undefined) others.push(count);
  return others.length < 2 ? Infinity : median(others);
}

/**
 * The runs in which tweets all but stop, and after which they resume. `cycles` are the lengths of rhythms, such as 24
 * for hours, so that a night or a weekend is not a gap. `minRate` is the least usual count of a period.
 */
export function findGaps(counts: readonly number[], cycles: readonly number[], minRate: number): Gap[] {
  const gaps: Gap[] = [];
  for (let start = 1; start < counts.length; start++) {
    const limit = MAX_LEVEL * mean(counts.slice(Math.max(start - ADJACENT, 0), start));
    if (counts[start]! >= limit || counts[start - 1]! < limit) continue;
    let end = start;
    while (end < counts.length && counts[end]! < limit) end++;
    if (end === counts.length) continue;

    const run = { start, end };
    const tweets = sum(counts.slice(start, end));
    if (tweets / (end - start) > MAX_LEVEL * mean(counts.slice(end, end + ADJACENT))) continue;
    let expected = 0;
    for (let at = start; at < end; at++)
      expected += Math.min(limit / MAX_LEVEL, ...[1, ...cycles].map((cycle) => usualAt(counts, run, at, cycle)));
    if (expected < Math.max(MIN_EXPECTED, minRate * (end - start)) || tweets > MAX_LEVEL * expected) continue;
    gaps.push({ ...run, tweets, expected });
    start = end;
  }
  return gaps;
}

/** Joins the gaps that overlap. Each keeps the figures of its longest part. */
export function mergeGaps(gaps: readonly Gap[]): Gap[] {
  const merged: Gap[] = [];
  for (const gap of gaps.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const last = merged.at(-1);
    if (!last || gap.start > last.end) merged.push(gap);
    else {
      const longer = gap.end - gap.start > last.end - last.start ? gap : last;
      merged[merged.length - 1] = { ...longer, start: last.start, end: Math.max(last.end, gap.end) };
    }
  }
  return merged;
}

const BULK_SHARE = 0.95;
/** The other tweets are strays if the bulk takes at most this part of the whole span. */
const MAX_BULK_SPAN = 0.25;
const MIN_BULK_TWEETS = 20;

export interface Cell {
  step: number;
  tweets: number;
}

/** The cells without stray tweets far from the rest, or all of them if there are no strays. They are in time order. */
export function bulkOf(cells: readonly Cell[]): readonly Cell[] {
  const wanted = BULK_SHARE * sum(cells.map(({ tweets }) => tweets));
  if (wanted < MIN_BULK_TWEETS) return cells;
  let core: Run = { start: -Infinity, end: Infinity };
  let first = 0;
  let inside = 0;
  for (const { step, tweets } of cells) {
    inside += tweets;
    while (inside - cells[first]!.tweets >= wanted) inside -= cells[first++]!.tweets;
    const start = cells[first]!.step;
    if (inside >= wanted && step + 1 - start < core.end - core.start) core = { start, end: step + 1 };
  }
  // The shortest run with 95% of the tweets cuts into the bulk, so the tweets near it are taken back.
  const length = core.end - core.start;
  const bulk = cells.filter(({ step }) => step >= core.start - length && step < core.end + length);
  const spanOf = (some: readonly Cell[]): number => some.at(-1)!.step + 1 - some[0]!.step;
  return spanOf(bulk) <= MAX_BULK_SPAN * spanOf(cells) ? bulk : cells;
}
