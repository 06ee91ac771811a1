import { canStore, removeFiles, storedNames } from "./folder";
import { listDatasets } from "./store";

const WRITING = "tweetlens-writing";

/** Runs work that writes a dataset's files, and keeps every tab's `sweep` away from them meanwhile. */
export async function whileWriting<T>(work: () => Promise<T>): Promise<T> {
  return (await canStore()) ? navigator.locks.request(WRITING, { mode: "shared" }, work) : work();
}

/** Removes what an import or a deletion left behind when its tab was closed, and labels that have been replaced. */
export async function sweep(): Promise<void> {
  if (!(await canStore())) return;
  await navigator.locks.request(WRITING, { ifAvailable: true }, async (lock) => {
    if (!lock) return;
    const [names, entries] = [await storedNames(), await listDatasets()];
    const isSpent = (name: string): boolean => {
      const id = name.split(".")[0]!;
      if (!names.includes(`${id}.json`)) return /^([\da-f]{10}|export_\w+)$/.test(id);
      // The files of an entry that cannot be read are left alone: a later version may have written it.
      const entry = entries.find((one) => one.id === id && !one.recovered);
      return entry !== undefined && /\.duckdb(\.wal)?$/.test(name) && !entry.files.includes(name);
    };
    await removeFiles((name) => names.includes(name) && isSpent(name));
  });
}
