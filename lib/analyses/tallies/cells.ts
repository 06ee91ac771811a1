import { zoneSpans } from "../../tweet/zone";
import type { Selection } from "../selection";
import { residentOf } from "./resident";
import { NO_KEY, type Tally, type TweetKey } from "./tally-spec";

/** One key of the selected tweets. `codes` are by their place in the selection: 0 for NULL, else 1 + the value - `low`. */
interface Axis {
  codes: Int32Array;
  low: number;
  size: number;
}

/** The selected tweets, sorted into a cell for each combination of their keys. */
export interface Cells {
  /** By place in the selection; -1 for a tweet that does not count. */
  cellOf: Int32Array;
  size: number;
  /** The value that one of the keys has in a cell. */
  valueOf: Partial<Record<TweetKey, (cell: number) => number>>;
}

const MOST_CELLS = 1 << 23;

async function stepsOf({ engine, filter }: Selection, keys: Int32Array, step: number): Promise<Axis> {
  const [first, last] = [engine.facts.first ?? 0, engine.facts.last ?? 0];
  const [times, spans] = [await residentOf(engine).times(), zoneSpans(filter.tz, first, last)];
  const offsets = spans.map(({ offset }) => offset);
  const low = Math.floor((first + Math.min(...offsets)) / step);
  const starts = Float64Array.from([...spans.map(({ start }) => start), Infinity]);
  const codes = new Int32Array(keys.length);
  for (let at = 0, span = 0; at < keys.length; at++) {
    const time = times[keys[at]!]!;
    while (time < starts[span]!) span--;
    while (time >= starts[span + 1]!) span++;
    // NaN, for no time, is stored as 0.
    codes[at] = Math.floor((time + offsets[span]!) / step) - low + 1;
  }
  return { codes, low, size: Math.floor((last + Math.max(...offsets)) / step) - low + 2 };
}

async function axisOf(selection: Selection, keys: Int32Array, name: TweetKey, step?: number): Promise<Axis> {
  if (name === "step") return stepsOf(selection, keys, step!);
  const [{ values, size }, codes] = [await residentOf(selection.engine).column(name), new Int32Array(keys.length)];
  for (let at = 0; at < keys.length; at++) codes[at] = values[keys[at]!]! + 1;
  return { codes, low: 0, size: size + 1 };
}

/** Numbers an axis afresh, by place among the wanted values. The other tweets get -1. */
function narrow({ codes, low, size }: Axis, wanted: readonly (number | null)[]): void {
  const places = new Int32Array(size).fill(-1);
  wanted.forEach(
    (value, place) => (value === null || value >= low) && (places[value === null ? 0 : value - low + 1] = place),
  );
  for (let at = 0; at < codes.length; at++) codes[at] = places[codes[at]!]!;
}

function combine(cellOf: Int32Array, codes: Int32Array, stride: number): void {
  for (let at = 0; at < codes.length; at++)
    cellOf[at] = (cellOf[at]! | codes[at]!) < 0 ? -1 : cellOf[at]! + codes[at]! * stride;
}

/** Null if there would be too many. */
export async function cellsOf(selection: Selection, keys: Int32Array, spec: Tally): Promise<Cells | null> {
  const { by = [], only = {}, term } = spec;
  const cells: Cells = { cellOf: new Int32Array(keys.length), size: 1, valueOf: {} };
  for (const name of new Set([...by, ...(Object.keys(only).filter((key) => key !== term) as TweetKey[])])) {
    const [axis, wanted] = [await axisOf(selection, keys, name, spec.step), only[name]];
    const [stride, size, { low }] = [by.includes(name) ? cells.size : 0, wanted?.length ?? axis.size, axis];
    if (Math.max(axis.size, size * stride) > MOST_CELLS) return null;
    if (wanted) narrow(axis, wanted);
    combine(cells.cellOf, axis.codes, stride);
    if (!by.includes(name)) continue;
    cells.size *= size;
    cells.valueOf[name] = (cell) => {
      const code = Math.floor(cell / stride) % size;
      return wanted ? (wanted[code] ?? NO_KEY) : code === 0 ? NO_KEY : code - 1 + low;
    };
  }
  return cells;
}
