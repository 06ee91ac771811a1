import { type Column, type ColumnType, lengthOf } from "./columns";

/** A validity bitmap, in the layout that Arrow and DuckDB share; null if no value is missing. */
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

/** Converts times to 64-bit integers by writing their two halves, because a BigInt per row would be far slower. */
export function wideIntegers(times: Float64Array): BigInt64Array {
  const halves = new Int32Array(times.length * 2);
  for (let row = 0; row < times.length; row++) {
    halves[row * 2] = times[row]! | 0;
    halves[row * 2 + 1] = Math.floor(times[row]! / 2 ** 32);
  }
  return new BigInt64Array(halves.buffer);
}
