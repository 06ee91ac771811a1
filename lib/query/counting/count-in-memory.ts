// A tally in loops over typed arrays. It takes a tenth of the time that DuckDB-WASM's joins and hash tables do.
import { integers, take } from "../../dataset/columns";
import { topIndicesWithTies } from "../../ml/sparse";
import type { Selection } from "../selection";
import { type Grid, gridOf, visitCells } from "./grid";
import { type Uses, residentOf } from "./column-cache";
import { type Counts, NO_KEY, type Tally } from "./tally-spec";

/** A row for each cell, or each cell and term, that has any. */
interface Found {
  cell: Int32Array;
  n: Int32Array;
  term?: Int32Array;
  tweets?: Int32Array;
}

/** Room to work in, kept from tally to tally. Nothing waits while it is in use, and `sums` is left all zeros. */
const scratch = { sums: new Int32Array(0), met: new Int32Array(0), tweets: new Int32Array(0) };

function room(name: keyof typeof scratch, length: number): Int32Array {
  return scratch[name].length >= length ? scratch[name] : (scratch[name] = new Int32Array(length));
}

function sizesOf(keys: Int32Array, grid: Grid): Int32Array {
  const sizes = new Int32Array(grid.size);
  visitCells(grid, keys, ({ length }, cells) => {
    for (let at = 0; at < length; at++) if (cells[at]! >= 0) sizes[cells[at]!]!++;
  });
  return sizes;
}

function countTweets(keys: Int32Array, grid: Grid): Found {
  const sizes = sizesOf(keys, grid);
  const cell = topIndicesWithTies(sizes, Infinity, 1);
  return { cell, n: take(sizes, cell) };
}

/** The tweets in the order of their cells, and where each cell's end. */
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

/** Adds some tweets' uses to `sums`, which has each term's uses and tweets side by side, and lists the terms that it meets. */
function addUp({ offsets, terms, uses }: Uses, tweets: Int32Array, sums: Int32Array, met: Int32Array): number {
  let count = 0;
  for (let index = 0; index < tweets.length; index++) {
    for (let at = offsets[tweets[index]!]!, end = offsets[tweets[index]! + 1]!; at < end; at++) {
      const place = terms[at]! * 2;
      sums[place]! += uses[at]!;
      // Written every time and kept only the first, as a branch here would often be guessed wrong.
      met[count] = terms[at]!;
      count += Number(sums[place + 1]!++ === 0);
    }
  }
  return count;
}

/** A count that at least `top` of the first terms met reach, which spares listing the long tail behind them. */
function barOf(sums: Int32Array, met: Int32Array, allowed: Uint8Array, { top, rankBy }: Tally): number {
  if (top === undefined || top > met.length) return 0;
  const first = met.slice(0, 4096).map((key) => allowed[key]! * sums[key * 2 + (rankBy === "tweets" ? 1 : 0)]!);
  return first.sort().at(-top) ?? 0;
}

function countTerms(keys: Int32Array, grid: Grid, uses: Uses, spec: Tally): Found {
  const only = spec.only?.[spec.term!];
  const allowed = new Uint8Array(uses.size).fill(only ? 0 : 1);
  for (const key of only ?? []) if (key !== null) allowed[key] = 1;
  for (const key of spec.without ?? []) allowed[key] = 0;
  const { tweets, ends } = inCellOrder(keys, grid);
  const sums = room("sums", uses.size * 2);
  const met = room("met", uses.size + 1);
  const found = { cell: integers(), term: integers(), n: integers(), tweets: integers() };
  for (let cell = 0, start = 0; cell < ends.length; start = ends[cell++]!) {
    if (start === ends[cell]) continue;
    const count = addUp(uses, tweets.subarray(start, ends[cell]), sums, met);
    // A term's uses are never fewer than its tweets, so the bar holds for either.
    const bar = ends.length === 1 ? barOf(sums, met.subarray(0, count), allowed, spec) : 0;
    for (let at = 0; at < count; at++) {
      const key = met[at]!;
      if (sums[key * 2]! >= bar && allowed[key] === 1) {
        found.cell.push(cell);
        found.term.push(key);
        found.n.push(sums[key * 2]!);
        if (spec.withTweets) found.tweets.push(sums[key * 2 + 1]!);
      }
      sums[key * 2] = sums[key * 2 + 1] = 0;
    }
  }
  return { cell: found.cell.view(), term: found.term.view(), n: found.n.view(), tweets: found.tweets.view() };
}

function valuesOf(cells: Int32Array, valueOf: (cell: number) => number): Int32Array {
  const values = new Int32Array(cells.length);
  for (let row = 0; row < cells.length; row++)
    values[row] = row > 0 && cells[row] === cells[row - 1] ? values[row - 1]! : valueOf(cells[row]!);
  return values;
}

/** Null where the engine keeps no columns in memory, or where the keys have too many values together. */
export async function countInMemory(selection: Selection, spec: Tally): Promise<Counts | null> {
  const keys = await selection.keys?.();
  const grid = keys && (await gridOf(selection, spec));
  if (!grid) return null;
  const { by = [], term, withTweets, top, rankBy = "n" } = spec;
  const found = term
    ? countTerms(keys, grid, await residentOf(selection.engine).uses(term), spec)
    : countTweets(keys, grid);
  const counts: Counts = {
    ...Object.fromEntries(by.map((name) => [name, valuesOf(found.cell, grid.valueOf[name]!)])),
    ...(term && { [term]: found.term! }),
    n: found.n,
    ...(withTweets && { tweets: found.tweets! }),
  };
  if (top === undefined) return counts;
  for (const values of by.map((name) => counts[name]!))
    for (let row = values.indexOf(NO_KEY); row >= 0; row = values.indexOf(NO_KEY, row + 1)) counts[rankBy]![row] = 0;
  const leaders = topIndicesWithTies(counts[rankBy]!, top, 1);
  return Object.fromEntries(Object.entries(counts).map(([name, column]) => [name, take(column, leaders)]));
}
