// Adds files of tweets to a saved dataset. The dataset is not changed: its tweets go through the importer again, ahead
// of the files, into a new one. What was added to it since its import is carried over.
import { sequence, take } from "../../dataset/buffers/columns";
import { IdTable } from "../../dataset/buffers/id-table";
import { type Reader, type Writer, appendAll, writeLabelNames } from "../../dataset/database";
import { type Labelling, labelsOf } from "../../dataset/labellings";
import { type FileReceipt, type Receipt, totalOf } from "../../dataset/receipt";
import { sql } from "../../dataset/sql";
import { readReport, writeReport } from "../../dataset/stored-report";
import { createTable } from "../../dataset/tables";
import { InputError } from "../../tweet/input-error";
import { noTweetsError } from "../import-statistics";
import { type EarlierDataset, type ImportOptions, runImport } from "../run-import";
import type { AddedPlan } from "./plan-addition";
import { type SavedDataset, storedBatches } from "./stored-batches";
import { keyRange, readRows } from "./stored-rows";

export interface Addition {
  /** The receipt of the added files alone. */
  receipt: Receipt;
  /** How many tweets the new dataset has. */
  tweets: number;
  /** The old keys, in order, of the tweets that a later version has replaced. The others keep their order. */
  replaced: number[];
  /** How many of the new tweets seem to repeat an earlier one. */
  repeats: number;
  /** What the user should know before relying on the new dataset. */
  cautions: string[];
}

const LABELS_PAGE = 500_000;
/** About the size of a tweet in a CSV file, which gives the earlier tweets their share of the progress bar. */
const BYTES_PER_TWEET = 200;

/** Copies one task's labels to the tweets' new keys, and gives the number of tweets that have them. */
async function carryLabels(
  dataset: Reader,
  writer: Writer,
  task: string,
  key: number,
  newKeys: Int32Array,
): Promise<number> {
  let scored = 0;
  for (let start = 0; start < newKeys.length; start += LABELS_PAGE) {
    const source = sql`${labelsOf(task)} WHERE ${keyRange(start, start + LABELS_PAGE)}`;
    const read = await readRows(dataset, "tweet_labels", source, ["tweet_key", "label_key", "ordinal", "score"]);
    const kept = sequence(read.tweet_key.length).filter((row) => newKeys[read.tweet_key[row]!]! >= 0);
    const ordinal = take(read.ordinal, kept);
    scored += ordinal.filter((place) => place === 0).length;
    await appendAll(writer, "tweet_labels", {
      task_key: new Int32Array(kept.length).fill(key),
      tweet_key: take(newKeys, take(read.tweet_key, kept)),
      label_key: take(read.label_key, kept),
      ordinal,
      score: take(read.score, kept),
    });
  }
  return scored;
}

async function carryLabellings(
  dataset: SavedDataset,
  writer: Writer,
  newKeys: Int32Array,
  tweets: number,
): Promise<Labelling[]> {
  const { labellings } = dataset.facts;
  for (const table of labellings.length > 0 ? (["labels", "tweet_labels"] as const) : [])
    await writer.query(createTable(table));
  const carried: Labelling[] = [];
  for (const [key, labelling] of labellings.entries()) {
    await writeLabelNames(writer, key, labelling);
    const scored = await carryLabels(dataset, writer, labelling.task, key, newKeys);
    // Added tweets always follow the earlier ones, so those that the model has seen come first.
    const seen = newKeys.subarray(0, newKeys.length - (labelling.added_since ?? 0)).filter((one) => one >= 0).length;
    carried.push({ ...labelling, scored, added_since: tweets - seen });
  }
  return carried;
}

/** Counts the keys that fall in each file's run of tweets. The first run starts at `start`. */
function countByFile(files: readonly FileReceipt[], keys: ArrayLike<number>, start: number): number[] {
  const sorted = Int32Array.from(keys).sort();
  let end = start;
  let at = 0;
  return files.map(({ holds, kept }) => {
    const first = at;
    if (holds === "tweets") end += kept;
    while (at < sorted.length && sorted[at]! < end) at++;
    return at - first;
  });
}

/**
 * The keys of the new tweets that seem to repeat an earlier one, although their ids do not say so. Between tweets with
 * different ids, an equal text is no sign of that unless both have an author and a time.
 */
async function findRepeats(writer: Writer, firstNew: number): Promise<Int32Array> {
  const content = sql`hash(text, time_ms, author_key, CASE WHEN time_ms IS NULL OR author_key IS NULL THEN id END)`;
  const { keys, high, low } = await writer.columns(
    sql`
    SELECT tweet_key, CAST(content >> 33 AS INTEGER), CAST(content % 2147483647 AS INTEGER)
    FROM (SELECT tweet_key, ${content} AS content FROM tweets)`,
    { keys: "integer", high: "integer", low: "integer" },
  );
  const pairs = new Int32Array(keys.length * 2).map((_, at) => (at & 1 ? low : high)[at >> 1]!);
  const earlier = new IdTable();
  keys.forEach((key, row) => key < firstNew && earlier.set(pairs, row * 2, 0));
  return keys.filter((key, row) => key >= firstNew && earlier.get(pairs, row * 2) >= 0);
}

function describeRepeats(repeats: number, kept: number): string {
  const which =
    repeats === kept
      ? "It seems to have been added before: each of its new tweets has"
      : `${repeats.toLocaleString("en")} of its new tweets ${repeats === 1 ? "has" : "have"}`;
  return `${which} the same text, author and time as one that the dataset had. Rows with no id, or with another id, are all kept, so these count twice.`;
}

/** A joined file's rows for tweets that the dataset did not have then were not stored. */
function findUnjoined(earlier: readonly FileReceipt[], added: readonly FileReceipt[]): string[] {
  const joined = earlier.filter(({ holds, columns }) => columns.key && ["labels", "columns", "times"].includes(holds));
  const names = [...new Set(joined.map(({ name }) => name))].filter(
    (name) => !added.some((file) => file.name === name),
  );
  if (names.length === 0) return [];
  const listed = names.slice(0, 5).join(", ") + (names.length > 5 ? ` and ${names.length - 5} more` : "");
  const again =
    names.length === 1 ? "If it also covers the new ones, add it" : "If they also cover the new ones, add them";
  return [`Only the earlier tweets have values from ${listed}. ${again} again.`];
}

/** Writes a dataset's tweets and those of planned files into a new, empty database, which the caller then seals. */
export async function addTweets(
  plans: readonly AddedPlan[],
  dataset: SavedDataset,
  options: ImportOptions & { pageSize?: number },
): Promise<Addition> {
  const { facts } = dataset;
  const { writer } = options;
  let addition: Addition | undefined;
  const earlier: EarlierDataset = {
    reader: dataset,
    tweets: facts.tweets,
    weight: facts.tweets * BYTES_PER_TWEET,
    ownColumns: facts.fileFields.map(({ name }) => name),
    batches: () => storedBatches(dataset, facts, options.pageSize),

    async carryOver(newKeys, files, tweets) {
      const receipt = { ...totalOf(files), files };
      if (receipt.kept + receipt.duplicates === 0) throw noTweetsError(files);
      const replaced = [...sequence(newKeys.length).filter((key) => newKeys[key]! < 0)];
      if (tweets !== facts.tweets - replaced.length + receipt.kept)
        throw new InputError("The tweets do not add up, so nothing was added. This is a bug in Tweetlens.");
      const earlierFiles = countByFile(facts.receipt.files, replaced, 0).map((count, index) => {
        const file = facts.receipt.files[index]!;
        return { ...file, kept: file.kept - count, duplicates: file.duplicates + count };
      });
      await appendAll(writer, "rejected_rows", await readRows(dataset, "rejected_rows"));
      await writeReport(writer, await readReport(dataset));
      const labellings = await carryLabellings(dataset, writer, newKeys, tweets);

      const firstNew = facts.tweets - replaced.length;
      const repeats = await findRepeats(writer, firstNew);
      const cautions: string[] = [];
      countByFile(files, repeats, firstNew).forEach((count, index) => {
        const { name, kept, notes } = files[index]!;
        if (count === 0) return;
        notes.push(
          `Tweets that have the text, author and time of an earlier one, and were kept: ${count.toLocaleString("en")}.`,
        );
        cautions.push(`${name}: ${describeRepeats(count, kept)}`);
      });
      for (const { name, caution } of plans) if (caution) cautions.push(`${name}: ${caution}`);
      if (replaced.length > 0)
        cautions.push(
          `Earlier tweets that a later edit replaces, and whose labels are dropped with them: ${replaced.length.toLocaleString("en")}.`,
        );
      if (receipt.kept > 0) cautions.push(...findUnjoined(earlierFiles, files));
      if (receipt.kept > 0 && labellings.length > 0)
        cautions.push("The earlier tweets keep the models’ labels. The new ones have none until the models run again.");
      addition = { receipt, tweets, replaced, repeats: repeats.length, cautions };
      const all = [...earlierFiles, ...files];
      return { receipt: { ...totalOf(all), files: all }, labellings };
    },
  };
  await runImport(plans, { ...options, earlier });
  return addition!;
}
