// Runs our own code on Spark's executors, as a Node process for each task.
import { readFile } from "node:fs/promises";
import { Sql, sql } from "../dataset/sql";
import { packagePath } from "../node/package-path";
import { randomName } from "./folders";
import type { Spark } from "./spark";

export type TaskName = "import" | "label";

/** Stated explicitly, because the default row format differs between clusters with and without Hive. */
const TAB_SEPARATED = new Sql("ROW FORMAT DELIMITED FIELDS TERMINATED BY '\\t'");

/** Uploads the task's code and `files`, and returns a TRANSFORM clause that pipes `input` through it into `output`. */
export async function throughTask(
  { connection }: Spark,
  task: TaskName,
  { files, input, output }: { files: Record<string, Uint8Array>; input: Sql; output: Sql },
): Promise<Sql> {
  const prefix = `tweetlens-${randomName()}-`;
  const code = await readFile(packagePath("dist/executor.mjs"));
  for (const [name, bytes] of Object.entries({ ...files, "executor.mjs": code }))
    await connection.addFile(prefix + name, bytes);
  // Spark starts the command in the session's folder or, on a cluster, in one above it.
  const script = `"$(find . -maxdepth 3 -name ${prefix}executor.mjs | head -n 1)"`;
  const command = new Sql(`'exec "\${TWEETLENS_NODE:-node}" ${script} ${task}'`);
  return sql`TRANSFORM (${input}) ${TAB_SEPARATED} USING ${command} AS (${output}) ${TAB_SEPARATED}`;
}
