import { isNull, readCount, readFlag } from "./cells";
import { FIELD_SPECS, type Mapping, type TableField, plainName } from "../mapping/fields";

export type Getter<Row> = (row: Row) => string;

/** Gives a function that takes the named column from a row. */
export type Columns<Row> = { names: readonly string[]; getter(name: string): Getter<Row> };

/** Takes typed values from the current row. Each method is given one of `fields`, which saves a look-up by name. */
export class RowCells<Row> {
  row!: Row;
  /** For each field, the getters of its columns. */
  readonly fields: Record<TableField, Getter<Row>[]>;
  private readonly others = new Map<string, Getter<Row>>();

  constructor(
    mapping: Mapping,
    private readonly columns: Columns<Row>,
    private readonly note: (reason: string) => void,
  ) {
    this.fields = Object.fromEntries(
      FIELD_SPECS.map(([field]) => [field, (mapping[field] ?? []).map(columns.getter)]),
    ) as this["fields"];
  }

  /** The first of a field's cells that holds a value. */
  text(field: readonly Getter<Row>[]): string | null {
    for (let i = 0; i < field.length; i++) {
      const cell = field[i]!(this.row).trim();
      if (!isNull(cell)) return cell;
    }
    return null;
  }

  flag(field: readonly Getter<Row>[]): boolean | null {
    const cell = this.text(field);
    return cell === null ? null : readFlag(cell);
  }

  count(field: readonly Getter<Row>[]): number | null {
    const cell = this.text(field);
    const count = cell === null ? null : readCount(cell);
    if (cell !== null && count === null) this.note("a count could not be read");
    return count;
  }

  /** `[]` says that there is nothing, while an empty cell leaves it to the text. */
  list(field: readonly Getter<Row>[], read: (cell: string) => string[]): string[] | null {
    for (const getter of field) {
      const cell = getter(this.row).trim();
      if (cell === "[]" || !isNull(cell)) return read(cell);
    }
    return null;
  }

  /** The cell of any column, mapped or not, by its plain name. Unless `exact`, it is trimmed. */
  readonly named = (plain: string, exact = false): string => {
    if (!this.others.has(plain)) {
      const name = this.columns.names.find((column) => plainName(column) === plain);
      this.others.set(plain, name === undefined ? () => "" : this.columns.getter(name));
    }
    const cell = this.others.get(plain)!(this.row);
    return exact ? cell : cell.trim();
  };
}
