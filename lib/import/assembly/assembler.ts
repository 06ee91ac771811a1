import { type Column, sequence, take, textColumn } from "../../dataset/buffers/columns";
import { type Writer, appendAll } from "../../dataset/database";
import { Dictionary } from "../../dataset/buffers/dictionary";
import type { Requirement } from "../../dataset/meta";
import { type Batch, DIMENSIONS } from "../../dataset/tables";
import { TWEET_TYPES } from "../../tweet/tweet";
import { NAMED_FIELDS, type NamedField, type TweetBatch } from "../batches/tweet-batch";
import type { SidecarFiles } from "../sidecar-files";
import { Authors } from "./authors";
import { Duplicates, type ReplacedVersions } from "./duplicates";
import { Entities } from "./entities";
import { WordTotals } from "./word-totals";

export interface Added {
  /** For each row of the batch: its key in the dataset, or -1 for a duplicate. */
  tweetKeys: Int32Array;
  kept: number;
  duplicates: number;
  damagedIds: number;
  truncated: number;
  reusedIds: boolean;
  earlierVersions: number;
  conflicts: number;
}

/** The chosen rows of some columns that have `size` rows. */
function takeRows<T extends Record<string, Column>>(columns: T, rows: Int32Array, size: number): T {
  if (rows.length === size) return { ...columns };
  return Object.fromEntries(Object.entries(columns).map(([name, column]) => [name, take(column, rows)])) as T;
}

/** Joins batches, in the order of the files, into the tables of one dataset. */
export class Assembler {
  size = 0;
  private readonly fields = new Set<Requirement>();
  private readonly duplicates: Duplicates;
  private readonly authors = new Authors();
  private readonly words = new WordTotals();
  private readonly entities = new Entities();
  private readonly names = Object.fromEntries(NAMED_FIELDS.map((field) => [field, new Dictionary()])) as Record<
    NamedField,
    Dictionary
  >;

  constructor(
    private readonly writer: Writer,
    private readonly sidecars: SidecarFiles,
    replaced?: ReplacedVersions,
  ) {
    this.duplicates = new Duplicates(replaced);
  }

  /** Whether the tables have a version of a post that a later batch has replaced. */
  get outdated(): boolean {
    return this.duplicates.outdated;
  }

  async add(batch: TweetBatch, file: number): Promise<Added> {
    const { rows, duplicates, conflicts, damaged, reusedIds, earlierVersions } = this.duplicates.filter(batch, file);
    const tweetKeys = new Int32Array(batch.size).fill(-1);
    rows.forEach((row, index) => (tweetKeys[row] = this.size + index));
    this.sidecars.fillTimes(batch, rows);

    const tweets = takeRows(batch.tweets, rows, batch.size);
    for (const field of NAMED_FIELDS) {
      tweets[`${field}_key`] = tweets[`${field}_key`].map(this.names[field].translator(batch.names[field]));
    }
    this.sidecars.fillCategories(batch, rows, tweets.category_key, this.names.category);
    tweets.target_handle_key = this.entities.targets(batch, rows, tweets.target_handle_key);
    const author_key = await this.authors.add(this.writer, batch, rows);

    for (const field of batch.fields) this.fields.add(field);
    const truncated = tweets.truncated.reduce((sum, flag) => sum + (flag > 0 ? 1 : 0), 0);
    await appendAll(this.writer, "tweets", { tweet_key: sequence(rows.length, this.size), author_key, ...tweets });
    await this.addDetails(batch.details, tweetKeys);
    const categoryKeys = tweetKeys.map((key) => (key < 0 ? -1 : tweets.category_key[key - this.size]!));
    await this.words.add(this.writer, batch.words, tweetKeys, categoryKeys);
    await this.entities.add(this.writer, batch, tweetKeys);
    this.size += rows.length;

    const damagedIds = damaged + batch.damagedRows.filter((row) => tweetKeys[row]! >= 0).length;
    return { tweetKeys, kept: rows.length, duplicates, conflicts, damagedIds, truncated, reusedIds, earlierVersions };
  }

  /** Writes the dictionaries, and gives the requirements that the batches meet. */
  async finish(): Promise<Requirement[]> {
    const { writer } = this;
    await this.authors.write(writer);
    await this.words.write(writer);
    await this.entities.write(writer, this.authors);
    await writer.append("types", { type_key: sequence(TWEET_TYPES.length), type: textColumn(TWEET_TYPES) });
    for (const field of NAMED_FIELDS) {
      const { size, texts } = this.names[field];
      const table = DIMENSIONS[field];
      await appendAll(writer, table, { [`${field}_key`]: sequence(size), [field]: texts.view() } as Batch<
        typeof table
      >);
    }
    return [...this.fields].sort();
  }

  private addDetails({ rows, columns }: TweetBatch["details"], tweetKeys: Int32Array): Promise<void> {
    const keys = take(tweetKeys, rows);
    const kept = sequence(rows.length).filter((entry) => keys[entry]! >= 0);
    return appendAll(this.writer, "tweet_details", takeRows({ tweet_key: keys, ...columns }, kept, rows.length));
  }
}
