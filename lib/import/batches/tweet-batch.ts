import type { TextColumn } from "../../dataset/buffers/columns";
import type { Requirement } from "../../dataset/meta";
import type { Batch } from "../../dataset/tables";
import type { OwnColumn } from "../own-columns/column-builder";

export const NAMED_FIELDS = ["category", "language", "source", "country", "place"] as const;
export type NamedField = (typeof NAMED_FIELDS)[number];

/** The texts that a batch's own keys stand for, as they were spelled and as they are matched. */
export interface Spellings {
  spelled: TextColumn;
  folded: TextColumn;
}

/** A tweet whose id ends in zeros, with what is needed to tell whether another of that id is the same tweet. */
export interface AmbiguousId {
  row: number;
  id: string;
  text: string;
  handle: string | null;
  time: number | null;
}

export interface AuthorColumns {
  /** Fingerprints, two integers a row: of the id, and of the handle or its fallback. */
  ids: Int32Array;
  handles: Int32Array;
  id: TextColumn;
  handle: TextColumn;
  name: TextColumn;
  description: TextColumn;
  location: TextColumn;
  verified: Int8Array;
  following: Int32Array;
  lifetimeTweets: Int32Array;
  created: Float64Array;
}

/** Further ids of some rows. `ids` has a fingerprint, two integers, for each entry of `rows`. */
export interface OtherIds {
  rows: Int32Array;
  ids: Int32Array;
}

/**
 * The tweets of one chunk, as columns. Its keys are its own, and are translated when it joins the dataset, so workers
 * share no state and the result cannot depend on which worker took which chunk.
 */
export interface TweetBatch {
  size: number;
  fields: Requirement[];
  /** Fingerprints of the tweets' ids, two integers a row. */
  ids: Int32Array;
  /** The versions that edited posts replace. */
  earlierIds?: OtherIds;
  /** The numbers that servers gave to federated posts, by which a sidecar file may know them. */
  localIds?: OtherIds;
  ambiguousIds: AmbiguousId[];
  damagedRows: number[];
  tweets: Omit<Batch<"tweets">, "tweet_key" | "author_key">;
  /** The rows that have any detail, and their columns. */
  details: { rows: Int32Array; columns: Omit<Batch<"tweet_details">, "tweet_key"> };
  own: OwnColumn[];
  authors: AuthorColumns;
  names: Record<NamedField, TextColumn>;
  words: { rows: Int32Array; keys: Int32Array; uses: Int32Array; names: TextColumn };
  hashtags: { rows: Int32Array; keys: Int32Array; spellings: Spellings };
  /** `tweets.target_handle_key` points into these spellings too. */
  mentions: { rows: Int32Array; keys: Int32Array; spellings: Spellings; names: TextColumn };
  links: { rows: Int32Array; urls: TextColumn; domainKeys: Int32Array; domains: TextColumn; videoIds: TextColumn };
}

/** The buffers under a message, so that it can be handed to another thread without a copy. */
export function buffersOf(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (value && typeof value === "object") {
    for (const part of Object.values(value)) buffersOf(part, found);
  }
  return found;
}
