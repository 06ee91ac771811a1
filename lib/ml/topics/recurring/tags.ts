import { type TextColumn, integers, sequence, take } from "../../../dataset/buffers/columns";
import { joinIntegers } from "../../../dataset/buffers/column-joining";
import { Dictionary } from "../../../dataset/buffers/dictionary";
import type { Lists } from "../../sparse";
import { type Work, runInParallel } from "../../work";

/** The nouns and adjectives of the tweets that have been tagged. Tweet `keys[i]` has list `listOf[i]`. */
export interface Tags extends Lists {
  keys: Int32Array;
  listOf: Int32Array;
}

export const NO_TAGS: Tags = {
  keys: new Int32Array(),
  listOf: new Int32Array(),
  offsets: new Int32Array(1),
  items: new Int32Array(),
};

/** For each tweet key below `limit`, its list, or -1. */
export function listsByKey({ keys, listOf }: Tags, limit: number): Int32Array {
  const lists = new Int32Array(limit).fill(-1);
  keys.forEach((key, at) => (lists[key] = listOf[at]!));
  return lists;
}

/** Loading the tagger in another thread costs about as much as tagging this many texts. */
const MIN_TEXTS_PER_THREAD = 5000;

/** Tags more tweets, each distinct text once, and adds them to those that are known. */
export async function addTags(
  { known, keys, texts }: { known: Tags; keys: Int32Array; texts: TextColumn },
  work: Work,
): Promise<Tags> {
  const stage = "Finding nouns and adjectives";
  work.report(stage, 0);
  const distinct = new Dictionary();
  const textOf = keys.map((_, tweet) => distinct.intern(texts, tweet));
  const threads = Math.max(Math.min(work.threads, 8, Math.floor(distinct.size / MIN_TEXTS_PER_THREAD)), 1);
  const bound = (part: number): number => Math.floor((part * distinct.size) / threads);
  const inputs = Array.from({ length: threads }, (_, part) =>
    take(distinct.texts.view(), sequence(bound(part + 1) - bound(part), bound(part))),
  );
  const parts = await runInParallel(work, stage, "tagTexts", inputs);

  const offsets = integers();
  const items = integers();
  offsets.push(0);
  for (const lists of [known, ...parts]) {
    for (const end of lists.offsets.subarray(1)) offsets.push(items.length + end);
    for (const item of lists.items) items.push(item);
  }
  const first = known.offsets.length - 1;
  return {
    keys: joinIntegers([known.keys, keys]),
    listOf: joinIntegers([known.listOf, textOf.map((text) => (text < 0 ? -1 : first + text))]),
    offsets: offsets.view().slice(),
    items: items.view().slice(),
  };
}

/** A non-zero hash that matches a word between the tagger and the baskets. It ignores a final 's. */
export function hashTaggedWord(word: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0, end = word.length - (word.endsWith("'s") ? 2 : 0); at < end; at++)
    hash = Math.imul(hash ^ word.charCodeAt(at), 0x01000193);
  return hash || 1;
}
