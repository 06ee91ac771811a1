import { tmpdir } from "node:os";
import { join } from "node:path";
import { labellingOf } from "../analyses/label-filter";
import { type Engine, duckdbEngine } from "../engine/engine";
import { openNative } from "../engine/native";
import { attachFiles } from "../import/attach-files";
import { writeLabels } from "../labelling/label-writer";
import { InputError } from "../tweet/input-error";
import { isStandardTask } from "../tweet/tasks";
import { filesAt, isDataset } from "./node-files";
import { type ReadingFlags, planWithFlags } from "./reading-flags";
import { runModel } from "./run-model";
import { scratchFolder, sealed, writeDataset } from "./write-dataset";

export async function engineOn(paths: readonly string[], categoryFrom?: string): Promise<Engine & { close(): void }> {
  const database = await openNative();
  return { ...(await duckdbEngine(database, await database.attach(paths), categoryFrom)), close: database.close };
}

/** A place for a file that lasts for this run. */
export async function scratchFile(): Promise<string> {
  return join(await scratchFolder(tmpdir()), "scratch.duckdb");
}

/** The sealed files for a dataset with any labels or groups given beside it, or for raw files, which are imported. */
export async function datasetParts(paths: readonly string[], flags: ReadingFlags): Promise<string[]> {
  const files = await filesAt(paths);
  const marks = await Promise.all(files.map(isDataset));
  const [dataset, another] = files.filter((_, index) => marks[index]);
  if (another)
    throw new InputError("Give one dataset at a time. To join collections, import their raw files together.");
  const raw = files.filter((file) => file !== dataset);
  if (dataset && raw.length === 0) return [dataset.path];

  const [plans, path] = [await planWithFlags(raw, flags), await scratchFile()];
  if (!dataset) {
    await writeDataset(plans, path);
    return [path];
  }
  const base = await engineOn([dataset.path]);
  await sealed(path, (writer) => attachFiles(plans, base, writer)).finally(base.close);
  return [dataset.path, path];
}

/** Opens a dataset's files. Any of `tasks` that has not run on it runs now, with the built-in models. */
export async function openLabelled(parts: string[], tasks: readonly string[], categoryFrom?: string): Promise<Engine> {
  const engine = await engineOn(parts, categoryFrom);
  const wanted = tasks.filter(
    (task) => isStandardTask(task) && !engine.facts.labellings.some((one) => one.task === task),
  );
  for (const task of tasks) if (!wanted.includes(task)) labellingOf(engine.facts, task);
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
