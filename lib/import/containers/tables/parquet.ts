import { type AsyncBuffer, parquetMetadataAsync, parquetReadObjects, parquetSchema } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { InputError, messageOf } from "../../../tweet/input-error";
import { LIMITS, megabytes } from "../../limits";
import type { InputFile, Source } from "../bytes";
import { createLineEncoder } from "./json-lines";
import { prepareConverter } from "./parquet-types";

const ROWS_AT_ONCE = 2000;

async function* asJsonLines(input: InputFile, onRead?: (amount: number) => void): AsyncGenerator<Uint8Array> {
  const file: AsyncBuffer = {
    byteLength: input.size,
    slice: async (start, end = input.size) => new Uint8Array(await input.read(start, end)).buffer,
  };
  const metadata = await parquetMetadataAsync(file);
  if (metadata.schema.length > LIMITS.columns) throw new InputError(`It has more than ${LIMITS.columns} columns.`);
  const convert = prepareConverter(parquetSchema(metadata));
  const encode = createLineEncoder(input.size);

  let rowStart = 0;
  for (const group of metadata.row_groups) {
    if (group.total_byte_size > LIMITS.held || group.num_rows > LIMITS.held / 100) {
      throw new InputError(`A row group is larger than ${megabytes(LIMITS.held)}. Write the file with smaller ones.`);
    }
    const rowEnd = rowStart + Number(group.num_rows);
    // Bytes that are not marked as text may be a decimal, so they are decoded only after the conversion.
    const rows = await parquetReadObjects({ file, metadata, compressors, rowStart, rowEnd, utf8: false });
    for (let at = 0; at < rows.length; at += ROWS_AT_ONCE) {
      const some = rows.slice(at, at + ROWS_AT_ONCE);
      onRead?.((some.length / Number(metadata.num_rows)) * input.size);
      yield encode(convert ? some.map(convert) : some);
    }
    rowStart = rowEnd;
  }
}

/** A Parquet file as JSON Lines. */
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
