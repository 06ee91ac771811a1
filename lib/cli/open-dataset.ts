import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Engine, duckdbEngine } from "../engine/engine";
import { openNative } from "../engine/native";
import { attachFiles } from "../import/attach-files";
import { InputError } from "../tweet/input-error";
import { filesAt, isDataset } from "./node-files";
import { type ReadingFlags, planWithFlags } from "./reading-flags";
import { scratchFolder, sealed, writeDataset } from "./write-dataset";

async function engineOn(paths: readonly string[]): Promise<Engine> {
  const database = await openNative();
  return duckdbEngine(database, await database.attach(paths));
}

/** Opens a dataset, with any labels or groups given beside it; or reads raw files into one that lasts for this run. */
export async function openDataset(paths: readonly string[], flags: ReadingFlags): Promise<Engine> {
  const files = await filesAt(paths);
  const marks = await Promise.all(files.map(isDataset));
  const [dataset, another] = files.filter((_, index) => marks[index]);
  if (another)
    throw new InputError("Give one dataset at a time. To join collections, import their raw files together.");
  const raw = files.filter((file) => file !== dataset);
  if (dataset && raw.length === 0) return engineOn([dataset.path]);

  const plans = await planWithFlags(raw, flags);
  const path = join(await scratchFolder(tmpdir()), "scratch.duckdb");
  if (!dataset) {
    await writeDataset(plans, path);
    return engineOn([path]);
  }
  const base = await engineOn([dataset.path]);
  await sealed(path, (writer) => attachFiles(plans, base, writer));
  return engineOn([dataset.path, path]);
}
