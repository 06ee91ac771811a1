import { existsSync } from "node:fs";
import { join } from "node:path";
import { labellingOf } from "../query/filter/labels";
import { inferencesIn } from "../analyses/field-params";
import { requireKind } from "../dataset/fields";
import { hasInferred } from "../dataset/inferences";
import { readCategorySource } from "../dataset/label-categories";
import type { Receipt } from "../dataset/receipt";
import type { Engine, OpenEngine } from "../engine/engine";
import { duckdbEngine } from "../query/open-engine";
import { openNative } from "../engine/native";
import { attachFiles } from "../import/attach-files";
import { type LabelSource, writeLabels } from "../labelling/label-writer";
import type { ShippedRun } from "../labelling/model-choice";
import { InputError } from "../tweet/input-error";
import { isComputedOnDemand, isStandardTask } from "../tweet/tasks";
import { filesAt, isDataset } from "../node/node-files";
import { type ReadingFlags, planWithFlags } from "./reading-flags";
import { runModel } from "../node/run-model";
import { findAttachments } from "../node/file-store";
import { scratchFile } from "../node/scratch";
import { warn } from "../node/terminal";
import { sealed, writeDataset } from "../node/write-dataset";

export async function engineOn(paths: readonly string[], categoryFrom?: string): Promise<OpenEngine> {
  const database = await openNative();
  return { ...(await duckdbEngine(database, await database.attach(paths), categoryFrom)), close: database.close };
}

/** Whether a path is a folder that `import --spark` wrote. */
export function isParquetDataset(path: string): boolean {
  return ["meta", "tweets", "tweet_words"].every((table) => existsSync(join(path, table)));
}

function warnOfRejected({ files }: Pick<Receipt, "files">): void {
  for (const { name, reasons } of files)
    for (const { outcome, reason, count } of reasons)
      if (outcome === "rejected") warn(`${name}: ${count.toLocaleString("en")} of the rows rejected: ${reason}.`);
}

/** Returns the DuckDB files to open: a dataset with its attachments, or a temporary import of raw files. */
export async function datasetParts(paths: readonly string[], flags: ReadingFlags): Promise<string[]> {
  const onSpark = paths.find(isParquetDataset);
  if (onSpark)
    throw new InputError(
      `${onSpark} is a dataset for Spark. Pass it as the only input to query, label or serve, with --spark URL.`,
    );
  const files = await filesAt(paths);
  const areDatasets = await Promise.all(files.map(isDataset));
  const [dataset, another] = files.filter((_, index) => areDatasets[index]);
  if (another)
    throw new InputError(
      "Only one dataset can be opened at a time. To combine collections, import their raw files together, or add them with import --add.",
    );
  const raw = files.filter((file) => file !== dataset);
  const parts = dataset ? [dataset.path, ...(await findAttachments(dataset.path))] : [];
  if (dataset && raw.length === 0) return parts;

  const path = await scratchFile();
  if (!dataset) {
    const { files: receipts } = await writeDataset(await planWithFlags(raw, flags), path);
    // A term that is missing from a dictionary changes every count.
    warnOfRejected({ files: receipts.filter(({ holds }) => holds === "searches") });
    return [path];
  }
  const base = await engineOn(parts);
  try {
    const instead = `To add them, run: tweetlens import FILE... --add --out ${dataset.path}`;
    const plans = await planWithFlags(raw, flags, { dataset: base, instead });
    warnOfRejected(await sealed(path, (writer) => attachFiles(plans, base, writer)));
  } finally {
    await base.close();
  }
  return [...parts, path];
}

/** The runs that give `tasks` the labels and inferred values that they lack. Throws if no shipped model gives one. */
export function runsFor({ facts }: Engine, tasks: readonly string[], categoryFrom?: string): ShippedRun[] {
  // Mounting ignores a source of categories that the dataset lacks, which here would silently give other figures.
  const { task: source } = readCategorySource(categoryFrom ?? "category");
  const isComing = tasks.includes(source) && source !== "word";
  if (!isComing && !facts.categoryFrom && !facts.categoryField)
    requireKind(facts, source, ["category"], "--category-from");
  for (const task of tasks) if (!isComputedOnDemand(task)) labellingOf(facts, task);
  const only = tasks.filter((task) => isStandardTask(task) && !facts.labellings.some((one) => one.task === task));
  const inferred = new Set(inferencesIn(tasks));
  if (tasks.includes("word") && facts.needsLanguages) inferred.add("detected_language");
  const runs = [...inferred]
    .filter((name) => !hasInferred(facts, name))
    .map((name): ShippedRun => ({ choice: { kind: "inferred", name } }));
  return only.length > 0 ? [...runs, { choice: { kind: "built-in" }, only }] : runs;
}

/** Opens a dataset's files, first running the shipped models for any of `tasks` that has no values. */
export async function openLabelled(parts: string[], tasks: readonly string[], categoryFrom?: string): Promise<Engine> {
  const engine = await engineOn(parts, categoryFrom);
  const runs = runsFor(engine, tasks, categoryFrom);
  if (runs.length === 0) return engine;
  const sources: LabelSource[] = [];
  try {
    for (const { choice, only } of runs)
      sources.push(
        ...(await runModel(engine, choice)).filter(({ labelling }) => only?.includes(labelling.task) ?? true),
      );
  } finally {
    await engine.close();
  }
  const path = await scratchFile();
  await sealed(path, (writer) => writeLabels(writer, sources));
  return engineOn([...parts, path], categoryFrom);
}
