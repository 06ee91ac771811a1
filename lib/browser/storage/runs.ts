// The Classifier page's training runs. Each is stored as a file, and listed in its dataset's entry.
import type { z } from "zod";
import type { ClassifyRow, classify } from "../../analyses/classifier/classify";
import type { Filter } from "../../query/filter/filter";
import type { Outcome } from "../../ml/classifier/experiment";
import { fromStoredJson, toStoredJson } from "../../ml/stored-json";
import { changeServedRuns } from "../backend/served-entry";
import { readStored, removeFiles, writeStored } from "./folder";
import { type DatasetEntry, newId, updateEntry } from "./store";
import { presentKeys } from "./versions";

export interface Run {
  params: z.output<typeof classify.params>;
  filter: Filter;
  /** The task that supplied the classes, if they came from a model. */
  categoryFrom?: string;
  outcome: Outcome;
  /** The same models' scores with leaks allowed, if they were asked for. */
  leaky?: ClassifyRow[];
}

const VERSION = 1;
const fileOf = (entry: DatasetEntry, id: string): string => `${entry.id}.${id}.run`;

type Runs = DatasetEntry["runs"];
const sizeOf = (runs: Runs): number => runs.reduce((sum, { bytes }) => sum + bytes, 0);

function changeRuns({ id, place }: DatasetEntry, change: (runs: Runs) => Runs): Promise<void> {
  if (place) return changeServedRuns(id, change);
  return updateEntry(id, ({ runs: before, bytes }) => {
    const runs = change(before);
    return { runs, bytes: bytes + sizeOf(runs) - sizeOf(before) };
  });
}

export async function saveRun(entry: DatasetEntry, title: string, run: Run): Promise<string> {
  const id = newId();
  const content = new Blob([toStoredJson({ version: VERSION, ...run })]);
  try {
    await writeStored(fileOf(entry, id), content);
    await changeRuns(entry, (runs) => [
      { id, title, created: Date.now(), bytes: content.size, additions: entry.additions?.length },
      ...runs,
    ]);
  } catch (error) {
    await removeFiles((name) => name === fileOf(entry, id));
    throw error;
  }
  return id;
}

export async function readRun(entry: DatasetEntry, id: string): Promise<Run> {
  const run = await readStored(fileOf(entry, id))
    .then(async (file) => fromStoredJson(await file.text()) as Run & { version: number })
    .catch(() => Promise.reject(new Error("This run's file is missing or damaged. Delete the run, and train again.")));
  if (run.version > VERSION) throw new Error("This run was made by a newer Tweetlens. Update Tweetlens to open it.");
  const { test } = run.outcome;
  test.keys = presentKeys(entry, test.keys, entry.runs.find((one) => one.id === id)?.additions ?? 0);
  return run;
}

export async function deleteRun(entry: DatasetEntry, id: string): Promise<void> {
  await changeRuns(entry, (runs) => runs.filter((run) => run.id !== id));
  await removeFiles((name) => name === fileOf(entry, id));
}
