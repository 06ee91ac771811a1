// Datasets on Spark, as the commands name them. This is loaded only for --spark.
import { parse } from "node:path";
import type { Receipt } from "../dataset/receipt";
import type { Engine } from "../engine/engine";
import type { DatasetHome } from "../node/dataset-home";
import { filesAt, isDataset } from "../node/node-files";
import { beforeExit } from "../node/scratch";
import { showStage, showStatus } from "../node/terminal";
import { readAddress } from "../spark/address";
import { scratchLocation } from "../spark/drafts";
import { isAddress, locationOf } from "../spark/folders";
import { importOnSpark } from "../spark/importing/import-on-spark";
import { copyDataset, sparkHome } from "../spark/spark-home";
import { InputError } from "../tweet/input-error";
import { datasetParts, isParquetDataset, tasksToRun } from "./open-dataset";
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

/** Opens a dataset on Spark. Other files are written there first, for this run. What is added lasts only if `keeps`. */
export async function openOnSpark(
  url: string,
  paths: readonly string[],
  flags: ReadingFlags,
  keeps: boolean,
): Promise<DatasetHome> {
  const address = readAddress(url);
  const first = paths[0]!;
  if (isOnSpark(paths))
    return sparkHome(address, locationOf(first), { addTo: keeps ? undefined : () => scratchLocation(address) });
  await filesAt(paths);
  const location = await scratchLocation(address);
  await writeOnSpark(url, paths, flags, location);
  return sparkHome(address, location, { name: parse(first).name });
}

/** An engine for one command. Any of `tasks` that has not run runs now, with the built-in models. */
export async function engineOnSpark(
  home: DatasetHome,
  tasks: readonly string[],
  categoryFrom?: string,
): Promise<Engine> {
  const open = async (): Promise<Engine> => {
    const engine = await home.open(categoryFrom);
    beforeExit(engine.close);
    return engine;
  };
  const engine = await open();
  const wanted = tasksToRun(engine, tasks);
  if (wanted.length === 0) return engine;
  await home.labelThere!(showStage, undefined, wanted).finally(() => showStatus(""));
  return open();
}
