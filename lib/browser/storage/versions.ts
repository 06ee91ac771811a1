// Adding tweets writes a new version of a dataset's file, with its attachments merged in. Saving the entry is the one
// step that switches to it.
import { isInferred } from "../../tweet/inferred";
import { type DatasetEntry, newId } from "./store";

/** Changes when tweets are added, but not with an attachment. The files that depend on the tweets' keys start with it. */
export function versionOf({ id, place, files }: DatasetEntry): string {
  return place ? id : files[0]!.replace(/\.duckdb$/, "");
}

export const versionFile = (id: string): string => `${id}.v${newId()}.duckdb`;

interface Version {
  name: string;
  bytes: number;
  tweets: number;
  replaced: number[];
}

/** The entry of a new version that was written from `source`. `sweep` deletes the earlier files later. */
export function withVersion(
  entry: DatasetEntry,
  source: DatasetEntry,
  { name, bytes, tweets, replaced }: Version,
): DatasetEntry {
  // Inferred fields are not carried over, so one that was inferred meanwhile is no loss.
  const inferred = entry.labelFiles.filter(({ tasks }) => tasks.every(isInferred)).map((file) => file.name);
  if (entry.files.some((file) => !source.files.includes(file) && !inferred.includes(file)))
    throw new Error(
      "Labels or files were added to the dataset meanwhile, and would have been lost. Add these files again.",
    );
  return {
    ...entry,
    tweets,
    bytes: entry.runs.reduce((sum, run) => sum + run.bytes, bytes),
    files: [name],
    labelFiles: [],
    additions: [...(entry.additions ?? []), { replaced }],
  };
}

/** The present keys of tweets, from those that they had after a number of `additions`. A replaced tweet has -1. */
export function presentKeys(entry: Pick<DatasetEntry, "additions">, keys: Int32Array, additions: number): Int32Array {
  return (entry.additions ?? [])
    .slice(additions)
    .reduce(
      (earlier, { replaced }) =>
        earlier.map((key) =>
          key < 0 || replaced.includes(key) ? -1 : key - replaced.findLastIndex((other) => other < key) - 1,
        ),
      keys,
    );
}
