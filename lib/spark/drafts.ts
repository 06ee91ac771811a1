// A dataset or an attachment on Spark is a folder with a folder of Parquet files for each table. It exists once it has
// the table `meta`, which is written last.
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
import { filesUnder, isHere, randomName, removeFolder, shown } from "./folders";
import { Spark } from "./spark";

/** Holds what an import needs on its way, and marks the folder as ours until it is whole. */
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
      await claim(address, spark, location);
      try {
        await spark.write(`${location}/${UNFINISHED}/mark`, sql`SELECT 1 AS mark`);
        const result = await fill(spark);
        await removeFolder(address, `${location}/${UNFINISHED}`).catch((error: unknown) =>
          warn(`${shown(location)}/${UNFINISHED} is no longer needed, but could not be removed. ${messageOf(error)}`),
        );
        return result;
      } catch (error) {
        stop.abort(error);
        // Tasks take a moment to end, and would make their folders again.
        await pause(2000);
        await removeFolder(address, location).catch(() => {});
        throw error;
      }
    },
    stop.signal,
  );
  const callOff = beforeExit(() => {
    stop.abort(new Error("Stopped."));
    return work;
  });
  return work.finally(callOff);
}

/** A folder is taken only if it is not there, or is what an import left when it could not even tidy up. */
async function claim(address: SparkAddress, spark: Spark, location: string): Promise<void> {
  // Spark may not share this machine's disk, and what is here would then be removed after a failure.
  if (!isHere(location) && (await filesUnder(spark, location)) === null) return;
  const marked = await filesUnder(spark, `${location}/${UNFINISHED}`);
  const whole = await filesUnder(spark, location, "/meta/*.parquet");
  if (!marked || whole)
    throw new InputError(`${shown(location)} exists already. Remove it, or choose another name for --out.`);
  await removeFolder(address, location);
}

/** Has `fill` write tables into a DuckDB here, and copies them to Spark, apart from those that it has `written` itself. */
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

/** A place on the cluster for what lasts only as long as this command. */
export async function scratchLocation(address: SparkAddress): Promise<string> {
  const warehouse = await Spark.use(address, ({ connection }) => connection.get("spark.sql.warehouse.dir"));
  const location = `${warehouse.replace(/\/$/, "")}/tweetlens-scratch-${randomName()}`;
  beforeExit(() => removeFolder(address, location));
  return location;
}
