import { type Writer, writeMeta } from "../dataset/database";
import { findFilledFields } from "../dataset/filled-fields";
import { type Receipt, totalOf } from "../dataset/receipt";
import { sql } from "../dataset/sql";
import { DATASET_TABLES, createTable } from "../dataset/tables";
import { Assembler } from "./assembly/assembler";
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

/** One attempt at the import, inside a transaction. It gives null if a column turns out not to repeat another. */
async function writeTables(plans: readonly FilePlan[], options: ImportOptions): Promise<Receipt | null> {
  const { writer, onProgress } = options;
  for (const table of DATASET_TABLES) await writer.query(createTable(table));

  const files = plans.map((plan) => ({ plan, statistics: new ImportStatistics(plan, writer) }));
  const sidecars = new SidecarFiles();
  const assembler = new Assembler(writer, sidecars);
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
        if (chunk.repeatDiffers) return null;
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

  const receipts = files.map(({ statistics }) => statistics.receipt);
  if (assembler.size === 0) throw noTweetsError(receipts);
  onProgress?.({ stage: "sealing", file: "", done: 1, tweets: assembler.size });
  const fields = await assembler.finish();
  await ownColumns.finish(receipts);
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
  await writer.query(sql`BEGIN`);
  const receipt = await writeTables(plans, options);
  if (!receipt) {
    await writer.query(sql`ROLLBACK`);
    return runImport(keepRepeats(plans), options);
  }
  await writer.query(sql`COMMIT`);
  await writer.query(sql`CHECKPOINT`);
  return receipt;
}
