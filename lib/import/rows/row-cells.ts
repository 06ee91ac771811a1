import { decodeBytes, isNull, readCount, readFlag } from "./cells";
import { plainName, withoutIndex } from "../mapping/column-name";
import { FIELD_SPECS, type Mapping, type TableField } from "../mapping/fields";

export const MISFIT = "a value did not fit its column, and was left out";
export const UNREADABLE_COUNT = "a count could not be read";
const STRAY_VALUE = /^\d[\d.,]*$|^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}(?:$|[T ]\d)/;

export type Getter<Row> = (row: Row) => string;

/** Gives a function that takes the named column from a row. */
export type Columns<Row> = { names: readonly string[]; getter(name: string): Getter<Row> };

/** One getter for each list, also where its items are spread over columns. */
function joinSpread<Row>(names: readonly string[], { getter }: Columns<Row>): Getter<Row>[] {
  return [...new Set(names.map(withoutIndex))].map((list) => {
    const items = names.filter((name) => withoutIndex(name) === list).map(getter);
    if (items.length === 1) return items[0]!;
    return (row) =>
      items
        .map((item) => item(row).trim())
        .filter((cell) => !isNull(cell))
        .join(" ");
  });
}

/** Takes typed values from the current row. Each method is given one of `fields`, which saves a look-up by name. */
export class RowCells<Row> {
  row!: Row;
  /** For each field, the getters of its columns. */
  readonly fields: Record<TableField, Getter<Row>[]>;
  private readonly hasScores: boolean;
  private readonly others = new Map<string, Getter<Row>>();

  constructor(
    mapping: Mapping,
    private readonly columns: Columns<Row>,
    private readonly note: (reason: string) => void,
    private readonly bytes: boolean,
  ) {
    this.hasScores = /score|ups|vote/i.test(mapping.likes?.[0] ?? "");
    this.fields = Object.fromEntries(
      FIELD_SPECS.map(([field]) => [
        field,
        field === "hashtags" || field === "mentions"
          ? joinSpread(mapping[field] ?? [], columns)
          : (mapping[field] ?? []).map(columns.getter),
      ]),
    ) as this["fields"];
  }

  /** The first of a field's cells that holds a value. */
  text(field: readonly Getter<Row>[]): string | null {
    for (let i = 0; i < field.length; i++) {
      const cell = field[i]!(this.row).trim();
      if (!isNull(cell)) return this.bytes ? decodeBytes(cell) || null : cell;
    }
    return null;
  }

  /** As `text`, for a field of words. A number or a date there has slipped in from another column. */
  words(field: readonly Getter<Row>[]): string | null {
    const cell = this.text(field);
    if (cell === null || !(cell.charCodeAt(0) <= 57 && STRAY_VALUE.test(cell))) return cell;
    this.note(MISFIT);
    return null;
  }

  flag(field: readonly Getter<Row>[]): boolean | null {
    const cell = this.text(field);
    return cell === null ? null : readFlag(cell);
  }

  count(field: readonly Getter<Row>[]): number | null {
    const cell = this.text(field);
    const count = cell === null ? null : readCount(cell);
    if (cell === null || count !== null || cell === "-") return count;
    // A score can be below zero, while -1 alone stands for a missing count in many files.
    if (field === this.fields.likes && this.hasScores && /^-\d+(?:\.0)?$/.test(cell)) {
      this.note("a negative score was counted as 0 likes");
      return 0;
    }
    this.note(UNREADABLE_COUNT);
    return null;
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
