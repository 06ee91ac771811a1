import { canStore, readStored, removeFiles, storedNames } from "./folder";
import { listDatasets } from "./store";
import { versionOf } from "./versions";

const WRITE_LOCK = "tweetlens-writing";
const RETRY_MS = 1000;
/** How long an export is kept. The browser reads the file while downloading it, and does not report when it is done. */
const EXPORT_KEPT_MS = 10 * 60_000;

/** Runs work that writes a dataset's files, and blocks `sweep` in every tab until it ends. */
export async function whileWriting<T>(work: () => Promise<T>): Promise<T> {
  return (await canStore()) ? navigator.locks.request(WRITE_LOCK, { mode: "shared" }, work) : work();
}

async function removeUnused(): Promise<void> {
  const names = await storedNames();
  const entries = await listDatasets();
  const isUnused = async (name: string): Promise<boolean> => {
    const id = name.split(".")[0]!;
    if (id.startsWith("export_")) return Date.now() - (await readStored(name)).lastModified > EXPORT_KEPT_MS;
    if (!names.includes(`${id}.json`)) return /^[\da-f]{10}$/.test(id);
    // The files of an entry that cannot be read are left alone: a later version may have written it.
    const entry = entries.find((one) => one.id === id && !one.recovered);
    if (entry && name.endsWith(".cache")) return name.replace(/\.[^.]+\.cache$/, "") !== versionOf(entry);
    return entry !== undefined && /\.duckdb(\.wal)?$/.test(name) && !entry.files.includes(name);
  };
  const unused = new Set<string>();
  for (const name of names) if (await isUnused(name).catch(() => false)) unused.add(name);
  await removeFiles((name) => unused.has(name));
}

/**
 * Removes what an import or a deletion left behind when its tab was closed, old exports, and the labels and
 * versions that have been replaced. It waits until no tab is writing, or until `signal` ends the wait.
 */
export async function sweep(signal: AbortSignal): Promise<void> {
  if (!(await canStore())) return;
  // Poll instead of queueing for the lock: a queued request would block all new writes until the longest one ends.
  while (!signal.aborted) {
    const swept = await navigator.locks.request(WRITE_LOCK, { ifAvailable: true }, async (lock) => {
      if (lock) await removeUnused();
      return lock !== null;
    });
    if (swept) return;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}
