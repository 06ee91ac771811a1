// Numbers each combination of the keys that an aggregate is grouped by, so that counting is adding to an array.
import type { Engine } from "../../engine/engine";
import { type KeyColumn, columnCacheOf } from "./column-cache";
import { NO_KEY, type PlannedGrouping } from "./plan";

/** One grouping. A tweet's place along it is `places[value + 1]`, or else `value + shift`; at -1 it does not count. */
interface Axis {
  values: Int32Array;
  places: Int32Array | null;
  shift: number;
  /** What a place along it adds to the number of a cell. */
  stride: number;
}

/** A cell for each combination of keys. */
export interface Grid {
  axes: Axis[];
  size: number;
  /** For each grouping's column of keys, the key that it has in a cell. */
  keyOf: Record<string, (cell: number) => number>;
}

const MAX_CELLS = 1 << 23;

function placesAmong(wanted: readonly (number | null)[], { size, low }: KeyColumn): Int32Array {
  const places = new Int32Array(size + 1).fill(-1);
  wanted.forEach((value, place) => {
    if (value === null || value >= low) places[value === null ? 0 : value - low + 1] = place;
  });
  return places;
}

/** Whether a grouping is by a column of `tweets` that the cache holds as small integers. */
export function fitsGrid({ source, field, periods, without }: PlannedGrouping): boolean {
  const keyed = field.kind === "category" || field.kind === "flag" || periods !== undefined;
  return source.side === null && keyed && without.length === 0;
}

/** Null if there would be too many cells. */
export async function gridOf(engine: Engine, groupings: readonly PlannedGrouping[]): Promise<Grid | null> {
  const cache = columnCacheOf(engine);
  const grid: Grid = { axes: [], size: 1, keyOf: {} };
  for (const { key, source, periods, only, missing } of groupings) {
    const column = await (periods ? cache.periods(periods.unit, periods.spans) : cache.column(source.column));
    const wanted = only as readonly (number | null)[] | undefined;
    const shift = missing ? 1 : 0;
    const stride = grid.size;
    const size = wanted?.length ?? column.size + shift;
    if (Math.max(column.size, size * stride) > MAX_CELLS) return null;
    grid.axes.push({ values: column.values, places: wanted ? placesAmong(wanted, column) : null, shift, stride });
    grid.size *= size;
    grid.keyOf[key] = (cell) => {
      const place = Math.floor(cell / stride) % size;
      return wanted ? (wanted[place] ?? NO_KEY) : place < shift ? NO_KEY : place - shift + column.low;
    };
  }
  return grid;
}

function addAxis({ values, places, shift, stride }: Axis, tweets: Int32Array, cells: Int32Array): void {
  for (let at = 0; at < tweets.length; at++) {
    const value = values[tweets[at]!]!;
    const place = places === null ? value + shift : places[value + 1]!;
    cells[at] = (cells[at]! | place) < 0 ? -1 : cells[at]! + place * stride;
  }
}

/** Small enough for the CPU cache. Allocating an array for all tweets would take longer than the counting. */
const BLOCK = new Int32Array(4096);

/** Visits tweets in blocks, with each tweet's cell, or -1 if it does not count. */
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

/** How many of the tweets each cell has. */
export function sizesOf(keys: Int32Array, grid: Grid): Int32Array {
  if (grid.axes.length === 0) return Int32Array.of(keys.length);
  const sizes = new Int32Array(grid.size);
  visitCells(grid, keys, ({ length }, cells) => {
    for (let at = 0; at < length; at++) if (cells[at]! >= 0) sizes[cells[at]!]!++;
  });
  return sizes;
}
