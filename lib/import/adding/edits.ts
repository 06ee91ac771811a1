// What a table of a dataset's own tweets, such as an export that someone has coded, changes in that dataset.
import { textColumn } from "../../dataset/buffers/columns";
import type { Dictionary } from "../../dataset/buffers/dictionary";
import { hasZeroedTail } from "../../tweet/ids";
import type { ImportStatistics } from "../import-statistics";
import type { CellValue } from "../own-columns/cell-values";
import { type OwnColumn, OwnColumnBuilder, filterCells } from "../own-columns/column-builder";
import type { FilePlan } from "../planning/plan";
import { ChunkLog } from "../reading/chunk-log";
import type { EditedRows, StoredTweet } from "./edited-rows";
import { type Described, matchRows } from "./match-rows";
import { isSameCell } from "./same-value";

const count = (number: number): string => number.toLocaleString("en");

/** The new values of one column, by tweet key. */
interface ColumnEdits {
  name: string;
  cells: Map<number, CellValue>;
  /** How many of them take the place of another value. */
  replaced: number;
}

export class Edits {
  /** The rows that are tweets of the dataset, including those that could be either of several. */
  matched = 0;
  /** Those among them that the importer would not take for duplicates, because they lack their tweet's id. */
  withoutId = 0;
  /** The rows with an intact id that are no tweet of the dataset. */
  newRows = 0;
  private readonly category: ColumnEdits;
  private readonly columns: ColumnEdits[];
  private readonly log = new ChunkLog();
  private kept = 0;
  private duplicates = 0;

  constructor(
    private readonly plan: FilePlan,
    readonly file: EditedRows,
    tweets: readonly StoredTweet[],
  ) {
    const all = ["category", ...file.names].map((name): ColumnEdits => ({ name, cells: new Map(), replaced: 0 }));
    const firstRows = new Map<StoredTweet, Described>();
    const headerRows = plan.layout!.kind === "table" ? 1 : 0;
    matchRows(file.rows, tweets).forEach((tweet, index) => {
      const row = file.rows[index]!;
      // Rows are numbered as a spreadsheet numbers them.
      this.log.where = { line: () => index + headerRows, record: () => row.text };
      if (tweet === "none") {
        if (row.id !== null && !hasZeroedTail(row.id)) this.newRows++;
        return this.log.add("rejected", "it is not a tweet of this dataset");
      }
      this.matched++;
      if (tweet === "several" || row.id === null || row.id !== tweet.id) this.withoutId++;
      if (tweet === "several") return this.log.add("rejected", "it could be any of several tweets");
      const first = firstRows.get(tweet);
      if (first) return this.addRepeat(first, row);
      firstRows.set(tweet, row);
      this.addRow(all, row, tweet);
    });
    this.category = all[0]!;
    this.columns = all.slice(1).filter(({ cells }) => cells.size > 0);
  }

  get changesCategories(): boolean {
    return this.category.cells.size > 0;
  }

  /** The own columns that get a new value. */
  get names(): string[] {
    return this.columns.map(({ name }) => name);
  }

  get changedRows(): number {
    return this.kept;
  }

  /** Whether any value goes where the dataset has none. */
  get fillsBlanks(): boolean {
    return [this.category, ...this.columns].some(({ cells, replaced }) => cells.size > replaced);
  }

  /** Sets `keys[i]` to the new category of the tweet `tweetKeys[i]`, where it has one. */
  fillCategories(tweetKeys: Int32Array, keys: Int32Array, categories: Dictionary): void {
    const rows = [...tweetKeys.keys()].filter((row) => this.category.cells.has(tweetKeys[row]!));
    const names = textColumn(rows.map((row) => this.category.cells.get(tweetKeys[row]!)!.text));
    rows.forEach((row, at) => (keys[row] = categories.intern(names, at)));
  }

  /** Some tweets' own columns, with the new values in place of the old. */
  overlay(earlier: readonly OwnColumn[], tweetKeys: Int32Array): OwnColumn[] {
    let columns = [...earlier];
    for (const { name, cells } of this.columns) {
      const builder = new OwnColumnBuilder(name);
      tweetKeys.forEach((key, row) => cells.has(key) && builder.add(row, cells.get(key)!));
      columns = columns.map((one) =>
        one.name === name ? filterCells(one, (row) => !cells.has(tweetKeys[row]!)) : one,
      );
      columns.push({ ...builder.finish(), joinedFrom: this.plan.name });
    }
    return columns;
  }

  /** Fills in the file's receipt. */
  async report(statistics: ImportStatistics): Promise<void> {
    await statistics.add(this.log.statistics());
    for (const chunk of this.file.chunks) {
      const reasons = chunk.reasons.filter(({ outcome }) => outcome === "rejected" || outcome === "skipped");
      await statistics.add({ ...chunk, reasons, content: undefined });
    }
    statistics.count(this.kept, this.duplicates);
    for (const { name, cells, replaced } of [this.category, ...this.columns].filter((one) => one.cells.size > 0))
      statistics.note(`Values of ${name}: ${count(cells.size - replaced)} filled in, ${count(replaced)} changed.`);
    if (this.file.categoryRepeats)
      statistics.note(
        `Its categories only repeat the model’s ${this.file.categoryRepeats} labels, and were not taken.`,
      );
    if (this.withoutId > 0)
      statistics.note(`Rows with no intact id were found by their text, time and author: ${count(this.withoutId)}.`);
    if (this.matched === 0) statistics.receipt.error = "None of its rows is a tweet of this dataset.";
    else if (this.kept === 0)
      statistics.receipt.error =
        "Its rows are tweets of this dataset, and none has a new value in the category or an own column.";
  }

  private addRow(all: readonly ColumnEdits[], row: Described, tweet: StoredTweet): void {
    let changed = false;
    row.cells.forEach((cell, at) => {
      const stored = tweet.cells[at];
      if (!cell || (stored && isSameCell(stored, cell))) return;
      changed = true;
      all[at]!.cells.set(tweet.key, cell);
      if (stored) all[at]!.replaced++;
    });
    if (changed) this.kept++;
    else this.log.add("skipped", "no new value");
  }

  private addRepeat(first: Described, row: Described): void {
    if (row.cells.every((cell, at) => !cell || first.cells[at]?.text === cell.text)) this.duplicates++;
    else this.log.add("rejected", "an earlier line gives another value");
  }
}
