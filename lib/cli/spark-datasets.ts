// Opens and writes datasets on Spark for the commands. This module is loaded only with --spark.
import { parse } from "node:path";
import type { Receipt } from "../dataset/receipt";
import type { Engine } from "../engine/engine";
import type { DatasetStore } from "../node/dataset-store";
import { filesAt, isDataset } from "../node/node-files";
import { beforeExit } from "../node/scratch";
import { showStage, showStatus } from "../node/terminal";
import { readAddress } from "../spark/address";
import { scratchLocation } from "../spark/drafts";
import { isAddress, locationOf } from "../spark/folders";
import { importOnSpark } from "../spark/importing/import-on-spark";
import { copyDataset, openSparkStore } from "../spark/spark-store";
import { InputError } from "../tweet/input-error";
import { datasetParts, isParquetDataset, runsFor } from "./open-dataset";
import { type ReadingFlags, planWithFlags } from "./reading-flags";

/** Writes raw files, or a dataset file, as a dataset on Spark. */
export async function writeOnSpark(
  url: string,
  paths: readonly string[],
  flags: ReadingFlags,
  out: string,
): Promise<Receipt> {
  const address = readAddress(url);
  const location = locationOf(out);
  const remote = paths.find(isAddress);
  if (remote)
    throw new InputError(
      `Cannot read ${remote}: files to import must be at a path that this machine and the executors share.`,
    );
  const files = await filesAt(paths);
  if ((await Promise.all(files.map(isDataset))).includes(true))
    return copyDataset(address, await datasetParts(paths, flags), location);
  const plans = await planWithFlags(files, flags);
  return importOnSpark(address, plans, location, { report: showStage }).finally(() => showStatus(""));
}

export const isOnSpark = (paths: readonly string[]): boolean =>
  paths.length === 1 && (isAddress(paths[0]!) || isParquetDataset(paths[0]!));

/**
 * Opens a dataset on Spark, importing other inputs into a temporary folder first. Attachments are temporary too, unless
 * `persistent` is set.
 */
export async function openOnSpark(
  url: string,
  paths: readonly string[],
  flags: ReadingFlags,
  persistent: boolean,
): Promise<DatasetStore> {
  const address = readAddress(url);
  const first = paths[0]!;
  if (isOnSpark(paths))
    return openSparkStore(address, locationOf(first), {
      addTo: persistent ? undefined : () => scratchLocation(address),
    });
  await filesAt(paths);
  const location = await scratchLocation(address);
  await writeOnSpark(url, paths, flags, location);
  return openSparkStore(address, location, { name: parse(first).name });
}

/** Opens an engine for one command, first running the shipped models for any of `tasks` that has no values. */
export async function engineOnSpark(
  store: DatasetStore,
  tasks: readonly string[],
  categoryFrom?: string,
): Promise<Engine> {
  const open = async (): Promise<Engine> => {
    const engine = await store.open(categoryFrom);
    beforeExit(engine.close);
    return engine;
  };
  const engine = await open();
  const runs = runsFor(engine, tasks, categoryFrom);
  if (runs.length === 0) return engine;
  for (const run of runs) await store.labelInPlace!(run, showStage).finally(() => showStatus(""));
  return open();
}
