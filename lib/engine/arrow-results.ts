import type { Table } from "apache-arrow";
import { joinIntegers, joinTexts } from "../dataset/buffers/column-joining";
import type { Columns, ColumnsWanted } from "../dataset/database";
import type { Row } from "../dataset/sql";

export function rowsOf(table: Table): Row[] {
  const rows = Array.from({ length: table.numRows }, (): Row => ({}));
  table.schema.fields.forEach(({ name }, index) => {
    let row = 0;
    for (const value of table.getChildAt(index) ?? [])
      rows[row++]![name] = typeof value === "bigint" ? Number(value) : value;
  });
  return rows;
}

export function columnsOf<W extends ColumnsWanted>(table: Table, wanted: W): Columns<W> {
  const columns = Object.entries(wanted).map(([name, type], index) => {
    const parts = (table.getChildAt(index)?.data ?? []).filter(({ length }) => length > 0);
    if (parts.some((part) => part.nullCount > 0 || part.values instanceof Int32Array !== (type === "integer")))
      throw new TypeError(`The column ${name} is not all ${type}`);
    return [
      name,
      type === "integer"
        ? joinIntegers(parts.map(({ values, length }) => values.subarray(0, length)))
        : joinTexts(
            parts.map(({ values, valueOffsets, length }) => ({
              bytes: values,
              offsets: valueOffsets.subarray(0, length + 1),
            })),
          ),
    ];
  });
  return Object.fromEntries(columns);
}
