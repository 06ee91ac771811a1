// Runs our own code on Spark's executors, as a Node process for each task.
import { readFile } from "node:fs/promises";
import { Sql, sql } from "../dataset/sql";
import { installed } from "../node/installed";
import { randomName } from "./folders";
import type { Spark } from "./spark";

export type TaskName = "import" | "label";

/** Named outright, since a cluster with Hive has other habits than one without. */
const TABS = new Sql("ROW FORMAT DELIMITED FIELDS TERMINATED BY '\\t'");

/** Sends a task's code and `files` to the executors, and gives what to SELECT: `input` piped through it into `output`. */
export async function throughTask(
  { connection }: Spark,
  task: TaskName,
  { files, input, output }: { files: Record<string, Uint8Array>; input: Sql; output: Sql },
): Promise<Sql> {
  const prefix = `tweetlens-${randomName()}-`;
  const code = await readFile(installed("dist/executor.mjs"));
  for (const [name, bytes] of Object.entries({ ...files, "executor.mjs": code }))
    await connection.addFile(prefix + name, bytes);
  // Spark starts the command in the session's folder or, on a cluster, in one above it.
  const script = `"$(find . -maxdepth 3 -name ${prefix}executor.mjs | head -n 1)"`;
  const command = new Sql(`'exec "\${TWEETLENS_NODE:-node}" ${script} ${task}'`);
  return sql`TRANSFORM (${input}) ${TABS} USING ${command} AS (${output}) ${TABS}`;
}
