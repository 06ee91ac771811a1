import { type Reader, type Writer, writeMeta } from "../dataset/database";
import { findFilledFields } from "../dataset/filled-fields";
import type { Meta } from "../dataset/meta";
import { type FileReceipt, type Receipt, totalOf } from "../dataset/receipt";
import { sql } from "../dataset/sql";
import { DATASET_TABLES, createTable } from "../dataset/tables";
import { Assembler } from "./assembly/assembler";
import { ReplacedVersions, SAVED_TWEETS } from "./assembly/duplicates";
import type { TweetBatch } from "./batches/tweet-batch";
import { SidecarFiles } from "./sidecar-files";
import { ImportStatistics, noTweetsError } from "./import-statistics";
import { OwnColumnsWriter } from "./own-columns/column-writer";
import { keepRepeats } from "./own-columns/repeat-check";
import { type Parsing, parseFile } from "./parse-file";
import type { FilePlan } from "./planning/plan";

export interface ImportProgress {
  stage: "reading" | "sealing";
  file: string;
  /** From 0 to 1, by the bytes of the files as they are stored. */
  done: number;
  tweets: number;
}

/** A saved dataset whose tweets go ahead of those of the files. adding/add-tweets.ts makes one. */
export interface EarlierDataset {
  reader: Reader;
  tweets: number;
  /** Its share of the progress bar, in bytes. */
  weight: number;
  ownColumns: string[];
  batches(): AsyncGenerator<TweetBatch>;
  /** Writes what batches do not hold. `newKeys` has each earlier tweet's key in the new dataset, or -1. */
  carryOver(newKeys: Int32Array, files: FileReceipt[], tweets: number): Promise<Pick<Meta, "receipt" | "labellings">>;
}

export interface ImportOptions extends Parsing {
  writer: Writer;
  earlier?: EarlierDataset;
  onProgress?(progress: ImportProgress): void;
}

/** Why an import must be run again: a column turned out not to repeat another, or a tweet that was kept was edited. */
type Restart = "repeats" | "edits";

/** One attempt at the import, inside a transaction. */
async function writeTables(
  plans: readonly FilePlan[],
  options: ImportOptions,
  replaced: ReplacedVersions,
): Promise<Receipt | Restart> {
  const { writer, earlier, onProgress } = options;
  for (const table of DATASET_TABLES) await writer.query(createTable(table));

  const files = plans.map((plan) => ({ plan, statistics: new ImportStatistics(plan, writer) }));
  const sidecars = new SidecarFiles();
  const assembler = new Assembler(writer, sidecars, replaced);
  const ownColumns = new OwnColumnsWriter(writer, plans, earlier?.ownColumns);
  const sidecarFiles = files.filter(({ plan }) => plan.sidecarColumns && plan.holds !== "nothing");
  const tweetFiles = files.filter(({ plan }) => plan.holds === "tweets");
  const total = [...sidecarFiles, ...tweetFiles].reduce(
    (sum, { plan }) => sum + plan.source!.size,
    earlier?.weight ?? 0,
  );
  let done = 0;
  const advance = (file: string, amount: number): void =>
    onProgress?.({ stage: "reading", file, done: Math.min((done += amount) / total, 1), tweets: assembler.size });

  for (const { plan, statistics } of sidecarFiles)
    await sidecars.read(plan, statistics, (amount) => advance(plan.name, amount));
  const newKeys = new Int32Array(earlier?.tweets ?? 0);
  let carried = 0;
  for await (const batch of earlier?.batches() ?? []) {
    const { tweetKeys } = await assembler.add(batch, SAVED_TWEETS);
    await ownColumns.add(sidecars.joinColumns(batch), tweetKeys, "");
    newKeys.set(tweetKeys, carried);
    carried += batch.size;
    advance("the dataset’s tweets", (earlier!.weight * batch.size) / newKeys.length);
  }
  for (const [index, { plan, statistics }] of tweetFiles.entries()) {
    try {
      for await (const [{ batch, repairedRows, statistics: chunk }, weight] of parseFile(plan, options)) {
        if (chunk.repeatDiffers) return "repeats";
        if (assembler.outdated) {
          // Nothing more is written. The rest is only searched for edits, so that one more attempt is enough.
          replaced.learn(batch);
          advance(plan.name, weight);
          continue;
        }
        const added = await assembler.add(batch, index);
        await ownColumns.add(sidecars.joinColumns(batch), added.tweetKeys, plan.name);
        const repaired = repairedRows.filter((row) => added.tweetKeys[row]! >= 0).length;
        statistics.countTweets({ ...added, repaired });
        await statistics.add(chunk);
        advance(plan.name, weight);
      }
    } catch (error) {
      statistics.stopped(error);
    }
    statistics.finish();
  }
  if (assembler.outdated) return "edits";

  const receipts = files.map(({ statistics }) => statistics.receipt);
  if (assembler.size === 0) throw noTweetsError(receipts);
  onProgress?.({ stage: "sealing", file: "", done: 1, tweets: assembler.size });
  const fields = await assembler.finish();
  await ownColumns.finish(receipts);
  for (const { statistics } of files) statistics.addWarnings();
  if (earlier) await sidecars.inherit(earlier.reader, true);
  await sidecars.write(writer);
  sidecars.report(receipts, assembler.size);
  const receipt = { ...totalOf(receipts), files: receipts };
  const meta = (await earlier?.carryOver(newKeys, receipts, assembler.size)) ?? { receipt };
  await writeMeta(writer, { fields: [...new Set([...fields, ...(await findFilledFields(writer))])].sort(), ...meta });
  return receipt;
}

/** Reads planned files into a new, empty database, which the caller then seals. */
export async function runImport(plans: readonly FilePlan[], options: ImportOptions): Promise<Receipt> {
  const { writer } = options;
  if (!plans.some(({ holds }) => holds === "tweets")) throw noTweetsError(plans);
  const replaced = new ReplacedVersions();
  for (let current = plans; ;) {
    await writer.query(sql`BEGIN`);
    const outcome = await writeTables(current, options, replaced);
    if (typeof outcome === "string") {
      await writer.query(sql`ROLLBACK`);
      if (outcome === "repeats") current = keepRepeats(current);
      continue;
    }
    await writer.query(sql`COMMIT`);
    await writer.query(sql`CHECKPOINT`);
    return outcome;
  }
}
