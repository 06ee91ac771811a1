import { type Column, type ColumnType, lengthOf } from "./columns";

/** A bit for each row, set where it has a value, as both Arrow and DuckDB lay it out; null if every row has one. */
export function validityOf(type: ColumnType, column: Column): { bits: Uint8Array; nulls: number } | null {
  if (type === "prose") return null;
  const length = lengthOf(column);
  const bits = new Uint8Array(Math.ceil(length / 64) * 8).fill(255);
  let nulls = 0;
  const clear = (row: number): void => {
    bits[row >> 3]! &= ~(1 << (row & 7));
    nulls++;
  };
  if ("offsets" in column) {
    for (let row = 0; row < length; row++) if (column.offsets[row] === column.offsets[row + 1]) clear(row);
  } else if (type === "time" || type === "real") {
    for (let row = 0; row < length; row++) if (Number.isNaN(column[row])) clear(row);
  } else {
    for (let row = 0; row < length; row++) if (column[row]! < 0) clear(row);
  }
  return nulls > 0 ? { bits, nulls } : null;
}

/** Times as 64-bit integers, written as halves, since a BigInt for each row would cost more than all the rest. */
export function wideIntegers(times: Float64Array): BigInt64Array {
  const halves = new Int32Array(times.length * 2);
  for (let row = 0; row < times.length; row++) {
    halves[row * 2] = times[row]! | 0;
    halves[row * 2 + 1] = Math.floor(times[row]! / 2 ** 32);
  }
  return new BigInt64Array(halves.buffer);
}
