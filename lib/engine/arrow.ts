import { type Data, Float64, Int8, Int32, Int64, RecordBatch, Table, Utf8, makeData, tableToIPC } from "apache-arrow";
import { type Column, type ColumnType, lengthOf } from "../dataset/buffers/columns";
import { type Batch, type TableName, columnsOf } from "../dataset/tables";
import { validityOf, wideIntegers } from "../dataset/buffers/validity";

function arrowData(type: ColumnType, column: Column): Data {
  const validity = validityOf(type, column);
  const shape = { length: lengthOf(column), nullCount: validity?.nulls ?? 0, nullBitmap: validity?.bits };
  if ("offsets" in column)
    return makeData({ type: new Utf8(), ...shape, valueOffsets: column.offsets, data: column.bytes });
  if (type === "real") return makeData({ type: new Float64(), ...shape, data: column as Float64Array });
  if (column instanceof Float64Array) return makeData({ type: new Int64(), ...shape, data: wideIntegers(column) });
  if (column instanceof Int8Array) return makeData({ type: new Int8(), ...shape, data: column });
  return makeData({ type: new Int32(), ...shape, data: column });
}

/** Encodes columns as an Arrow IPC stream. It wraps their buffers directly, because Arrow's builders are slow. */
export function arrowColumns(columns: readonly [name: string, type: ColumnType, column: Column][]): Uint8Array {
  const data = columns.map(([name, type, column]) => [name, arrowData(type, column)]);
  return tableToIPC(new Table(new RecordBatch(Object.fromEntries(data))), "stream");
}

export function arrowStream<T extends TableName>(table: T, batch: Batch<T>): Uint8Array {
  return arrowColumns(columnsOf(table).map(([name, type]) => [name, type, (batch as Record<string, Column>)[name]!]));
}
