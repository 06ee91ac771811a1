import type { FileReceipt } from "../../dataset/receipt";
import { type Mapping, plainName } from "../formats/fields";

export type CompanionKind = Extract<FileReceipt["holds"], "labels" | "times" | "groups" | "videos">;

export const COMPANION_FORMATS: Record<CompanionKind, string> = {
  labels: "Labels by tweet id",
  times: "Times by tweet id",
  groups: "Accounts and their groups",
  videos: "YouTube video statuses",
};

/** What a table with no text adds to tweets, and its columns: the key, then the value. */
export function companionOf(
  columns: readonly string[],
  mapping: Mapping,
): { kind: CompanionKind; columns: [string, string] } | null {
  const named = (names: string): string | undefined =>
    names.split(" ").flatMap((name) => columns.find((column) => plainName(column) === name) ?? [])[0];
  const [id, category] = [mapping.id?.[0], mapping.category?.[0]];
  const pairs: [CompanionKind, string | undefined, string | undefined][] = [
    ["videos", named("videoid video youtubeid"), named("status availability available uploadstatus")],
    ["labels", id, category ?? (columns.length <= 3 ? named("cat tag code prediction predicted") : undefined)],
    ["groups", mapping.author?.[0], named("group cat accountgroup party community") ?? category],
    ["times", plainName(id ?? "") === "tweetid" && columns.length <= 3 ? id : undefined, mapping.time?.[0]],
  ];
  const found = pairs.find(([, key, value]) => key !== undefined && value !== undefined);
  return found ? { kind: found[0], columns: [found[1]!, found[2]!] } : null;
}
