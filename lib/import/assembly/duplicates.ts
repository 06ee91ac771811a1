import { type TextColumn, hashAt, integers } from "../../dataset/buffers/columns";
import { IdTable } from "../../dataset/buffers/id-table";
import { ellipsisAt } from "../../tweet/text";
import { MINUTE } from "../../tweet/zone";
import type { AmbiguousId, TweetBatch } from "../batches/tweet-batch";

/** Twitter passed this id in the spring of 2007. */
const MAX_ROW_NUMBER = 50_000_000;

/** Stands for the file of a saved dataset's tweets, which are already free of duplicates. */
export const SAVED_TWEETS = 2 ** 30;

export function isRowNumber(ids: Int32Array, row: number): boolean {
  return ids[row * 2] === 0 && ids[row * 2 + 1]! > 0 && ids[row * 2 + 1]! < MAX_ROW_NUMBER;
}

/** Copies of a tweet may be truncated differently, but agree in this many bytes. */
export const COMPARED_BYTES = 16;

function hashStart({ bytes, offsets }: TextColumn, row: number): number {
  const end = Math.min(offsets[row]! + COMPARED_BYTES, offsets[row + 1]!);
  let hash = 0;
  for (let at = offsets[row]!; at < end; at++) hash = Math.imul(hash ^ bytes[at]!, 16777619);
  return hash >>> 1;
}

export function beforeEllipsis(text: string): string {
  const ellipsis = ellipsisAt(text);
  return ellipsis < 0 ? text : text.slice(0, ellipsis);
}

/** Whether two rows can be one tweet, allowing for missing values and truncated text. */
function agree(a: AmbiguousId, b: AmbiguousId): boolean {
  if (a.handle && b.handle && a.handle.toLowerCase() !== b.handle.toLowerCase()) return false;
  if (a.time !== null && b.time !== null && Math.abs(a.time - b.time) >= MINUTE) return false;
  const [short, long] =
    beforeEllipsis(a.text).length <= beforeEllipsis(b.text).length ? [a.text, b.text] : [b.text, a.text];
  return short === long || (beforeEllipsis(short) !== short && long.startsWith(beforeEllipsis(short)));
}

export interface Filtered {
  /** The rows to keep. */
  rows: Int32Array;
  duplicates: number;
  /** How many of the duplicates have another text than the last row with their id. */
  conflicts: number;
  /** How many kept rows, here or earlier, this batch shows to have a damaged id. */
  damaged: number;
  reusedIds: boolean;
  /** How many of the duplicates are earlier versions of edited posts. */
  earlierVersions: number;
}

/** The ids of the versions of posts that a later version in the same import replaces. */
export class ReplacedVersions extends IdTable {
  /** Adds those that a batch names, and gives whether `kept` has any that were not known before. */
  learn({ earlierIds }: TweetBatch, kept?: IdTable): boolean {
    const ids = earlierIds?.ids ?? new Int32Array();
    let overtaken = false;
    for (let at = 0; at < ids.length; at += 2) {
      if (!this.set(ids, at, 0) && kept && kept.get(ids, at) >= 0) overtaken = true;
    }
    return overtaken;
  }
}

/**
 * Decides which rows are new tweets. The first row with an id is kept, and rows with no id always are. Of the versions of
 * an edited post, only the last is kept.
 * lib/spark/importing/duplicates.ts has the same rules as SQL.
 */
export class Duplicates {
  private readonly seen = new IdTable();
  private readonly numberedTexts = new IdTable();
  private readonly numbered = new Int32Array(2);
  /** For each id with a zeroed tail: its first row, until a different tweet with that id proves it damaged. */
  private readonly firstOccurrences = new Map<string, AmbiguousId | "damaged">();

  /** A tweet was kept before the version that replaces it came. The import must be run again, with the same `replaced`. */
  outdated = false;

  constructor(private readonly replaced = new ReplacedVersions()) {}

  filter(batch: TweetBatch, file: number): Filtered {
    const { size, ids, ambiguousIds, tweets } = batch;
    if (this.replaced.learn(batch, this.seen)) this.outdated = true;
    const hasEdits = this.replaced.size > 0;
    let earlierVersions = 0;
    const rows = integers();
    let duplicates = 0;
    let conflicts = 0;
    let damaged = 0;
    let next = 0;
    let reusedIds = false;
    for (let row = 0; row < size; row++) {
      let duplicate: boolean;
      if (isRowNumber(ids, row)) {
        // Files often number their rows and call that an id. Across files, such an id counts only with its text.
        const earlierFile = this.seen.get(ids, row * 2);
        this.seen.set(ids, row * 2, file);
        this.numbered.set([hashAt(tweets.text, row), ids[row * 2 + 1]!]);
        const isRepeat = this.numberedTexts.set(this.numbered, 0, 0);
        duplicate = isRepeat || earlierFile === file;
        if (duplicate && !isRepeat) conflicts++;
        reusedIds ||= earlierFile >= 0 && !duplicate;
      } else {
        const start = hashStart(tweets.text, row);
        const earlier = this.seen.get(ids, row * 2);
        duplicate = this.seen.set(ids, row * 2, start);
        if (duplicate && earlier !== start && ambiguousIds[next]?.row !== row) conflicts++;
      }
      if (ambiguousIds[next]?.row === row) {
        const ambiguous = ambiguousIds[next++]!;
        const first = this.firstOccurrences.get(ambiguous.id);
        if (!first) this.firstOccurrences.set(ambiguous.id, ambiguous);
        else if (first === "damaged" || !agree(first, ambiguous)) {
          damaged += first === "damaged" ? 1 : 2;
          this.firstOccurrences.set(ambiguous.id, "damaged");
          duplicate = false;
        }
      }
      const isReplaced = hasEdits && this.replaced.get(ids, row * 2) >= 0;
      if (isReplaced) earlierVersions++;
      if ((duplicate && file !== SAVED_TWEETS) || isReplaced) duplicates++;
      else rows.push(row);
    }
    return { rows: rows.view(), duplicates, conflicts, damaged, reusedIds, earlierVersions };
  }
}
