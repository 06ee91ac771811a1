import { type Writer, writeMeta } from "../dataset/database";
import { type FileReceipt, type Receipt, totalOf } from "../dataset/receipt";
import { sql } from "../dataset/sql";
import { DATASET_TABLES, createTable } from "../dataset/tables";
import { InputError } from "../tweet/input-error";
import { Assembler } from "./assembly/assembler";
import { Companions } from "./companions";
import type { Chunk } from "./containers/chunks";
import { FileAccount } from "./file-account";
import type { ParserPool } from "./parser-pool";
import type { FilePlan } from "./planning/plan";
import { chunksOfFile, firstHandover } from "./reading/file-chunks";
import { CLEAN, type Handover } from "./reading/layout";
import type { ChunkResult } from "./reading/read-tweets";

export interface ImportProgress {
  stage: "reading" | "sealing";
  file: string;
  /** From 0 to 1, by the bytes of the files as they are stored. */
  done: number;
  tweets: number;
}

export interface ImportOptions {
  writer: Writer;
  pool: ParserPool;
  onProgress?(progress: ImportProgress): void;
  chunkSize?: number;
}

/** Why nothing can be imported from these files, in one sentence. */
export function noTweetsError(files: readonly Pick<FileReceipt, "name" | "holds" | "error">[]): InputError {
  const failed = files.filter(({ error }) => error);
  const [first] = failed.length > 0 ? failed : files;
  if (!first) return new InputError("There are no files to read.");
  const others = failed.length > 1 ? ` ${failed.length - 1} more of the files could not be read either.` : "";
  const why =
    first.error ??
    `It holds ${first.holds === "account" ? "an archive's account" : first.holds} but no text. Give it together with the tweets that it belongs to.`;
  return new InputError(`No tweets in ${first.name}. ${why}${others}`);
}

function whyEmpty({ read, reasons }: FileReceipt): string {
  const [commonest] = reasons
    .filter(({ outcome }) => outcome === "rejected" || outcome === "skipped")
    .sort((a, b) => b.count - a.count);
  if (!commonest) return "It has a header but no rows.";
  return `None of its ${read.toLocaleString("en")} rows is a tweet; line ${commonest.lines[0]}: ${commonest.reason}.`;
}

/** A chunk that is being parsed, on the guess that it starts as `assumed`. */
interface Pending {
  chunk: Chunk;
  assumed: Handover;
  result: Promise<ChunkResult>;
  /** The bytes of the stored file that it stands for. */
  weight: number;
}

/** Parses a file's chunks side by side, and gives their results in order. */
async function* parseFile(
  { source, layout }: FilePlan,
  { pool, chunkSize }: ImportOptions,
): AsyncGenerator<[ChunkResult, number]> {
  const queue: Pending[] = [];
  const spares: ArrayBuffer[] = [];
  let handover = firstHandover(layout!);
  const settle = async (): Promise<[ChunkResult, number]> => {
    const { chunk, assumed, weight, result: guessed } = queue.shift()!;
    const wrong = assumed.skip !== handover.skip || assumed.carry !== handover.carry;
    const result = await (wrong ? pool.parse({ chunk, layout: layout!, handover }) : guessed);
    handover = result.handover;
    if (result.spent) spares.push(result.spent);
    return [result, weight];
  };

  let [assumed, weight] = [handover, 0];
  const chunks = chunksOfFile(source!, layout!, chunkSize, (amount) => (weight += amount), spares);
  let fault: { error: unknown } | undefined;
  try {
    for (;;) {
      const next = await chunks.next().catch((error: unknown) => void (fault = { error }));
      if (!next || next.done) break;
      const result = pool.parse({ chunk: next.value, layout: layout!, handover: assumed });
      result.catch(() => {});
      queue.push({ chunk: next.value, assumed, result, weight });
      [assumed, weight] = [CLEAN, 0];
      // Reading waits for the slowest stage, so memory does not grow with the file.
      if (queue.length > pool.size + 1) yield await settle();
    }
    while (queue.length > 0) yield await settle();
  } finally {
    await chunks.return(undefined);
  }
  if (fault) throw fault.error;
}

/** Reads planned files into a new, empty database, which the caller then seals. */
export async function runImport(plans: readonly FilePlan[], options: ImportOptions): Promise<Receipt> {
  const { writer, onProgress } = options;
  if (!plans.some(({ holds }) => holds === "tweets")) throw noTweetsError(plans);
  await writer.query(sql`BEGIN`);
  for (const table of DATASET_TABLES) await writer.query(createTable(table));

  const files = plans.map((plan) => ({ plan, account: new FileAccount(plan, writer) }));
  const companions = new Companions();
  const assembler = new Assembler(writer, companions);
  const total = plans.reduce((sum, plan) => sum + (plan.holds === "tweets" || plan.pair ? plan.source!.size : 0), 0);
  let done = 0;
  const advance = (file: string, amount: number): void =>
    onProgress?.({ stage: "reading", file, done: Math.min((done += amount) / total, 1), tweets: assembler.size });

  for (const { plan, account } of files.filter(({ plan }) => plan.pair && plan.holds !== "nothing")) {
    await companions.read(plan, account, (amount) => advance(plan.name, amount));
  }
  for (const [index, { plan, account }] of files.filter(({ plan }) => plan.holds === "tweets").entries()) {
    const { receipt } = account;
    try {
      for await (const [result, weight] of parseFile(plan, options)) {
        const added = await assembler.add(result.batch, index);
        account.count(added.kept, result.batch.size - added.kept);
        receipt.repaired += result.repairedRows.filter((row) => added.tweetKeys[row]! >= 0).length;
        receipt.damaged_ids += added.damagedIds;
        receipt.truncated += added.truncated;
        if (added.reusedIds)
          account.note("Its ids are row numbers that an earlier file gives to other tweets. All were kept.");
        await account.add(result);
        advance(plan.name, weight);
      }
    } catch (error) {
      account.stopped(error);
    }
    if (receipt.kept + receipt.duplicates === 0) receipt.error ??= whyEmpty(receipt);
  }

  const receipts = files.map(({ account }) => account.receipt);
  if (assembler.size === 0) throw noTweetsError(receipts);
  onProgress?.({ stage: "sealing", file: "", done: 1, tweets: assembler.size });
  const fields = await assembler.finish();
  await companions.write(writer);
  companions.report(receipts, assembler.size);
  if (companions.groups.size > 0) fields.push("group");
  const receipt = { ...totalOf(receipts), files: receipts };
  await writeMeta(writer, { fields, receipt });
  await writer.query(sql`COMMIT`);
  await writer.query(sql`CHECKPOINT`);
  return receipt;
}
