import { sql } from "../../dataset/sql";
import type { FilePlan } from "../../import/planning/plan";
import { SparkError } from "../errors";
import { throughTask } from "../tasks";
import { TASK_INPUT, type SplitStatistics } from "./import-task";
import { RECORD_SCHEMA } from "./records";
import { type TaskInput, type InputSplit, mergeBadSplits, serialisePlan, splitFile } from "./splits";
import type { StagingArea } from "./staging-area";

const MB = 1 << 20;

export interface ReadSplit extends InputSplit {
  statistics: SplitStatistics[];
  end: Extract<SplitStatistics, { tweets: number }>;
}

export interface Reading {
  /** Plain files are cut into splits of this many bytes. The default depends on the total size. */
  splitSize?: number;
  onProgress(done: number): void;
}

async function runTasks(
  staging: StagingArea,
  input: TaskInput,
  tasks: number,
  { onProgress }: Reading,
): Promise<ReadSplit[]> {
  const { spark } = staging;
  const files = { [TASK_INPUT]: Buffer.from(JSON.stringify(input)) };
  const read = await throughTask(spark, "import", { files, input: sql`id`, output: sql`line STRING` });
  const lines = sql`SELECT ${read} FROM range(0, ${input.splits.length}, 1, ${tasks})`;
  await staging.stage(
    "records",
    sql`SELECT inline(array(from_json(line, ${RECORD_SCHEMA}, map('mode', 'FAILFAST')))) FROM (${lines})`,
    onProgress,
  );
  const rows = await spark.query<{ split: number; row: number; stats: string }>(
    sql`SELECT split, row, stats FROM records WHERE stats IS NOT NULL`,
  );
  const statistics = input.splits.map((): SplitStatistics[] => []);
  for (const { split, stats } of rows.sort((a, b) => a.row - b.row)) statistics[split]!.push(JSON.parse(stats));
  return input.splits.map((split, at) => {
    const end = statistics[at]!.pop();
    if (!end || "chunk" in end)
      throw new SparkError(
        `Part of what the executors read from ${input.files[split.file]!.name} is missing. --out must be a place that every machine of the cluster shares.`,
      );
    return { ...split, statistics: statistics[at]!, end };
  });
}

/** Reads the files of tweets on the executors, into `records`. */
export async function readSplits(
  staging: StagingArea,
  files: readonly FilePlan[],
  sidecars: readonly FilePlan[],
  reading: Reading,
): Promise<ReadSplit[]> {
  const sizeOf = (plans: readonly FilePlan[]): number => plans.reduce((sum, { source }) => sum + source!.size, 0);
  // Every task reads the sidecar files itself, which must stay a small part of its work.
  const size =
    reading.splitSize ?? Math.ceil(Math.max(Math.min(sizeOf(files) / 64, 128 * MB), 16 * MB, sizeOf(sidecars)));
  let splits = (await Promise.all(files.map((plan, file) => splitFile(plan, file, size)))).flat();
  for (;;) {
    const input = { files: files.map(serialisePlan), sidecars: sidecars.map(serialisePlan), splits };
    const tasks = Math.min(splits.length, Math.max(Math.ceil(sizeOf(files) / size), 64));
    const read = await runTasks(staging, input, tasks, reading);
    if (read.every(({ end }) => end.clean)) return read;
    splits = mergeBadSplits(
      splits,
      read.map(({ end }) => end),
    );
  }
}
