import { textAt } from "../../dataset/buffers/columns";
import { type Writer, appendAll } from "../../dataset/database";
import { Dictionary } from "../../dataset/buffers/dictionary";
import type { FileReceipt } from "../../dataset/receipt";
import { joined, sql } from "../../dataset/sql";
import { LIST_SEPARATOR } from "../../tweet/fields";
import type { FilePlan } from "../planning/plan";
import { CellType, DELIMITER } from "./cell-values";
import { type OwnColumn, filterCells } from "./column-builder";
import { CELL_TYPES, type ColumnStatistics, MAX_CATEGORIES, isOther } from "./column-kind";
import { ColumnRegistry, writeFileFields } from "./column-registry";

/** Counts a column's statistics batch by batch. lib/spark/importing/own-columns.ts counts the same in SQL. */
class StatisticsCounter implements ColumnStatistics {
  readonly counts = CELL_TYPES.map(() => 0);
  firstOther: string | null = null;
  /** The spellings of its placeholders. */
  readonly placeholders = new Set<string>();
  private firstOtherKey = Infinity;
  private readonly values = new Dictionary();

  get distinct(): number {
    return this.values.size;
  }

  add({ types, texts }: OwnColumn, tweetKeys: Int32Array): void {
    for (let cell = 0; cell < types.length; cell++) {
      const type = types[cell]!;
      this.counts[type]!++;
      if (type === CellType.placeholder) this.placeholders.add(textAt(texts, cell));
      if (this.values.size <= MAX_CATEGORIES) this.values.intern(texts, cell);
      if (tweetKeys[cell]! < this.firstOtherKey && isOther(type)) {
        this.firstOtherKey = tweetKeys[cell]!;
        this.firstOther = textAt(texts, cell);
      }
    }
  }
}

/** Writes `tweet_fields` as the batches come, and `file_fields` once the kinds are known. */
export class OwnColumnsWriter {
  private readonly registry: ColumnRegistry;
  private readonly statistics = new Map<number, StatisticsCounter>();

  constructor(
    private readonly writer: Writer,
    plans: readonly FilePlan[],
    earlier?: readonly string[],
  ) {
    this.registry = new ColumnRegistry(plans, earlier);
  }

  /** `tweetKeys` has the dataset's key for each row of the batch, or -1 for a duplicate. */
  async add(batchColumns: readonly OwnColumn[], tweetKeys: Int32Array, file: string): Promise<void> {
    const columns = batchColumns
      .map((column) => filterCells(column, (row) => tweetKeys[row]! >= 0))
      .filter(({ rows }) => rows.length > 0);
    this.registry.admit(
      columns.map(({ name, joinedFrom, rows }) => ({
        name,
        file: joinedFrom ?? file,
        joined: joinedFrom !== undefined,
        tweetKey: tweetKeys[rows[0]!]!,
      })),
    );
    // A batch is written column by column, so that a query of one column skips the others' vectors.
    for (const column of columns) {
      const key = this.registry.keys.get(column.name);
      if (key === undefined) continue;
      const tweet_key = column.rows.map((row) => tweetKeys[row]!);
      if (!this.statistics.has(key)) this.statistics.set(key, new StatisticsCounter());
      this.statistics.get(key)!.add(column, tweet_key);
      await appendAll(this.writer, "tweet_fields", {
        tweet_key,
        field_key: new Int32Array(tweet_key.length).fill(key),
        text: column.texts,
        number: column.numbers,
      });
    }
  }

  /** `receipts` are in the order of the plans. */
  async finish(receipts: readonly FileReceipt[]): Promise<void> {
    const fields = this.registry.inferFields((key) => this.statistics.get(key)!);
    const missing = [...this.statistics]
      .filter(([key]) => fields.find((field) => field.key === key)?.dropsPlaceholders ?? true)
      .map(([key, { placeholders }]) => sql`(field_key = ${key} AND text IN (${joined([...placeholders])}))`);
    if (missing.length > 0)
      await this.writer.query(sql`DELETE FROM tweet_fields WHERE number IS NULL AND (${joined(missing, " OR ")})`);
    const split = fields.filter(({ splits }) => splits).map(({ key }) => key);
    if (split.length > 0)
      await this.writer.query(sql`
        UPDATE tweet_fields SET text = regexp_replace(text, ${DELIMITER}, ${LIST_SEPARATOR}, 'g')
        WHERE field_key IN (${joined(split)})`);
    await writeFileFields(this.writer, fields);
    this.registry.report(receipts, fields);
  }
}
