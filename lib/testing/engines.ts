import { readFileSync, readdirSync } from "node:fs";
import type { z } from "zod";
import type { Analysis } from "../analyses/analysis";
import { filterSchema } from "../query/filter/filter";
import { runAnalysis } from "../analyses/run";
import type { Writer } from "../dataset/database";
import { named, sql } from "../dataset/sql";
import type { Engine } from "../engine/engine";
import { duckdbEngine } from "../query/open-engine";
import { blobFile } from "../import/containers/bytes";
import { ParserPool } from "../import/parser-pool";
import { planImport } from "../import/planning/plan-import";
import { readTweets } from "../import/reading/read-tweets";
import { runImport } from "../import/run-import";
import type { JournalFile } from "../labelling/journal";
import { labelDataset } from "../labelling/label-dataset";
import { writeLabels } from "../labelling/label-writer";
import type { Scorers } from "../labelling/score-tweets";

export type TextFiles = { name: string; text: string | Blob }[];

const FLOOD = new URL("../../e2e/fixtures/flood/", import.meta.url);

/** Eight tweets, with labels and groups, that can be checked by eye. The browser tests use the same. */
export const floodFiles = (): TextFiles =>
  readdirSync(FLOOD).map((name) => ({ name, text: readFileSync(new URL(name, FLOOD), "utf8") }));

const planOf = (files: TextFiles) =>
  planImport(
    files.map(({ name, text }) => blobFile(new Blob([text]), name)),
    () => ({}),
  );

export async function importInto(writer: Writer, files: TextFiles) {
  return runImport(await planOf(files), { writer, pool: new ParserPool(1, () => readTweets) });
}

async function inPart(database: Writer, alias: string, fill: () => Promise<unknown>) {
  await database.query(sql`ATTACH ':memory:' AS ${named(alias)}`);
  await database.query(sql`USE ${named(alias)}`);
  await fill();
  await database.query(sql`USE memory`);
}

export async function labelInto(database: Writer, alias: string, engine: Engine, scorers: Scorers) {
  const sources = await labelDataset(engine, scorers);
  await inPart(database, alias, () => writeLabels(database, sources));
}

/** Imports files into a database in memory, labels them if there is a model, and opens it for analysis. */
export async function engineOf(database: Writer, files: TextFiles, scorers?: Scorers): Promise<Engine> {
  await inPart(database, "part_0", () => importInto(database, files));
  const engine = await duckdbEngine(database, ["part_0"]);
  if (!scorers) return engine;
  await labelInto(database, "part_1", engine, scorers);
  return duckdbEngine(database, ["part_0", "part_1"]);
}

export function memoryJournalFile(): JournalFile {
  let content = new Uint8Array();
  return {
    read: () => content,
    truncate: (length) => (content = content.slice(0, length)),
    append: (bytes) => (content = Uint8Array.from([...content, ...bytes])),
  };
}

export function ask<P extends z.ZodObject, R>(
  engine: Engine,
  analysis: Analysis<P, R>,
  params: z.input<P> | object = {},
  filter: z.input<typeof filterSchema> = {},
) {
  return runAnalysis(engine, analysis, filterSchema.parse(filter), analysis.params.parse(params));
}

/** An analysis' result without its timings, or the message of its InputError. */
export function outcomeOf(...question: Parameters<typeof ask>) {
  return ask(...question).then(
    (result) => ({ ...result, rows: result.rows.map((row) => ({ ...(row as object), seconds: undefined })) }),
    (error: Error) => (error.name === "InputError" ? error.message : Promise.reject(error)),
  );
}
