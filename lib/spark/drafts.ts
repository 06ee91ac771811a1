// On Spark, a dataset or an attachment is a folder with a subfolder of Parquet files for each table. It is complete
// once it has the table `meta`, which is written last.
import { setTimeout as pause } from "node:timers/promises";
import { duckdbParts } from "../dataset/catalog";
import type { Writer } from "../dataset/database";
import { sql } from "../dataset/sql";
import type { TableName } from "../dataset/tables";
import { openNative } from "../engine/native";
import { beforeExit, removeScratch, scratchFolder } from "../node/scratch";
import { warn } from "../node/terminal";
import { InputError, messageOf } from "../tweet/input-error";
import type { SparkAddress } from "./address";
import { copyTables } from "./copy-tables";
import { filesUnder, existsLocally, randomName, removeFolder, displayPath } from "./folders";
import { Spark } from "./spark";

/** The subfolder for an import's intermediate files. It also marks the folder as an incomplete Tweetlens import. */
export const UNFINISHED = "unfinished-tweetlens";

/** Fills a new folder, and removes it if that fails or the command is stopped. */
export async function drafted<T>(
  address: SparkAddress,
  location: string,
  fill: (spark: Spark) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const stop = new AbortController();
  signal?.addEventListener("abort", () => stop.abort(signal.reason));
  const work = Spark.use(
    address,
    async (spark) => {
      await claimFolder(address, spark, location);
      try {
        await spark.write(`${location}/${UNFINISHED}/mark`, sql`SELECT 1 AS mark`);
        const result = await fill(spark);
        await removeFolder(address, `${location}/${UNFINISHED}`).catch((error: unknown) =>
          warn(
            `${displayPath(location)}/${UNFINISHED} is no longer needed, but could not be removed. ${messageOf(error)}`,
          ),
        );
        return result;
      } catch (error) {
        stop.abort(error);
        // Cancelled tasks take a moment to stop, and would recreate their folders.
        await pause(2000);
        await removeFolder(address, location).catch(() => {});
        throw error;
      }
    },
    stop.signal,
  );
  const removeHook = beforeExit(() => {
    stop.abort(new Error("Stopped."));
    return work;
  });
  return work.finally(removeHook);
}

/** Checks that the folder does not exist yet. One that a crashed import left behind is removed. */
async function claimFolder(address: SparkAddress, spark: Spark, location: string): Promise<void> {
  // Check the local disk too. Spark may not see it, and cleaning up after a failure would delete what is there.
  if (!existsLocally(location) && (await filesUnder(spark, location)) === null) return;
  const marked = await filesUnder(spark, `${location}/${UNFINISHED}`);
  const complete = await filesUnder(spark, location, "/meta/*.parquet");
  if (!marked || complete)
    throw new InputError(`${displayPath(location)} already exists. Remove it, or choose another name for --out.`);
  await removeFolder(address, location);
}

/** Lets `fill` write tables into a local DuckDB, then copies them to Spark, except those already `written` there. */
export async function sendTables<T>(
  spark: Spark,
  location: string,
  fill: (writer: Writer) => Promise<T>,
  written: readonly TableName[] = [],
): Promise<T> {
  const folder = await scratchFolder();
  const database = await openNative(`${folder}/sent.duckdb`);
  try {
    const result = await fill(database);
    const { tables, table } = (await duckdbParts(database, ["sent"]))[0]!;
    await copyTables(
      spark,
      database,
      { table, tables: new Set([...tables].filter((name) => !written.includes(name as TableName))) },
      location,
    );
    return result;
  } finally {
    database.close();
    removeScratch(folder);
  }
}

/** A temporary folder on the cluster, which is removed when the command ends. */
export async function scratchLocation(address: SparkAddress): Promise<string> {
  const warehouse = await Spark.use(address, ({ connection }) => connection.get("spark.sql.warehouse.dir"));
  const location = `${warehouse.replace(/\/$/, "")}/tweetlens-scratch-${randomName()}`;
  beforeExit(() => removeFolder(address, location));
  return location;
}
