// A tally in loops over typed arrays. It takes a tenth of the time that DuckDB-WASM's joins and hash tables do.
import { integers, take } from "../../dataset/columns";
import { leadingPlaces } from "../../ml/sparse";
import type { Selection } from "../selection";
import { type Cells, cellsOf } from "./cells";
import { type Uses, residentOf } from "./resident";
import { type Counts, NO_KEY, type Tally } from "./tally-spec";

/** A row for each cell, or each cell and term, that has any. */
interface Found {
  cell: Int32Array;
  n: Int32Array;
  term?: Int32Array;
  tweets?: Int32Array;
}

function sizesOf({ cellOf, size }: Cells): Int32Array {
  const sizes = new Int32Array(size);
  for (let at = 0; at < cellOf.length; at++) if (cellOf[at]! >= 0) sizes[cellOf[at]!]!++;
  return sizes;
}

function countTweets(cells: Cells): Found {
  const sizes = sizesOf(cells);
  const cell = leadingPlaces(sizes, Infinity, 1);
  return { cell, n: take(sizes, cell) };
}

/** The tweets in the order of their cells, and where each cell's end. */
function inCellOrder(keys: Int32Array, cells: Cells): { tweets: Int32Array; ends: Int32Array } {
  const [ends, { cellOf }, tweets] = [sizesOf(cells), cells, new Int32Array(keys.length)];
  for (let cell = 0, start = 0; cell < ends.length; cell++) {
    const size = ends[cell]!;
    ends[cell] = start;
    start += size;
  }
  for (let at = 0; at < keys.length; at++) if (cellOf[at]! >= 0) tweets[ends[cellOf[at]!]!++] = keys[at]!;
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

function countTerms(keys: Int32Array, cells: Cells, uses: Uses, { term, only, without = [] }: Tally): Found {
  const allowed = new Uint8Array(uses.size).fill(only?.[term!] ? 0 : 1);
  for (const key of only?.[term!] ?? []) if (key !== null) allowed[key] = 1;
  for (const key of without) allowed[key] = 0;
  const [{ tweets, ends }, sums, met] = [
    inCellOrder(keys, cells),
    new Int32Array(uses.size * 2),
    new Int32Array(uses.size + 1),
  ];
  const found = { cell: integers(), term: integers(), n: integers(), tweets: integers() };
  for (let cell = 0, start = 0; cell < ends.length; start = ends[cell++]!) {
    const count = start === ends[cell] ? 0 : addUp(uses, tweets.subarray(start, ends[cell]), sums, met);
    for (let at = 0; at < count; at++) {
      const key = met[at]!;
      if (allowed[key] === 1) {
        found.cell.push(cell);
        found.term.push(key);
        found.n.push(sums[key * 2]!);
        found.tweets.push(sums[key * 2 + 1]!);
      }
      sums[key * 2] = sums[key * 2 + 1] = 0;
    }
  }
  return { cell: found.cell.view(), term: found.term.view(), n: found.n.view(), tweets: found.tweets.view() };
}

/** The rows that reach the last count of a ranking, ties included. */
function leadersOf(found: Found, { valueOf }: Cells, { top, rankBy = "n" }: Tally): Int32Array {
  const ranked = found[rankBy]!.slice();
  for (const value of Object.values(valueOf))
    for (let row = 0; row < ranked.length; row++) if (value(found.cell[row]!) === NO_KEY) ranked[row] = 0;
  return leadingPlaces(ranked, top!, 1);
}

/** Null where the engine keeps no columns in memory, or where the keys have too many values together. */
export async function countInMemory(selection: Selection, spec: Tally): Promise<Counts | null> {
  const keys = await selection.keys?.();
  const cells = keys && (await cellsOf(selection, keys, spec));
  if (!cells) return null;
  const { term, withTweets, top } = spec;
  const found = term
    ? countTerms(keys, cells, await residentOf(selection.engine).uses(term), spec)
    : countTweets(cells);
  const rows = top === undefined ? null : leadersOf(found, cells, spec);
  const kept = (column: Int32Array): Int32Array => (rows ? take(column, rows) : column);
  return {
    ...Object.fromEntries(Object.entries(cells.valueOf).map(([name, value]) => [name, kept(found.cell).map(value)])),
    ...(term && { [term]: kept(found.term!) }),
    n: kept(found.n),
    ...(withTweets && { tweets: kept(found.tweets!) }),
  };
}
