import type { FileReceipt } from "../../dataset/receipt";
import { bareId, timeInId } from "../../tweet/ids";
import { plainName } from "../mapping/column-name";
import { type Mapping, isTime } from "../mapping/fields";
import { type Sample, nonEmptyCells } from "../rows/cells";

export type SidecarKind = Extract<
  FileReceipt["holds"],
  "labels" | "columns" | "times" | "groups" | "videos" | "searches"
>;

export const SIDECAR_FORMATS: Record<SidecarKind, string> = {
  labels: "Labels by tweet id",
  columns: "Columns by tweet id",
  times: "Times by tweet id",
  groups: "Accounts and their groups",
  videos: "YouTube video statuses",
  searches: "Saved searches",
};

/** More distinct values than this are hardly categories. */
const MAX_LABELS = 30;

export interface Sidecar {
  kind: SidecarKind;
  key: string;
  /** A file that has only own columns has none. */
  value?: string;
  /** Only for saved searches: the time zone of each. */
  zone?: string;
}

/** A table of names and searches, or the rows of the analysis `saved-searches`. */
export function searchesIn(columns: readonly string[]): Sidecar | null {
  const [key, value, zone] = [/^(name|category|label)$/, /^(query|search)$/, /^zone$/].map((pattern) =>
    columns.find((column) => pattern.test(plainName(column))),
  );
  if (key === undefined || value === undefined) return null;
  const isNote = (column: string): boolean => /^(remarks?|notes?|column\d+)$/.test(plainName(column));
  const others = columns.filter((column) => ![key, value, zone].includes(column) && !isNote(column));
  const fits = others.every((column) => zone !== undefined && ["tweets", "share"].includes(column));
  return fits ? { kind: "searches", key, value, zone } : null;
}

/** What a table with no text adds to tweets, by the names of its columns. */
export function sidecarOf(columns: readonly string[], mapping: Mapping): Sidecar | null {
  const named = (names: string): string | undefined =>
    names.split(" ").flatMap((name) => columns.find((column) => plainName(column) === name) ?? [])[0];
  const id = mapping.id?.[0];
  const category = mapping.category?.[0];
  const pairs: [SidecarKind, string | undefined, string | undefined][] = [
    ["videos", named("videoid video youtubeid"), named("status availability available uploadstatus")],
    ["labels", id, category ?? (columns.length <= 3 ? named("cat tag code prediction predicted") : undefined)],
    ["groups", mapping.author?.[0], named("group cat accountgroup party community") ?? category],
    ["times", plainName(id ?? "") === "tweetid" && columns.length <= 3 ? id : undefined, mapping.time?.[0]],
  ];
  const found = pairs.find(([, key, value]) => key !== undefined && value !== undefined);
  return found ? { kind: found[0], key: found[1]!, value: found[2] } : null;
}

/** Whether a sidecar file's key is a tweet's id. Only such a file has own columns. */
export function joinsById(kind: string): boolean {
  return kind === "labels" || kind === "columns" || kind === "times";
}

/** A table of tweet ids and other columns. */
export function columnsById(sample: Sample, mapping: Mapping): Sidecar | null {
  const key = mapping.id?.[0];
  if (key === undefined || sample.columns.length < 2) return null;
  // A table of accounts may number its rows in a column `id`, as a table of tweets may.
  const ofAccounts = plainName(key) === "id" && (mapping.author ?? mapping.name ?? mapping.followers);
  const ids = nonEmptyCells(sample, sample.columns.indexOf(key));
  return ofAccounts && ids.some((id) => timeInId(bareId(id)) === null) ? null : { kind: "columns", key };
}

/** A labels file with no header: tweet ids, and a few words beside them. */
export function unnamedLabels(sample: Sample): Sidecar | null {
  if (sample.columns.join() !== "Column 1,Column 2") return null;
  const ids = nonEmptyCells(sample, 0);
  const labels = new Set(nonEmptyCells(sample, 1));
  const fitting = labels.size > 0 && labels.size <= MAX_LABELS && ![...labels].some(isTime);
  const keyed = ids.length > 0 && ids.every((id) => timeInId(bareId(id)) !== null);
  return fitting && keyed ? { kind: "labels", key: "Column 1", value: "Column 2" } : null;
}
