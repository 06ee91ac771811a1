import { existsSync } from "node:fs";
import { join } from "node:path";
import { labellingOf } from "../query/filter/labels";
import { requireKind } from "../dataset/fields";
import { readCategorySource } from "../dataset/label-categories";
import { type Engine, type OpenEngine, duckdbEngine } from "../engine/engine";
import { openNative } from "../engine/native";
import { attachFiles } from "../import/attach-files";
import { writeLabels } from "../labelling/label-writer";
import { InputError } from "../tweet/input-error";
import { isStandardTask } from "../tweet/tasks";
import { filesAt, isDataset } from "../node/node-files";
import { type ReadingFlags, planWithFlags } from "./reading-flags";
import { runModel } from "../node/run-model";
import { findAttachments } from "../node/file-store";
import { scratchFile } from "../node/scratch";
import { sealed, writeDataset } from "../node/write-dataset";

export async function engineOn(paths: readonly string[], categoryFrom?: string): Promise<OpenEngine> {
  const database = await openNative();
  return { ...(await duckdbEngine(database, await database.attach(paths), categoryFrom)), close: database.close };
}

/** Whether a path is a folder that `import --spark` wrote. */
export function isParquetDataset(path: string): boolean {
  return ["meta", "tweets", "tweet_words"].every((table) => existsSync(join(path, table)));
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
      "Only one dataset can be opened at a time. To combine collections, import their raw files together.",
    );
  const raw = files.filter((file) => file !== dataset);
  const parts = dataset ? [dataset.path, ...(await findAttachments(dataset.path))] : [];
  if (dataset && raw.length === 0) return parts;

  const plans = await planWithFlags(raw, flags, dataset !== undefined);
  const path = await scratchFile();
  if (!dataset) {
    await writeDataset(plans, path);
    return [path];
  }
  const base = await engineOn(parts);
  await sealed(path, (writer) => attachFiles(plans, base, writer)).finally(base.close);
  return [...parts, path];
}

/** The standard tasks among `tasks` that have no labels yet. Throws if a non-standard task has none. */
export function tasksToRun({ facts }: Engine, tasks: readonly string[], categoryFrom?: string): string[] {
  // Mounting ignores a source of categories that the dataset lacks, which here would silently give other figures.
  const { task: source } = readCategorySource(categoryFrom ?? "category");
  if (!tasks.includes(source) && !facts.categoryFrom) requireKind(facts, source, ["category"], "--category-from");
  const wanted = tasks.filter((task) => isStandardTask(task) && !facts.labellings.some((one) => one.task === task));
  for (const task of tasks) if (!wanted.includes(task)) labellingOf(facts, task);
  return wanted;
}

/** Opens a dataset's files, first running the built-in models for any of `tasks` that has no labels. */
export async function openLabelled(parts: string[], tasks: readonly string[], categoryFrom?: string): Promise<Engine> {
  const engine = await engineOn(parts, categoryFrom);
  const wanted = tasksToRun(engine, tasks, categoryFrom);
  if (wanted.length === 0) return engine;
  const sources = await runModel(engine, { kind: "built-in" }).finally(engine.close);
  const path = await scratchFile();
  await sealed(path, (writer) =>
    writeLabels(
      writer,
      sources.filter(({ labelling }) => wanted.includes(labelling.task)),
    ),
  );
  return engineOn([...parts, path], categoryFrom);
}
