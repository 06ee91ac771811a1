import { type TextColumn, TextList, flags, integers, take, times } from "../../dataset/buffers/columns";
import type { CellValue } from "./cell-values";

/** The cells of one own column that have a value, in the order of their rows. */
export interface OwnColumn {
  name: string;
  /** The name of the joined file that it comes from, if not from the file of tweets. */
  joinedFrom?: string;
  rows: Int32Array;
  /** Each cell's `CellType`. */
  types: Int8Array;
  texts: TextColumn;
  numbers: Float64Array;
}

export class OwnColumnBuilder {
  private readonly rows = integers();
  private readonly types = flags();
  private readonly texts = new TextList();
  private readonly numbers = times();
  private lastRow = -1;

  constructor(readonly name: string) {}

  /** A row keeps its first value. It can have two if two keys of a record come to the same name. */
  add(row: number, { type, text, number }: CellValue): void {
    if (row === this.lastRow) return;
    this.lastRow = row;
    this.rows.push(row);
    this.types.push(type);
    this.texts.push(text);
    this.numbers.push(number);
  }

  finish(): OwnColumn {
    const { name, rows, types, texts, numbers } = this;
    return { name, rows: rows.view(), types: types.view(), texts: texts.view(), numbers: numbers.view() };
  }
}

/** Some of a column's cells, by their positions in it. */
export function takeCells(column: OwnColumn, cells: Int32Array): OwnColumn {
  const { rows, types, texts, numbers } = column;
  return {
    ...column,
    rows: take(rows, cells),
    types: take(types, cells),
    texts: take(texts, cells),
    numbers: take(numbers, cells),
  };
}

/** The cells whose rows pass a test. If all do, nothing is copied. */
export function filterCells(column: OwnColumn, keepsRow: (row: number) => boolean): OwnColumn {
  const { rows } = column;
  if (rows.every(keepsRow)) return column;
  const cells = integers();
  for (let cell = 0; cell < rows.length; cell++) if (keepsRow(rows[cell]!)) cells.push(cell);
  return takeCells(column, cells.view());
}
