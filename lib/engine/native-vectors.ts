// Copies columns into and out of native DuckDB's vectors.
import type { DuckDBDataChunk } from "@duckdb/node-api";
import duckdb from "@duckdb/node-bindings";
import { joinIntegers, joinTexts } from "../dataset/buffers/column-joining";
import { type Column, type ColumnType, type TextColumn, textColumn } from "../dataset/buffers/columns";
import { validityOf, wideIntegers } from "../dataset/buffers/validity";

export const TYPES: Record<ColumnType, duckdb.Type> = {
  integer: duckdb.Type.INTEGER,
  real: duckdb.Type.DOUBLE,
  flag: duckdb.Type.BOOLEAN,
  time: duckdb.Type.BIGINT,
  text: duckdb.Type.VARCHAR,
  prose: duckdb.Type.VARCHAR,
};

/** The size of the C API's `duckdb_string_t`: a length, then up to 12 bytes, or else the first 4 and an address. */
const STRING_BYTES = 16;
const MAX_INLINE_BYTES = 12;

/**
 * Copies all the texts into the vector as one string, which the vector then owns, and points each row at its slice. One
 * call per text would take longer than the rest of the insert.
 */
function copyTexts(vector: duckdb.Vector, { offsets, bytes }: TextColumn, start: number, count: number): void {
  const first = offsets[start]!;
  duckdb.vector_assign_string_element_len(vector, 0, bytes.subarray(first, offsets[start + count]));
  const [low, high] = new Uint32Array(new Uint8Array(duckdb.vector_get_data(vector, STRING_BYTES)).buffer, 8);
  const strings = new Uint8Array(count * STRING_BYTES);
  const words = new Uint32Array(strings.buffer);
  for (let row = 0; row < count; row++) {
    const from = offsets[start + row]!;
    const length = (words[row * 4] = offsets[start + row + 1]! - from);
    for (let at = length > MAX_INLINE_BYTES ? 4 : length; at-- > 0;)
      strings[row * STRING_BYTES + 4 + at] = bytes[from + at]!;
    if (length <= MAX_INLINE_BYTES) continue;
    words[row * 4 + 2] = low! + from - first;
    words[row * 4 + 3] = high! + (low! + from - first >= 2 ** 32 ? 1 : 0);
  }
  duckdb.copy_data_to_vector(vector, 0, strings.buffer, 0, strings.length);
}

/** Returns a function that copies a range of the column's rows into a DuckDB vector. */
export function createCopier(
  type: ColumnType,
  column: Column,
): (vector: duckdb.Vector, start: number, count: number) => void {
  const validity = validityOf(type, column);
  const data = type === "time" ? wideIntegers(column as Float64Array) : column;
  return (vector, start, count) => {
    if ("offsets" in data) copyTexts(vector, data, start, count);
    else {
      const width = data.BYTES_PER_ELEMENT;
      duckdb.copy_data_to_vector(vector, 0, data.buffer as ArrayBuffer, data.byteOffset + start * width, count * width);
    }
    if (validity) {
      duckdb.vector_ensure_validity_writable(vector);
      duckdb.copy_data_to_vector_validity(
        vector,
        0,
        validity.bits.buffer as ArrayBuffer,
        start / 8,
        Math.ceil(count / 64) * 8,
      );
    }
  };
}

export function columnOf(chunks: readonly DuckDBDataChunk[], index: number, type: "integer" | "prose"): Column {
  if (type === "prose") return joinTexts(chunks.map((chunk) => textColumn(chunk.getColumnValues(index) as string[])));
  const parts = chunks.map(({ chunk, rowCount }) => {
    const vector = duckdb.data_chunk_get_vector(chunk, index);
    if (duckdb.get_type_id(duckdb.vector_get_column_type(vector)) !== duckdb.Type.INTEGER)
      throw new TypeError(`Column ${index + 1} is not an INTEGER`);
    return new Int32Array(new Uint8Array(duckdb.vector_get_data(vector, rowCount * 4)).buffer);
  });
  return joinIntegers(parts);
}
