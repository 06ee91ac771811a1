// Typed tables are given to the reader as JSON Lines, so that nested columns are read like the JSON that they came from.
import { checkRatio } from "../compression/compression";

const decoder = new TextDecoder();
const encoder = new TextEncoder();

function spell(_: string, value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  // A float this large is an id that has lost digits, and must not pass for a whole one.
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) return value.toExponential();
  return value instanceof Uint8Array ? decoder.decode(value) : value;
}

/** Gives a function that writes the next rows of a table whose file has `fileSize` bytes. */
export function createLineEncoder(fileSize: number): (rows: readonly unknown[]) => Uint8Array {
  let size = 0;
  return (rows) => {
    const bytes = encoder.encode(rows.map((row) => `${JSON.stringify(row, spell)}\n`).join(""));
    // Sparse columns take next to no room in the file, and their names are spelled out on every line here.
    checkRatio((size += bytes.length) / 10, fileSize);
    return bytes;
  };
}
