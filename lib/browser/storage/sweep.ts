import { canStore, readStored, removeFiles, storedNames } from "./folder";
import { listDatasets } from "./store";

const WRITING = "tweetlens-writing";
const RETRY_MS = 1000;
/** The browser reads an export from the folder while it downloads it, and never says when it is done. */
const EXPORT_KEPT_MS = 10 * 60_000;

/** Runs work that writes a dataset's files, and keeps every tab's `sweep` away from them meanwhile. */
export async function whileWriting<T>(work: () => Promise<T>): Promise<T> {
  return (await canStore()) ? navigator.locks.request(WRITING, { mode: "shared" }, work) : work();
}

async function removeSpent(): Promise<void> {
  const names = await storedNames();
  const entries = await listDatasets();
  const isSpent = async (name: string): Promise<boolean> => {
    const id = name.split(".")[0]!;
    if (id.startsWith("export_")) return Date.now() - (await readStored(name)).lastModified > EXPORT_KEPT_MS;
    if (!names.includes(`${id}.json`)) return /^[\da-f]{10}$/.test(id);
    // The files of an entry that cannot be read are left alone: a later version may have written it.
    const entry = entries.find((one) => one.id === id && !one.recovered);
    return entry !== undefined && /\.duckdb(\.wal)?$/.test(name) && !entry.files.includes(name);
  };
  const spent = new Set<string>();
  for (const name of names) if (await isSpent(name).catch(() => false)) spent.add(name);
  await removeFiles((name) => spent.has(name));
}

/**
 * Removes what an import or a deletion left behind when its tab was closed, old exports, and labels that have been
 * replaced. It waits until no tab is writing, or until `signal` ends the wait.
 */
export async function sweep(signal: AbortSignal): Promise<void> {
  if (!(await canStore())) return;
  // To queue for the lock would hold up all new writing behind the longest that is under way.
  while (!signal.aborted) {
    const swept = await navigator.locks.request(WRITING, { ifAvailable: true }, async (lock) => {
      if (lock) await removeSpent();
      return lock !== null;
    });
    if (swept) return;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}
