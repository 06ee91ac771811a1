import { type Data, Int8, Int32, Int64, RecordBatch, Table, Utf8, makeData, tableToIPC } from "apache-arrow";
import { type Column, type ColumnType, lengthOf } from "../dataset/columns";
import { type Batch, type TableName, columnsOf } from "../dataset/tables";
import { validityOf, wideIntegers } from "../dataset/validity";

function arrowData(type: ColumnType, column: Column): Data {
  const validity = validityOf(type, column);
  const shape = { length: lengthOf(column), nullCount: validity?.nulls ?? 0, nullBitmap: validity?.bits };
  if ("offsets" in column)
    return makeData({ type: new Utf8(), ...shape, valueOffsets: column.offsets, data: column.bytes });
  if (column instanceof Float64Array) return makeData({ type: new Int64(), ...shape, data: wideIntegers(column) });
  if (column instanceof Int8Array) return makeData({ type: new Int8(), ...shape, data: column });
  return makeData({ type: new Int32(), ...shape, data: column });
}

/** A batch as an Arrow stream. Its buffers are wrapped as they are: Arrow's own builders take longer than parsing. */
export function arrowStream<T extends TableName>(table: T, batch: Batch<T>): Uint8Array {
  const columns = columnsOf(table).map(([name, type]) => [
    name,
    arrowData(type, (batch as Record<string, Column>)[name]!),
  ]);
  return tableToIPC(new Table(new RecordBatch(Object.fromEntries(columns))), "stream");
}
