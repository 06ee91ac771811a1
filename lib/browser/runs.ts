// The Classifier page's runs. Each is a file beside its dataset's, and is listed in the dataset's entry.
import type { z } from "zod";
import type { ClassifyRow, classify } from "../analyses/classifier/classify";
import type { Filter } from "../analyses/filter";
import type { Outcome } from "../ml/classifier/experiment";
import { fromStoredJson, toStoredJson } from "../ml/stored-json";
import { type DatasetEntry, newId, readStored, removeFiles, updateEntry, writeStored } from "./store";

export interface Run {
  params: z.output<typeof classify.params>;
  filter: Filter;
  /** The task that gave the categories, if a model did. */
  categoryFrom?: string;
  outcome: Outcome;
  /** The same models' scores with leaks allowed, if they were asked for. */
  leaky?: ClassifyRow[];
}

const VERSION = 1;
const fileOf = (entry: DatasetEntry, id: string): string => `${entry.id}.${id}.run`;

export async function saveRun(entry: DatasetEntry, title: string, run: Run): Promise<string> {
  const [id, content] = [newId(), new Blob([toStoredJson({ version: VERSION, ...run })])];
  try {
    await writeStored(fileOf(entry, id), content);
    await updateEntry(entry.id, ({ runs, bytes }) => ({
      runs: [{ id, title, created: Date.now(), bytes: content.size }, ...runs],
      bytes: bytes + content.size,
    }));
  } catch (error) {
    await removeFiles((name) => name === fileOf(entry, id));
    throw error;
  }
  return id;
}

export async function readRun(entry: DatasetEntry, id: string): Promise<Run> {
  const run = await readStored(fileOf(entry, id))
    .then(async (file) => fromStoredJson(await file.text()) as Run & { version: number })
    .catch(() => Promise.reject(new Error("This run's file is gone or damaged. Delete the run, and train again.")));
  if (run.version > VERSION) throw new Error("This run was made by a newer Tweetlens. Update Tweetlens to open it.");
  return run;
}

export async function deleteRun(entry: DatasetEntry, id: string): Promise<void> {
  await updateEntry(entry.id, ({ runs, bytes }) => ({
    runs: runs.filter((run) => run.id !== id),
    bytes: bytes - (runs.find((run) => run.id === id)?.bytes ?? 0),
  }));
  await removeFiles((name) => name === fileOf(entry, id));
}
