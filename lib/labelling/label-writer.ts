import { integers } from "../dataset/buffers/columns";
import { type Writer, appendAll, writeLabelNames, writeMeta } from "../dataset/database";
import type { Labelling } from "../dataset/labellings";
import { type Receipt, totalOf } from "../dataset/receipt";
import { sql } from "../dataset/sql";
import { type Batch, createTable } from "../dataset/tables";

const ROWS_PER_FLUSH = 122_880;

/** Buffers one task's rows. A label of -1 marks a tweet that was scored but got no label. */
export class LabelRows {
  private columns = LabelRows.blank();
  scored = 0;

  constructor(
    private readonly writer: Pick<Writer, "append">,
    private readonly task: number,
  ) {}

  private static blank(): Record<"tweet" | "label" | "ordinal" | "score", ReturnType<typeof integers>> {
    return { tweet: integers(), label: integers(), ordinal: integers(), score: integers() };
  }

  add(tweet: number, label: number, ordinal: number, score: number): void {
    this.columns.tweet.push(tweet);
    this.columns.label.push(label);
    this.columns.ordinal.push(ordinal);
    this.columns.score.push(label < 0 ? -1 : score);
    if (ordinal === 0) this.scored++;
  }

  get full(): boolean {
    return this.columns.tweet.length >= ROWS_PER_FLUSH;
  }

  async flush(): Promise<void> {
    const { tweet, label, ordinal, score } = this.columns;
    this.columns = LabelRows.blank();
    await appendAll(this.writer, "tweet_labels", {
      task_key: new Int32Array(tweet.length).fill(this.task),
      tweet_key: tweet.view(),
      label_key: label.view(),
      ordinal: ordinal.view(),
      score: score.view(),
    });
  }
}

export interface LabelSource {
  labelling: Omit<Labelling, "scored">;
  /** Adds the rows in the order of their tweets, and flushes whenever they are full. */
  fill(rows: LabelRows): Promise<void>;
  /** Goes with detected languages, if they take any word out of the counts. */
  stopWords?: Batch<"stop_words">;
}

/** Writes labels into a new database, to be attached beside their dataset. */
export async function writeLabels(writer: Writer, sources: readonly LabelSource[]): Promise<Receipt> {
  for (const table of ["meta", "rejected_rows", "labels", "tweet_labels"] as const)
    await writer.query(createTable(table));
  await writer.query(sql`BEGIN`);
  const labellings: Labelling[] = [];
  for (const [key, { labelling, fill, stopWords }] of sources.entries()) {
    await writeLabelNames(writer, key, labelling);
    const rows = new LabelRows(writer, key);
    await fill(rows);
    await rows.flush();
    labellings.push({ ...labelling, scored: rows.scored });
    if (!stopWords) continue;
    await writer.query(createTable("stop_words"));
    await appendAll(writer, "stop_words", stopWords);
  }
  const receipt = { ...totalOf([]), files: [] };
  await writeMeta(writer, { fields: [], receipt, labellings });
  await writer.query(sql`COMMIT`);
  await writer.query(sql`CHECKPOINT`);
  return receipt;
}
