import { type Writer, writeMeta } from "../dataset/database";
import { findFilledFields } from "../dataset/filled-fields";
import { type Receipt, totalOf } from "../dataset/receipt";
import { sql } from "../dataset/sql";
import { DATASET_TABLES, createTable } from "../dataset/tables";
import { Assembler } from "./assembly/assembler";
import { SidecarFiles } from "./sidecar-files";
import { ImportStatistics } from "./import-statistics";
import { noTweetsError } from "./no-tweets";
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

/** Reads planned files into a new, empty database, which the caller then seals. */
export async function runImport(plans: readonly FilePlan[], options: ImportOptions): Promise<Receipt> {
  const { writer, onProgress } = options;
  if (!plans.some(({ holds }) => holds === "tweets")) throw noTweetsError(plans);
  await writer.query(sql`BEGIN`);
  for (const table of DATASET_TABLES) await writer.query(createTable(table));

  const files = plans.map((plan) => ({ plan, account: new ImportStatistics(plan, writer) }));
  const sidecars = new SidecarFiles();
  const assembler = new Assembler(writer, sidecars);
  const total = plans.reduce((sum, plan) => sum + (plan.holds === "tweets" || plan.pair ? plan.source!.size : 0), 0);
  let done = 0;
  const advance = (file: string, amount: number): void =>
    onProgress?.({ stage: "reading", file, done: Math.min((done += amount) / total, 1), tweets: assembler.size });

  for (const { plan, account } of files.filter(({ plan }) => plan.pair && plan.holds !== "nothing")) {
    await sidecars.read(plan, account, (amount) => advance(plan.name, amount));
  }
  for (const [index, { plan, account }] of files.filter(({ plan }) => plan.holds === "tweets").entries()) {
    try {
      for await (const [result, weight] of parseFile(plan, options)) {
        const added = await assembler.add(result.batch, index);
        const repaired = result.repairedRows.filter((row) => added.tweetKeys[row]! >= 0).length;
        account.countTweets({ ...added, duplicates: result.batch.size - added.kept, repaired });
        await account.add(result);
        advance(plan.name, weight);
      }
    } catch (error) {
      account.stopped(error);
    }
    account.finish();
  }

  const receipts = files.map(({ account }) => account.receipt);
  if (assembler.size === 0) throw noTweetsError(receipts);
  onProgress?.({ stage: "sealing", file: "", done: 1, tweets: assembler.size });
  const fields = await assembler.finish();
  await sidecars.write(writer);
  sidecars.report(receipts, assembler.size);
  const receipt = { ...totalOf(receipts), files: receipts };
  await writeMeta(writer, { fields: [...new Set([...fields, ...(await findFilledFields(writer))])].sort(), receipt });
  await writer.query(sql`COMMIT`);
  await writer.query(sql`CHECKPOINT`);
  return receipt;
}
