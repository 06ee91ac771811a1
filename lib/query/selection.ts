import type { Sql } from "../dataset/sql";
import type { Engine } from "../engine/engine";
import type { Filter } from "./filter/filter";

export type LongTable = "tweet_words" | "tweet_hashtags" | "tweet_mentions" | "tweet_links";

/** A filter, made ready for SQL on one dataset. */
export interface Selection {
  engine: Engine;
  filter: Filter;
  /** Every tweet is selected, so the totals kept in the dictionaries apply. */
  whole: boolean;
  count: number;
  /** The selected rows of `tweets`, without their texts: write `FROM ${tweets} t`. */
  tweets: Sql;
  /** The selected tweets' rows of a long table. */
  rowsOf(table: LongTable): Promise<Sql>;
  /** The keys of the selected tweets, in no order, if the engine keeps columns in memory. */
  keys?(): Promise<Int32Array>;
}
