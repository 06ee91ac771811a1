// Counts the items of a list field, such as words, in loops over typed arrays.
import { integers, take } from "../../dataset/buffers/columns";
import { topIndicesWithTies } from "../../ml/sparse";
import { AuthorTally, inAuthorOrder } from "./authors-in-memory";
import type { KeyColumn, Uses } from "./column-cache";
import { type Grid, sizesOf, visitCells } from "./grid";
import { NO_KEY, type PlannedGrouping } from "./plan";

export type TermMeasure = "uses" | "tweets" | "authors";

/** A row for each cell and term that has any uses. `topAuthor` is the most active author's key, or -1 for a tie. */
export type TermCounts = Record<"cell" | "term" | TermMeasure | "topAuthor" | "topTweets", Int32Array>;

/** A ranking's length and measure. Terms that cannot make it may be left out. */
export interface Cut {
  top: number;
  by: TermMeasure;
}

interface TermOptions {
  cut?: Cut;
  withTweets: boolean;
  /** Each tweet's author, if authors are to be counted. The grouping must then have no group `null`. */
  authors?: KeyColumn;
}

/** Buffers that are reused by every count. No `await` comes between their uses, and `sums` is left all zeros. */
const scratch = { sums: new Int32Array(0), met: new Int32Array(0), tweets: new Int32Array(0) };

function room(name: keyof typeof scratch, length: number): Int32Array {
  return scratch[name].length >= length ? scratch[name] : (scratch[name] = new Int32Array(length));
}

/** The tweets sorted by cell, and the end offset of each cell. */
function inCellOrder(keys: Int32Array, grid: Grid): { tweets: Int32Array; ends: Int32Array } {
  if (grid.axes.length === 0) return { tweets: keys, ends: Int32Array.of(keys.length) };
  const ends = sizesOf(keys, grid);
  const tweets = room("tweets", keys.length);
  for (let cell = 0, start = 0; cell < ends.length; cell++) {
    const size = ends[cell]!;
    ends[cell] = start;
    start += size;
  }
  visitCells(grid, keys, (block, cells) => {
    for (let at = 0; at < block.length; at++) if (cells[at]! >= 0) tweets[ends[cells[at]!]!++] = block[at]!;
  });
  return { tweets, ends };
}

/** Adds the tweets' terms to `sums` (uses and tweets, interleaved), and lists the distinct terms in `met`. */
function addUp({ offsets, terms, uses }: Uses, tweets: Int32Array, sums: Int32Array, met: Int32Array): number {
  let count = 0;
  for (let index = 0; index < tweets.length; index++) {
    for (let at = offsets[tweets[index]!]!, end = offsets[tweets[index]! + 1]!; at < end; at++) {
      const place = terms[at]! * 2;
      sums[place]! += uses[at]!;
      // Branch-free: always write the term, and advance only on its first occurrence. A branch would often be
      // mispredicted.
      met[count] = terms[at]!;
      count += Number(sums[place + 1]!++ === 0);
    }
  }
  return count;
}

function countWithoutTerms({ offsets }: Uses, tweets: Int32Array): number {
  let count = 0;
  for (let at = 0; at < tweets.length; at++) count += Number(offsets[tweets[at]!] === offsets[tweets[at]! + 1]);
  return count;
}

/** A lower bound for the top `top` counts, from the first terms found. Terms below it need not be listed. */
function thresholdOf(sums: Int32Array, met: Int32Array, allowed: Uint8Array, { top, by }: Cut): number {
  if (top > met.length || by === "authors") return 0;
  const first = met.slice(0, 4096).map((key) => allowed[key]! * sums[key * 2 + (by === "tweets" ? 1 : 0)]!);
  return first.sort().at(-top) ?? 0;
}

export function countTerms(
  keys: Int32Array,
  grid: Grid,
  uses: Uses,
  { only, without, missing }: PlannedGrouping,
  { cut, withTweets, authors }: TermOptions,
): TermCounts {
  const allowed = new Uint8Array(uses.size).fill(only ? 0 : 1);
  for (const key of only ?? []) if (key !== null) allowed[key as number] = 1;
  for (const key of without) allowed[key as number] = 0;
  const tally = authors && new AuthorTally(uses, authors, allowed);
  const { tweets, ends } = inCellOrder(authors ? inAuthorOrder(keys, authors, uses, allowed) : keys, grid);
  const sums = room("sums", uses.size * 2);
  const met = room("met", uses.size + 1);
  const found = { cell: integers(), term: integers(), uses: integers(), tweets: integers() };
  const who = { authors: integers(), topAuthor: integers(), topTweets: integers() };
  for (let cell = 0, start = 0; cell < ends.length; start = ends[cell++]!) {
    if (start === ends[cell]) continue;
    const count = addUp(uses, tweets.subarray(start, ends[cell]), sums, met);
    tally?.add(tweets.subarray(start, ends[cell]));
    const bare = missing ? countWithoutTerms(uses, tweets.subarray(start, ends[cell])) : 0;
    if (bare > 0) {
      found.cell.push(cell);
      found.term.push(NO_KEY);
      found.uses.push(0);
      if (withTweets) found.tweets.push(bare);
    }
    // A term's uses are never fewer than its tweets, so the threshold holds for either.
    const threshold = cut && ends.length === 1 ? thresholdOf(sums, met.subarray(0, count), allowed, cut) : 0;
    for (let at = 0; at < count; at++) {
      const key = met[at]!;
      if (sums[key * 2]! >= threshold && allowed[key] === 1) {
        found.cell.push(cell);
        found.term.push(key);
        found.uses.push(sums[key * 2]!);
        if (withTweets) found.tweets.push(sums[key * 2 + 1]!);
        tally?.write(key, who);
      }
      tally?.clear(key);
      sums[key * 2] = sums[key * 2 + 1] = 0;
    }
  }
  return {
    cell: found.cell.view(),
    term: found.term.view(),
    uses: found.uses.view(),
    tweets: found.tweets.view(),
    authors: who.authors.view(),
    topAuthor: who.topAuthor.view(),
    topTweets: who.topTweets.view(),
  };
}

/**
 * The terms that may be among the `top` by authors, which are slow to count for every term. A term has no more authors
 * than tweets, so the authors of the terms with the most tweets set a floor. The grid must have no axes.
 */
export function candidatesByAuthors(
  keys: Int32Array,
  grid: Grid,
  uses: Uses,
  list: PlannedGrouping,
  { top, authors }: { top: number; authors: KeyColumn },
): number[] {
  const { term, tweets } = countTerms(keys, grid, uses, list, { withTweets: true });
  const commonest = [...take(term, topIndicesWithTies(tweets, top, 0))];
  const counted = countTerms(keys, grid, uses, { ...list, only: commonest }, { withTweets: false, authors });
  const floor = counted.authors.toSorted().at(-top) ?? 0;
  return [...term.filter((_, row) => tweets[row]! >= floor)];
}
