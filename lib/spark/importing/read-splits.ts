import { sql } from "../../dataset/sql";
import type { FilePlan } from "../../import/planning/plan";
import { SparkError } from "../errors";
import { throughTask } from "../tasks";
import { ORDERS, type SplitStatistics } from "./import-task";
import { RECORD_SCHEMA } from "./records";
import { type Orders, type Share, mended, sentPlan, sharesOf } from "./splits";
import type { StagingArea } from "./staging-area";

const MB = 1 << 20;

export interface ReadShare extends Share {
  accounts: SplitStatistics[];
  end: Extract<SplitStatistics, { tweets: number }>;
}

export interface Reading {
  /** Plain files are cut into stretches of this many bytes. By default it goes by the size of them all. */
  shareSize?: number;
  onProgress(done: number): void;
}

async function runTasks(
  staging: StagingArea,
  orders: Orders,
  tasks: number,
  { onProgress }: Reading,
): Promise<ReadShare[]> {
  const { spark } = staging;
  const files = { [ORDERS]: Buffer.from(JSON.stringify(orders)) };
  const read = await throughTask(spark, "import", { files, input: sql`id`, output: sql`line STRING` });
  const lines = sql`SELECT ${read} FROM range(0, ${orders.shares.length}, 1, ${tasks})`;
  await staging.stage(
    "records",
    sql`SELECT inline(array(from_json(line, ${RECORD_SCHEMA}, map('mode', 'FAILFAST')))) FROM (${lines})`,
    onProgress,
  );
  const rows = await spark.query<{ share: number; row: number; account: string }>(
    sql`SELECT share, row, account FROM records WHERE account IS NOT NULL`,
  );
  const accounts = orders.shares.map((): SplitStatistics[] => []);
  for (const { share, account } of rows.sort((a, b) => a.row - b.row)) accounts[share]!.push(JSON.parse(account));
  return orders.shares.map((share, at) => {
    const end = accounts[at]!.pop();
    if (!end || "chunk" in end)
      throw new SparkError(
        `What the executors read of ${orders.files[share.file]!.name} is not all there. --out must be a place that every machine of the cluster shares.`,
      );
    return { ...share, accounts: accounts[at]!, end };
  });
}

/** Has the executors read the files of tweets into `records`. */
export async function readShares(
  staging: StagingArea,
  files: readonly FilePlan[],
  sidecars: readonly FilePlan[],
  reading: Reading,
): Promise<ReadShare[]> {
  const sizeOf = (plans: readonly FilePlan[]): number => plans.reduce((sum, { source }) => sum + source!.size, 0);
  // Every task reads the files of labels and times for itself, which must stay a small part of its work.
  const size =
    reading.shareSize ?? Math.ceil(Math.max(Math.min(sizeOf(files) / 64, 128 * MB), 16 * MB, sizeOf(sidecars)));
  let shares = (await Promise.all(files.map((plan, file) => sharesOf(plan, file, size)))).flat();
  for (;;) {
    const orders = { files: files.map(sentPlan), sidecars: sidecars.map(sentPlan), shares };
    const tasks = Math.min(shares.length, Math.max(Math.ceil(sizeOf(files) / size), 64));
    const read = await runTasks(staging, orders, tasks, reading);
    if (read.every(({ end }) => end.clean)) return read;
    shares = mended(
      shares,
      read.map(({ end }) => end),
    );
  }
}
