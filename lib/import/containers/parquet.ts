import { type AsyncBuffer, parquetMetadataAsync, parquetReadObjects } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { InputError, messageOf } from "../../tweet/input-error";
import { LIMITS, megabytes } from "../limits";
import type { InputFile, Source } from "./bytes";
import { checkRatio } from "./compression/compression";

const ROWS_AT_ONCE = 2000;

function spell(_: string, value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  // A float this large is an id that has lost digits, and must not pass for a whole one.
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) return value.toExponential();
  return value instanceof Uint8Array ? new TextDecoder().decode(value) : value;
}

async function* asJsonLines(input: InputFile, onRead?: (amount: number) => void): AsyncGenerator<Uint8Array> {
  const file: AsyncBuffer = {
    byteLength: input.size,
    slice: async (start, end = input.size) => new Uint8Array(await input.read(start, end)).buffer,
  };
  const metadata = await parquetMetadataAsync(file);
  if (metadata.schema.length > LIMITS.columns) throw new InputError(`It has more than ${LIMITS.columns} columns.`);
  const withoutZone = metadata.schema
    .filter(({ logical_type: type }) => type?.type === "TIMESTAMP" && !type.isAdjustedToUTC)
    .map(({ name }) => name);

  let rowStart = 0;
  let size = 0;
  for (const group of metadata.row_groups) {
    if (group.total_byte_size > LIMITS.held || group.num_rows > LIMITS.held / 100) {
      throw new InputError(`A row group is larger than ${megabytes(LIMITS.held)}. Write the file with smaller ones.`);
    }
    const rowEnd = rowStart + Number(group.num_rows);
    const rows = await parquetReadObjects({ file, metadata, compressors, rowStart, rowEnd });
    for (let at = 0; at < rows.length; at += ROWS_AT_ONCE) {
      const lines = rows.slice(at, at + ROWS_AT_ONCE).map((row) => {
        for (const name of withoutZone) if (row[name] instanceof Date) row[name] = row[name].toISOString().slice(0, -1);
        return `${JSON.stringify(row, spell)}\n`;
      });
      const bytes = new TextEncoder().encode(lines.join(""));
      // Sparse columns take next to no room in Parquet, and their names are spelled out on every line here.
      checkRatio((size += bytes.length) / 10, input.size);
      onRead?.((lines.length / Number(metadata.num_rows)) * input.size);
      yield bytes;
    }
    rowStart = rowEnd;
  }
}

/** A Parquet file as JSON Lines, so that nested columns are read like the JSON that they came from. */
export function parquetSource(file: InputFile): Source {
  return {
    name: file.name,
    size: file.size,
    chosen: file.chosen,
    made: "Parquet",
    async *open(onRead) {
      try {
        yield* asJsonLines(file, onRead);
      } catch (error) {
        throw error instanceof InputError
          ? error
          : new InputError(`The Parquet data is damaged (${messageOf(error)}).`);
      }
    },
  };
}
