// The saved datasets. Each is a list of sealed files and a small entry, which is written last: a dataset with no
// entry does not exist, so a crash never leaves half of one.
import { z } from "zod";
import { modelChoiceSchema } from "../labelling/model-choice";

export const FOLDER = "tweetlens";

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
});
/** Only a dataset that is not in this browser has a `place`. */
export type DatasetEntry = z.infer<typeof entrySchema> & { place?: "server" | "spark" };

/** A flat folder of files. */
interface Folder {
  stored: boolean;
  names(): Promise<string[]>;
  read(name: string): Promise<File>;
  write(name: string, content: Blob): Promise<void>;
  remove(name: string): Promise<void>;
}

function privateFolder(handle: FileSystemDirectoryHandle): Folder {
  return {
    stored: true,
    async names() {
      const names: string[] = [];
      for await (const name of handle.keys()) names.push(name);
      return names;
    },
    read: async (name) => (await handle.getFileHandle(name)).getFile(),
    async write(name, content) {
      const stream = await (await handle.getFileHandle(name, { create: true })).createWritable();
      await stream.write(content);
      await stream.close();
    },
    remove: (name) => handle.removeEntry(name),
  };
}

function memoryFolder(): Folder {
  const files = new Map<string, File>();
  return {
    stored: false,
    names: async () => [...files.keys()],
    read: async (name) => files.get(name) ?? Promise.reject(new Error(`${name} is missing`)),
    write: async (name, content) => void files.set(name, new File([content], name)),
    remove: async (name) => void files.delete(name),
  };
}

let opened: Promise<Folder> | undefined;

function folder(): Promise<Folder> {
  const open = async (): Promise<Folder> => {
    if (!("createWritable" in FileSystemFileHandle.prototype)) return memoryFolder();
    return privateFolder(await (await navigator.storage.getDirectory()).getDirectoryHandle(FOLDER, { create: true }));
  };
  return (opened ??= open().catch(memoryFolder));
}

/** False where the browser offers no storage, so that datasets last only as long as the page. */
export async function canStore(): Promise<boolean> {
  return (await folder()).stored;
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(5)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export async function listDatasets(): Promise<DatasetEntry[]> {
  const { names, read } = await folder();
  const readEntry = async (name: string): Promise<DatasetEntry> =>
    entrySchema.parse(JSON.parse(await (await read(name)).text()));
  const results = await Promise.allSettled((await names()).filter((name) => name.endsWith(".json")).map(readEntry));
  return results
    .flatMap((result) => (result.status === "fulfilled" ? [result.value] : []))
    .sort((a, b) => b.created - a.created);
}

export const readStored = async (name: string): Promise<File> => (await folder()).read(name);
export const writeStored = async (name: string, content: Blob): Promise<void> => (await folder()).write(name, content);

export async function saveEntry(entry: DatasetEntry): Promise<void> {
  await writeStored(`${entry.id}.json`, new Blob([JSON.stringify(entry)]));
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
  const { read } = await folder();
  return Promise.all(files.map(read)).catch(() =>
    Promise.reject(new Error("A file of this dataset is gone from the browser's storage.")),
  );
}

/** Takes in a file that has just been sealed, and gives its size. */
export async function keepSealed(name: string, inMemory: File | null): Promise<number> {
  const { write, read } = await folder();
  if (inMemory) await write(name, inMemory);
  // DuckDB-WASM never empties its log, and replaying that over a finished file would fail.
  else await removeFiles((other) => other === `${name}.wal`);
  return (await read(name)).size;
}

/** A worker that was just stopped keeps its lock on a file for a moment. */
export async function removeFiles(chosen: (name: string) => boolean): Promise<void> {
  const { names, remove } = await folder();
  for (let attempt = 0; attempt < 50; attempt++) {
    const results = await Promise.allSettled((await names()).filter(chosen).map(remove));
    if (results.every(({ status }) => status === "fulfilled")) return;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

export async function deleteDataset(id: string): Promise<void> {
  await removeFiles((name) => name === `${id}.json`);
  await removeFiles((name) => name.startsWith(`${id}.`));
}

const WRITING = "tweetlens-writing";

/** Runs work that writes a dataset's files, and keeps every tab's `sweep` away from them meanwhile. */
export async function whileWriting<T>(work: () => Promise<T>): Promise<T> {
  return (await canStore()) ? navigator.locks.request(WRITING, { mode: "shared" }, work) : work();
}

/** Removes what an import left behind when its tab was closed, and labels that have been replaced. */
export async function sweep(): Promise<void> {
  if (!(await canStore())) return;
  await navigator.locks.request(WRITING, { ifAvailable: true }, async (lock) => {
    if (!lock) return;
    const [names, entries] = [await (await folder()).names(), await listDatasets()];
    // The files of an entry that cannot be read are left alone: a later version may have written it.
    const inUse = (name: string): boolean => {
      const id = name.split(".")[0];
      return entries.find((entry) => entry.id === id)?.files.includes(name) ?? names.includes(`${id}.json`);
    };
    await removeFiles((name) => /\.duckdb(\.wal)?$/.test(name) && !inUse(name));
  });
}
