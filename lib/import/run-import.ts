import { type Writer, writeMeta } from "../dataset/database";
import { findFilledFields } from "../dataset/filled-fields";
import { type Receipt, totalOf } from "../dataset/receipt";
import { sql } from "../dataset/sql";
import { DATASET_TABLES, createTable } from "../dataset/tables";
import { Assembler } from "./assembly/assembler";
import { ReplacedVersions } from "./assembly/duplicates";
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

export interface ImportOptions extends Parsing {
  writer: Writer;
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
  const { writer, onProgress } = options;
  for (const table of DATASET_TABLES) await writer.query(createTable(table));

  const files = plans.map((plan) => ({ plan, statistics: new ImportStatistics(plan, writer) }));
  const sidecars = new SidecarFiles();
  const assembler = new Assembler(writer, sidecars, replaced);
  const ownColumns = new OwnColumnsWriter(writer, plans);
  const sidecarFiles = files.filter(({ plan }) => plan.sidecarColumns && plan.holds !== "nothing");
  const tweetFiles = files.filter(({ plan }) => plan.holds === "tweets");
  const total = [...sidecarFiles, ...tweetFiles].reduce((sum, { plan }) => sum + plan.source!.size, 0);
  let done = 0;
  const advance = (file: string, amount: number): void =>
    onProgress?.({ stage: "reading", file, done: Math.min((done += amount) / total, 1), tweets: assembler.size });

  for (const { plan, statistics } of sidecarFiles)
    await sidecars.read(plan, statistics, (amount) => advance(plan.name, amount));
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
  await sidecars.write(writer);
  sidecars.report(receipts, assembler.size);
  const receipt = { ...totalOf(receipts), files: receipts };
  await writeMeta(writer, { fields: [...new Set([...fields, ...(await findFilledFields(writer))])].sort(), receipt });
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
