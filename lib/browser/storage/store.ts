// The saved datasets. Each consists of immutable DuckDB files and a small JSON entry. The entry is written last, and a
// dataset without one is ignored, so a crash never leaves a partial dataset in the list.
import { z } from "zod";
import { modelChoiceSchema } from "../../labelling/model-choice";
import { canStore, readStored, removeFiles, storedNames, writeStored } from "./folder";

export const runsSchema = z.array(
  z.object({
    id: z.string(),
    title: z.string(),
    created: z.number(),
    bytes: z.number(),
    /** How many times tweets had been added when it was trained. */ additions: z.number().optional(),
  }),
);

const entrySchema = z.object({
  id: z.string(),
  name: z.string(),
  created: z.number(),
  tweets: z.number(),
  bytes: z.number(),
  /** The dataset's file, then its attachments. */
  files: z.array(z.string()).min(1),
  invented: z.boolean().default(false),
  /** The attachments that hold model labels, each with its tasks that no later attachment has replaced. */
  labelFiles: z.array(z.object({ name: z.string(), bytes: z.number(), tasks: z.array(z.string()) })).default([]),
  /** The Classifier page's runs, the latest first. */
  runs: runsSchema.default([]),
  /** For each time that tweets were added, the keys of the tweets that later versions replaced. */
  additions: z.array(z.object({ replaced: z.array(z.number()) })).optional(),
  /** A model whose run was stopped. */
  unfinished: modelChoiceSchema.optional(),
  /** The entry was unreadable and has been rebuilt, so the name is a placeholder and `tweets` is unknown. */
  recovered: z.boolean().optional(),
});
/** Only a dataset that is not in this browser has a `place`. */
export type DatasetEntry = z.infer<typeof entrySchema> & { place?: "server" | "spark" };

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(5)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Rebuilds an unreadable entry from the dataset's files. */
async function recoveredEntry(id: string, names: readonly string[]): Promise<DatasetEntry> {
  const own = names.filter((name) => name.startsWith(`${id}.`) && /^\w+(\.\w+)?\.duckdb$/.test(name));
  const sealed = await Promise.all(own.filter((name) => !names.includes(`${name}.wal`)).map(readStored));
  const isVersion = ({ name }: File): boolean => name === `${id}.duckdb` || name.startsWith(`${id}.v`);
  const [main] = sealed.filter(isVersion).sort((a, b) => b.lastModified - a.lastModified);
  // What was attached to an earlier version is part of the latest.
  const attachments = sealed.filter(
    (file) => !isVersion(file) && (main!.name === `${id}.duckdb` || file.lastModified > main!.lastModified),
  );
  const files = [main!, ...attachments.sort((a, b) => a.lastModified - b.lastModified)];
  return entrySchema.parse({
    id,
    name: `Recovered dataset ${id}`,
    created: main!.lastModified,
    tweets: 0,
    bytes: files.reduce((sum, { size }) => sum + size, 0),
    files: files.map(({ name }) => name),
    recovered: true,
  });
}

export async function listDatasets(): Promise<DatasetEntry[]> {
  const names = await storedNames();
  const readEntry = async (name: string): Promise<DatasetEntry> => {
    const text = await (await readStored(name)).text();
    try {
      // Fields that a later version has added are kept.
      return entrySchema.loose().parse(JSON.parse(text));
    } catch {
      return recoveredEntry(name.slice(0, -".json".length), names);
    }
  };
  const results = await Promise.allSettled(names.filter((name) => name.endsWith(".json")).map(readEntry));
  return results
    .flatMap((result) => (result.status === "fulfilled" ? [result.value] : []))
    .sort((a, b) => b.created - a.created);
}

const CHANGES = "tweetlens-datasets";

function announceChange(): void {
  const channel = new BroadcastChannel(CHANGES);
  channel.postMessage(null);
  channel.close();
}

/** Calls `listener` whenever any tab changes the list of datasets. Returns a function that unsubscribes. */
export function onDatasetsChange(listener: () => void): () => void {
  const channel = new BroadcastChannel(CHANGES);
  channel.onmessage = listener;
  return () => channel.close();
}

export async function saveEntry(entry: DatasetEntry): Promise<void> {
  await writeStored(`${entry.id}.json`, new Blob([JSON.stringify(entry)]));
  announceChange();
}

/** Updates a dataset's entry. It is read again first, because another tab may have changed it. */
export async function updateEntry(id: string, change: (entry: DatasetEntry) => Partial<DatasetEntry>): Promise<void> {
  const update = async (): Promise<void> => {
    const entry = (await listDatasets()).find((one) => one.id === id);
    if (!entry) throw new Error("This dataset has been deleted.");
    await saveEntry({ ...entry, ...change(entry) });
  };
  // Labelling and training can end at the same moment, and neither change may undo the other.
  await ((await canStore()) ? navigator.locks.request(`tweetlens-entry-${id}`, update) : update());
}

/** Adds an attachment to an entry, and drops label files whose tasks are all replaced. `sweep` deletes those later. */
export function withAttachment(entry: DatasetEntry, name: string, bytes: number, tasks?: string[]): DatasetEntry {
  const earlier = entry.labelFiles.map((file) => ({
    ...file,
    tasks: file.tasks.filter((one) => !tasks?.includes(one)),
  }));
  const replaced = earlier.filter((file) => file.tasks.length === 0);
  return {
    ...entry,
    files: [...entry.files.filter((other) => !replaced.some((file) => file.name === other)), name],
    bytes: replaced.reduce((left, file) => left - file.bytes, entry.bytes + bytes),
    labelFiles: [...earlier.filter((file) => !replaced.includes(file)), ...(tasks ? [{ name, bytes, tasks }] : [])],
  };
}

export async function filesOf({ files }: DatasetEntry): Promise<File[]> {
  return Promise.all(files.map(readStored)).catch(() =>
    Promise.reject(new Error("A file of this dataset is missing from the browser's storage.")),
  );
}

/** Stores a file that has just been written, and returns its size. */
export async function storeFinishedFile(name: string, inMemory: File | null): Promise<number> {
  if (inMemory) await writeStored(name, inMemory);
  // DuckDB-WASM never truncates its write-ahead log, and replaying the log over a finished file would fail.
  else await removeFiles((other) => other === `${name}.wal`);
  return (await readStored(name)).size;
}

export async function deleteDataset(id: string): Promise<void> {
  await removeFiles((name) => name === `${id}.json`);
  announceChange();
  await removeFiles((name) => name.startsWith(`${id}.`));
}
