import { readFileSync, readdirSync } from "node:fs";
import type { z } from "zod";
import type { Analysis } from "../analyses/analysis";
import { filterSchema } from "../analyses/filter";
import { runAnalysis } from "../analyses/run";
import type { Writer } from "../dataset/database";
import { sql } from "../dataset/sql";
import { type Engine, duckdbEngine } from "../engine/engine";
import { blobFile } from "../import/containers/bytes";
import { ParserPool } from "../import/parser-pool";
import { planImport } from "../import/planning/plan-import";
import { readTweets } from "../import/reading/read-tweets";
import { runImport } from "../import/run-import";

export type TextFiles = { name: string; text: string }[];

const FLOOD = new URL("../../e2e/fixtures/flood/", import.meta.url);

/** Eight tweets, with labels and groups, that can be checked by eye. The browser tests use the same. */
export const floodFiles = (): TextFiles =>
  readdirSync(FLOOD).map((name) => ({ name, text: readFileSync(new URL(name, FLOOD), "utf8") }));

export const planOf = (files: TextFiles) =>
  planImport(
    files.map(({ name, text }) => blobFile(new Blob([text]), name)),
    () => ({}),
  );

export async function importInto(writer: Writer, files: TextFiles) {
  return runImport(await planOf(files), { writer, pool: new ParserPool(1, () => readTweets) });
}

/** Imports files into a database in memory, and opens it for analysis. */
export async function engineOf(database: Writer, files: TextFiles): Promise<Engine> {
  await database.query(sql`ATTACH ':memory:' AS part_0`);
  await database.query(sql`USE part_0`);
  await importInto(database, files);
  await database.query(sql`USE memory`);
  return duckdbEngine(database, ["part_0"]);
}

export function ask<P extends z.ZodObject, R>(
  engine: Engine,
  analysis: Analysis<P, R>,
  params: z.input<P> | object = {},
  filter: z.input<typeof filterSchema> = {},
) {
  return runAnalysis(engine, analysis, filterSchema.parse(filter), analysis.params.parse(params));
}
