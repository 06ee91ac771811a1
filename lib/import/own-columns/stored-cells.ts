// A dataset stores each cell's text and number, but not its type. The type is worked out again when a column gets more
// values, so that its kind can be inferred from all of them.
import type { Reader } from "../../dataset/database";
import type { FileField } from "../../dataset/file-fields";
import { sql } from "../../dataset/sql";
import { LIST_SEPARATOR } from "../../tweet/fields";
import { CellReader, CellType, type CellValue } from "./cell-values";
import { type OwnColumn, OwnColumnBuilder } from "./column-builder";

/** Gives a function that restores a cell of this column. `number` is NaN if the cell has none. */
export function storedCellReader({ name, kind }: FileField): (text: string, number: number) => CellValue {
  const reader = new CellReader({ name, hasNull: true });
  return (text, number) => {
    const as = (type: CellType): CellValue => ({ type, text, number });
    if (kind === "time") return as(CellType.time);
    if (kind === "number") return as(number === 0 || number === 1 ? CellType.binary : CellType.number);
    if (kind === "flag") return as(/^[a-z]/i.test(text) ? CellType.flag : CellType.binary);
    const value = reader.read(text);
    // The number of a list is its length.
    if (number === text.split(LIST_SEPARATOR).length && number !== value?.number) return as(CellType.list);
    if (kind === "list" && text.includes(LIST_SEPARATOR)) {
      // The cell was split at its delimiters, and is split again if the column stays such a list.
      const unsplit = reader.read(text.replaceAll(LIST_SEPARATOR, "; "));
      if (unsplit?.type === CellType.delimited) return unsplit;
    }
    // A column of text may become one of numbers, once a file has replaced the cells that were not numbers.
    return as(value && (Number.isNaN(value.number) || !Number.isNaN(number)) ? value.type : CellType.label);
  };
}

/** The values that a saved dataset has in one of its own columns, for some consecutive tweets. */
export async function readStoredColumn(dataset: Reader, field: FileField, tweetKeys: Int32Array): Promise<OwnColumn> {
  const cells = await dataset.query<{ tweet_key: number; text: string; number: number | null }>(sql`
    SELECT tweet_key, text, number FROM tweet_fields
    WHERE field_key = ${field.key} AND tweet_key >= ${tweetKeys[0]!} AND tweet_key <= ${tweetKeys.at(-1)!}
    ORDER BY tweet_key`);
  const builder = new OwnColumnBuilder(field.name);
  const read = storedCellReader(field);
  for (const { tweet_key, text, number } of cells) builder.add(tweet_key - tweetKeys[0]!, read(text, number ?? NaN));
  // Like a joined file's columns, it does not count toward the limit.
  return { ...builder.finish(), joinedFrom: "" };
}
