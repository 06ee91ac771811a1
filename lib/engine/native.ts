import { type DuckDBDataChunk, DuckDBInstance } from "@duckdb/node-api";
import duckdb from "@duckdb/node-bindings";
import { type Column, type ColumnType, type TextColumn, lengthOf, textColumn } from "../dataset/columns";
import type { Writer } from "../dataset/database";
import { type Row, Sql, named, sql } from "../dataset/sql";
import { columnsOf } from "../dataset/tables";
import { validityOf, wideIntegers } from "../dataset/validity";
import { InputError, messageOf } from "../tweet/input-error";
import { joinIntegers, joinTexts } from "../dataset/column-joining";
import { SETTINGS } from "./settings";

export interface NativeDatabase extends Writer {
  /** Attaches sealed files for reading, and gives the names that they go by. */
  attach(paths: readonly string[]): Promise<string[]>;
  close(): void;
}

const TYPES: Record<ColumnType, duckdb.Type> = {
  integer: duckdb.Type.INTEGER,
  flag: duckdb.Type.BOOLEAN,
  time: duckdb.Type.BIGINT,
  text: duckdb.Type.VARCHAR,
  prose: duckdb.Type.VARCHAR,
};

/** The size of the C API's `duckdb_string_t`: a length, then up to 12 bytes, or else the first 4 and an address. */
const [STRING, INLINED] = [16, 12];

/**
 * Gives the vector all the texts as one string, which it then owns, and points each row at its part of that. A call for
 * each text would take longer than all the rest of an insert.
 */
function copyTexts(vector: duckdb.Vector, { offsets, bytes }: TextColumn, start: number, count: number): void {
  const first = offsets[start]!;
  duckdb.vector_assign_string_element_len(vector, 0, bytes.subarray(first, offsets[start + count]));
  const [low, high] = new Uint32Array(new Uint8Array(duckdb.vector_get_data(vector, STRING)).buffer, 8);
  const strings = new Uint8Array(count * STRING);
  const words = new Uint32Array(strings.buffer);
  for (let row = 0; row < count; row++) {
    const from = offsets[start + row]!;
    const length = (words[row * 4] = offsets[start + row + 1]! - from);
    for (let at = length > INLINED ? 4 : length; at-- > 0;) strings[row * STRING + 4 + at] = bytes[from + at]!;
    if (length <= INLINED) continue;
    words[row * 4 + 2] = low! + from - first;
    words[row * 4 + 3] = high! + (low! + from - first >= 2 ** 32 ? 1 : 0);
  }
  duckdb.copy_data_to_vector(vector, 0, strings.buffer, 0, strings.length);
}

/** Gives a function that copies a run of the column's rows into one of DuckDB's vectors, in bulk where it can. */
function copier(type: ColumnType, column: Column): (vector: duckdb.Vector, start: number, count: number) => void {
  const validity = validityOf(type, column);
  const data = column instanceof Float64Array ? wideIntegers(column) : column;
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

function columnOf(chunks: readonly DuckDBDataChunk[], index: number, type: "integer" | "prose"): Column {
  if (type === "prose") return joinTexts(chunks.map((chunk) => textColumn(chunk.getColumnValues(index) as string[])));
  const parts = chunks.map(({ chunk, rowCount }) => {
    const vector = duckdb.data_chunk_get_vector(chunk, index);
    if (duckdb.get_type_id(duckdb.vector_get_column_type(vector)) !== duckdb.Type.INTEGER)
      throw new TypeError(`Column ${index + 1} is not an INTEGER`);
    return new Int32Array(new Uint8Array(duckdb.vector_get_data(vector, rowCount * 4)).buffer);
  });
  return joinIntegers(parts);
}

/** Opens native DuckDB on a new file, or in memory. */
export async function openNative(path = ":memory:"): Promise<NativeDatabase> {
  const instance = await DuckDBInstance.create(path);
  const connection = await instance.connect();
  const appenders = new Map<string, duckdb.Appender>();

  async function query<T = Row>({ text, values }: Sql): Promise<T[]> {
    for (const appender of appenders.values()) duckdb.appender_close_sync(appender);
    appenders.clear();
    const rows = (await connection.runAndReadAll(text, values.length > 0 ? [...values] : undefined)).getRowObjectsJS();
    for (const row of rows) for (const name in row) if (typeof row[name] === "bigint") row[name] = Number(row[name]);
    return rows as T[];
  }
  for (const setting of SETTINGS) await query(setting);

  return {
    query,

    async columns({ text, values }, wanted) {
      const result = await connection.run(text, values.length > 0 ? [...values] : undefined);
      const chunks = await result.fetchAllChunks();
      return Object.fromEntries(
        Object.entries(wanted).map(([name, type], index) => [name, columnOf(chunks, index, type)]),
      ) as never;
    },

    async append(table, batch) {
      // The typed API would make a JavaScript value of every cell; the bindings under it take whole buffers.
      const handle = (connection as unknown as { connection: duckdb.Connection }).connection;
      if (!appenders.has(table)) appenders.set(table, duckdb.appender_create(handle, null, table));
      const columns = columnsOf(table).map(([name, type]) => ({
        type,
        column: (batch as Record<string, Column>)[name]!,
      }));
      const copiers = columns.map(({ type, column }) => copier(type, column));
      const chunk = duckdb.create_data_chunk(columns.map(({ type }) => duckdb.create_logical_type(TYPES[type])));
      const length = lengthOf(columns[0]!.column);
      for (let start = 0; start < length; start += duckdb.vector_size()) {
        const count = Math.min(duckdb.vector_size(), length - start);
        copiers.forEach((copy, index) => copy(duckdb.data_chunk_get_vector(chunk, index), start, count));
        duckdb.data_chunk_set_size(chunk, count);
        duckdb.append_data_chunk(appenders.get(table)!, chunk);
        duckdb.data_chunk_reset(chunk);
      }
    },

    async attach(paths) {
      for (const [index, file] of paths.entries()) {
        // ATTACH takes no parameters, so this is the one place where a name is quoted rather than bound.
        const quoted = new Sql(`'${file.replaceAll("'", "''")}'`);
        await query(sql`ATTACH ${quoted} AS ${named(`part_${index}`)} (TYPE duckdb, READ_ONLY)`).catch((error) => {
          throw new InputError(`${file} cannot be opened as a dataset: ${messageOf(error).split("\n")[0]}`);
        });
      }
      return paths.map((_, index) => `part_${index}`);
    },

    close() {
      connection.closeSync();
      instance.closeSync();
    },
  };
}
