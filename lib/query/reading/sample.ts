import { type Sql, sql } from "../../dataset/sql";
import { InputError } from "../../tweet/input-error";
import type { Selection } from "../selection";
import { narrowBySql } from "../select";

/** A model learns from no more tweets than this. More would barely change it, and would not fit in a tab. */
export const MAX_LEARNED = 1_000_000;

const PRIME = 2 ** 31 - 1;

/** A seeded pseudo-random number below 2³¹ for each key. It uses integer arithmetic, so all engines agree. */
export function randomRank(key: Sql, seed: number): Sql {
  const mixed = sql`((CAST(${key} AS BIGINT) * 1327217885 + ${seed}) % ${PRIME})`;
  // Squaring removes the regular stride, which could coincide with a pattern in the file.
  return sql`(${mixed} * ${mixed}) % ${PRIME} * 48271 % ${PRIME}`;
}

/** A seeded condition that about `most` of `count` keys pass. */
export function drawn(key: Sql, count: number, most: number, seed: number): Sql {
  return count <= most ? sql`TRUE` : sql`${randomRank(key, seed)} < ${Math.round((PRIME * most) / count)}`;
}

export async function sampleOf(selection: Selection, seed: number, most = MAX_LEARNED): Promise<Selection> {
  const { count } = selection;
  return count <= most ? selection : narrowBySql(selection, drawn(sql`t.tweet_key`, count, most, seed));
}

/** Refuses work that would fetch rows of more tweets than a shared engine allows. `what` starts the sentence. */
export function requireFetchable({ engine: { maxFetchedTweets = Infinity }, count }: Selection, what: string): void {
  if (count <= maxFetchedTweets) return;
  const [most, all] = [maxFetchedTweets, count].map((one) => one.toLocaleString("en"));
  throw new InputError(`${what} takes at most ${most} tweets here, and ${all} are selected. Narrow the filter.`);
}

export function sampleNote(size: number, count: number): string[] {
  const [part, all] = [size, count].map((one) => one.toLocaleString("en"));
  return size < count ? [`Computed on a random ${part} of the ${all} tweets.`] : [];
}
