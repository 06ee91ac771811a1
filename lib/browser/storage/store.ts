// The saved datasets. Each is a list of sealed files and a small entry, which is written last: a dataset with no
// entry does not exist, so a crash never leaves half of one.
import { z } from "zod";
import { modelChoiceSchema } from "../../labelling/model-choice";
import { canStore, readStored, removeFiles, storedNames, writeStored } from "./folder";

export const runsSchema = z.array(
  z.object({ id: z.string(), title: z.string(), created: z.number(), bytes: z.number() }),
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
  /** The attachments that hold a model's labels, with the tasks that no later one has answered again. */
  labelFiles: z.array(z.object({ name: z.string(), bytes: z.number(), tasks: z.array(z.string()) })).default([]),
  /** The Classifier page's runs, the latest first. */
  runs: runsSchema.default([]),
  /** A model whose run was stopped. */
  unfinished: modelChoiceSchema.optional(),
  /** The entry could not be read, so the name is made up and `tweets` is not known. */
  recovered: z.boolean().optional(),
});
/** Only a dataset that is not in this browser has a `place`. */
export type DatasetEntry = z.infer<typeof entrySchema> & { place?: "server" | "spark" };

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(5)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** What can be told of a dataset from its files alone, when its entry cannot be read. */
async function recoveredEntry(id: string, names: readonly string[]): Promise<DatasetEntry> {
  const added = names.filter((name) => name.startsWith(`${id}.`) && /^\w+\.\w+\.duckdb$/.test(name));
  const sealed = added.filter((name) => !names.includes(`${name}.wal`));
  const [own, ...attachments] = await Promise.all([`${id}.duckdb`, ...sealed].map(readStored));
  const files = [own!, ...attachments.sort((a, b) => a.lastModified - b.lastModified)];
  return entrySchema.parse({
    id,
    name: `Recovered dataset ${id}`,
    created: own!.lastModified,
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

/** Calls `listener` whenever any tab has changed the list, until the function that it gives is called. */
export function onDatasetsChange(listener: () => void): () => void {
  const channel = new BroadcastChannel(CHANGES);
  channel.onmessage = listener;
  return () => channel.close();
}

export async function saveEntry(entry: DatasetEntry): Promise<void> {
  await writeStored(`${entry.id}.json`, new Blob([JSON.stringify(entry)]));
  announceChange();
}

/** Changes a dataset's entry as it is now, which another tab may have changed since this one read it. */
export async function updateEntry(id: string, change: (entry: DatasetEntry) => Partial<DatasetEntry>): Promise<void> {
  const update = async (): Promise<void> => {
    const entry = (await listDatasets()).find((one) => one.id === id);
    if (!entry) throw new Error("This dataset has been deleted.");
    await saveEntry({ ...entry, ...change(entry) });
  };
  // Labelling and training can end at the same moment, and neither change may undo the other.
  await ((await canStore()) ? navigator.locks.request(`tweetlens-entry-${id}`, update) : update());
}

/** An entry with one more attachment, and without those whose labels it all replaces, which `sweep` then removes. */
export function withAttachment(entry: DatasetEntry, name: string, bytes: number, tasks?: string[]): DatasetEntry {
  const earlier = entry.labelFiles.map((file) => ({
    ...file,
    tasks: file.tasks.filter((one) => !tasks?.includes(one)),
  }));
  const spent = earlier.filter((file) => file.tasks.length === 0);
  return {
    ...entry,
    files: [...entry.files.filter((other) => !spent.some((file) => file.name === other)), name],
    bytes: spent.reduce((left, file) => left - file.bytes, entry.bytes + bytes),
    labelFiles: [...earlier.filter((file) => !spent.includes(file)), ...(tasks ? [{ name, bytes, tasks }] : [])],
  };
}

export async function filesOf({ files }: DatasetEntry): Promise<File[]> {
  return Promise.all(files.map(readStored)).catch(() =>
    Promise.reject(new Error("A file of this dataset is gone from the browser's storage.")),
  );
}

/** Takes in a file that has just been sealed, and gives its size. */
export async function keepSealed(name: string, inMemory: File | null): Promise<number> {
  if (inMemory) await writeStored(name, inMemory);
  // DuckDB-WASM never empties its log, and replaying that over a finished file would fail.
  else await removeFiles((other) => other === `${name}.wal`);
  return (await readStored(name)).size;
}

export async function deleteDataset(id: string): Promise<void> {
  await removeFiles((name) => name === `${id}.json`);
  announceChange();
  await removeFiles((name) => name.startsWith(`${id}.`));
}
