// Folders as the cluster sees them: a path that every machine shares, or a URL such as hdfs://… or s3a://….
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { resolve } from "node:path";
import { Sql, joined, named, sql } from "../dataset/sql";
import { type TableName, columnsOf } from "../dataset/tables";
import type { ColumnType } from "../dataset/buffers/columns";
import type { SparkAddress } from "./address";
import { SparkError } from "./errors";
import type { Relation } from "./messages";
import { Spark } from "./spark";

export const isAddress = (path: string): boolean => /^[a-z][a-z\d+.-]+:\//i.test(path);

/** Adds `file:` to a local path. Without a scheme, Spark would look on the cluster's default file system. */
export function locationOf(path: string): string {
  return isAddress(path) ? path.replace(/\/+$/, "") : `file:${resolve(path)}`;
}

export const displayPath = (location: string): string => location.replace(/^file:(\/\/(?=\/))?/, "");

export const existsLocally = (location: string): boolean =>
  location.startsWith("file:") && existsSync(displayPath(location));

export const randomName = (): string => randomBytes(6).toString("hex");

export const SPARK_TYPES: Record<ColumnType, string> = {
  integer: "INT",
  real: "DOUBLE",
  flag: "BOOLEAN",
  time: "BIGINT",
  text: "STRING",
  prose: "STRING",
};

/** A SELECT list that casts each column to its Parquet type. */
export const castColumns = (columns: readonly [string, ColumnType][]): Sql =>
  joined(
    columns.map(
      ([name, type]) => sql`CAST(${named(name)} AS ${named(SPARK_TYPES[type].toLowerCase())}) AS ${named(name)}`,
    ),
  );

/** Spark treats every path as a glob pattern. */
const escapeGlob = (location: string): string => location.replace(/[\\*?[\]{}]/g, "\\$&");

/** The columns of a table in Parquet. Rows there have no order, so `tweet_categories` has the tweets' keys too. */
export function parquetColumns(table: TableName): [string, ColumnType][] {
  return table === "tweet_categories" ? [["tweet_key", "integer"], ...columnsOf(table)] : columnsOf(table);
}

/** A relation that reads Parquet files. Given the table, Spark need not run a job to infer the schema. */
export function parquetAt(location: string, table?: TableName): Relation {
  const schema =
    table &&
    parquetColumns(table)
      .map(([name, type]) => `${name} ${SPARK_TYPES[type]}`)
      .join(", ");
  return { read: { files: { format: "parquet", schema, paths: [escapeGlob(location)] } } };
}

/** The files under a folder that match a glob, each as its last three path segments; null if none does. */
export async function filesUnder(spark: Spark, location: string, pattern = ""): Promise<string[][] | null> {
  const view = named(`listing_${randomName()}`);
  try {
    await spark.view(view, { read: { files: { format: "binaryFile", paths: [escapeGlob(location) + pattern] } } });
    return (await spark.query<{ path: string }>(sql`SELECT path FROM ${view} ORDER BY path`)).map(({ path }) =>
      path.split("/").slice(-3),
    );
  } catch (error) {
    if (error instanceof SparkError && error.code === "PATH_NOT_FOUND") return null;
    throw error;
  }
}

/** Recursively removes a folder that Tweetlens created. */
export async function removeFolder(address: SparkAddress, location: string): Promise<void> {
  const bySpark = (): Promise<void> =>
    Spark.use(address, async (spark) => {
      // Spark has no statement to remove a folder, but dropping a database removes that database's folder.
      const name = named(`tweetlens_removed_${randomName()}`);
      // This statement takes no parameter, so each character is written as an escape.
      const escapes = location.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
      const quoted = new Sql(`'${escapes}'`);
      await spark.statement(sql`CREATE DATABASE ${name} LOCATION ${quoted}`);
      await spark.statement(sql`DROP DATABASE ${name} CASCADE`);
    });
  if (!existsLocally(location)) return bySpark();
  // A local delete works even if the cluster is down. Fall back to Spark, which may own the files as another user.
  await rm(displayPath(location), { recursive: true, force: true, maxRetries: 5 }).catch(bySpark);
}
