import type { Selection } from "../selection";
import { type KeyColumn, residentOf } from "./column-cache";
import { NO_KEY, type Tally, type TweetKey } from "./tally-spec";

/** One key of a tally. A tweet's place along it is `places[value + 1]`, or -1 if it does not count. */
interface Axis {
  values: Int32Array;
  places: Int32Array | null;
  /** What a place along it adds to the number of a cell. It is 0 for a key that only narrows. */
  stride: number;
}

/** A cell for each combination of the keys that a tally is by. */
export interface Grid {
  axes: Axis[];
  size: number;
  /** The value that one of the keys has in a cell. */
  valueOf: Partial<Record<TweetKey, (cell: number) => number>>;
}

const MAX_CELLS = 1 << 23;

function placesAmong(wanted: readonly (number | null)[], { size, low }: KeyColumn): Int32Array {
  const places = new Int32Array(size + 1).fill(-1);
  wanted.forEach((value, place) => {
    if (value === null || value >= low) places[value === null ? 0 : value - low + 1] = place;
  });
  return places;
}

/** Null if there would be too many cells. */
export async function gridOf({ engine, filter }: Selection, spec: Tally): Promise<Grid | null> {
  const { by = [], only = {}, term } = spec;
  const resident = residentOf(engine);
  const grid: Grid = { axes: [], size: 1, valueOf: {} };
  for (const name of new Set([...by, ...(Object.keys(only).filter((key) => key !== term) as TweetKey[])])) {
    const column = await (name === "step" ? resident.steps(filter.tz, spec.step!) : resident.column(name));
    const wanted = only[name];
    const stride = by.includes(name) ? grid.size : 0;
    const size = wanted?.length ?? column.size + 1;
    if (Math.max(column.size, size * stride) > MAX_CELLS) return null;
    grid.axes.push({ values: column.values, places: wanted ? placesAmong(wanted, column) : null, stride });
    if (!by.includes(name)) continue;
    grid.size *= size;
    grid.valueOf[name] = (cell) => {
      const place = Math.floor(cell / stride) % size;
      return wanted ? (wanted[place] ?? NO_KEY) : place === 0 ? NO_KEY : place - 1 + column.low;
    };
  }
  return grid;
}

function addAxis({ values, places, stride }: Axis, tweets: Int32Array, cells: Int32Array): void {
  for (let at = 0; at < tweets.length; at++) {
    const code = values[tweets[at]!]! + 1;
    const place = places === null ? code : places[code]!;
    cells[at] = (cells[at]! | place) < 0 ? -1 : cells[at]! + place * stride;
  }
}

/** Small enough to stay in the processor's cache. Fresh memory for all tweets would cost more than the counting. */
const BLOCK = new Int32Array(4096);

/** Goes through some tweets a block at a time, with the cell of each, or -1. */
export function visitCells(
  { axes }: Grid,
  keys: Int32Array,
  visit: (tweets: Int32Array, cells: Int32Array) => void,
): void {
  for (let start = 0; start < keys.length; start += BLOCK.length) {
    const tweets = keys.subarray(start, start + BLOCK.length);
    BLOCK.fill(0);
    for (const axis of axes) addAxis(axis, tweets, BLOCK);
    visit(tweets, BLOCK);
  }
}
