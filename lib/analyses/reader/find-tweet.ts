// Finds the one tweet that an analysis is about, in the whole dataset.
import { z } from "zod";
import { type Sql, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { NO_FILTER } from "../../query/filter/filter";
import { select } from "../../query/select";
import type { Selection } from "../../query/selection";
import { readStatusUrl } from "../../tweet/ids";
import { InputError } from "../../tweet/input-error";

export const TWEET_PARAMS = {
  id: z.string().optional().describe("The tweet's id, or its link on X"),
  tweetKey: z.number().int().min(0).optional().describe("In place of --id, the tweet_key that tweets gives"),
};

export interface WantedTweet {
  id?: string;
  tweetKey?: number;
}

export interface FoundTweet {
  id: string | null;
  /** Null for an id that no row has. Other tweets may still retweet it or reply to it. */
  key: number | null;
}

export async function findTweet(engine: Engine, { id: written, tweetKey }: WantedTweet): Promise<FoundTweet> {
  if ((written === undefined) === (tweetKey === undefined))
    throw new InputError("Name one tweet, with either --id or --tweet-key.");
  const find = async (condition: Sql): Promise<FoundTweet | undefined> => {
    const [row] = await engine.query<{ id: string | null; tweet_key: number }>(
      sql`SELECT id, tweet_key FROM texts WHERE ${condition} ORDER BY tweet_key LIMIT 1`,
    );
    return row && { id: row.id, key: row.tweet_key };
  };
  if (written !== undefined) {
    const id = readStatusUrl(written.trim())?.id ?? written.trim();
    return (await find(sql`id = ${id}`)) ?? { id, key: null };
  }
  const found = await find(sql`tweet_key = ${tweetKey!}`);
  if (!found) throw new InputError(`This dataset has no tweet with the key ${tweetKey}.`);
  return found;
}

export function unknownId(id: string | null): InputError {
  return new InputError(`This dataset has no tweet with the id "${id}".`);
}

/** Every tweet, in the time zone of a selection. */
export function selectAll({ engine, filter }: Selection): Promise<Selection> {
  return select(engine, { ...NO_FILTER, tz: filter.tz });
}
