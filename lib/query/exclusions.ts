// The filter's `without`. These depend on what the rest of the filter selects, so they follow the tree.
import { type Sql, sql } from "../dataset/sql";
import { TWEET_TYPES } from "../tweet/tweet";
import { groupByText } from "./distinct-texts";
import type { Selection } from "./selection";
import type { Exclusion } from "./filter/filter";

/** How many accounts make the most active 1%: rounded up, and never all of them. */
export const countTopAuthors = (authors: number): number =>
  Math.max(0, Math.min(Math.ceil(authors / 100), authors - 1));

async function notByTopAuthors({ engine, tweets }: Selection): Promise<Sql> {
  const counts = await engine.materialize(sql`
    SELECT t.author_key, count(*) AS tweets FROM ${tweets} t WHERE t.author_key IS NOT NULL GROUP BY t.author_key`);
  const [found] = await engine.query<{ authors: number }>(sql`SELECT count(*) AS authors FROM ${counts} c`);
  const top = await engine.materialize(sql`
    SELECT c.author_key FROM ${counts} c ORDER BY c.tweets DESC, c.author_key LIMIT ${countTopAuthors(found!.authors)}`);
  return sql`(t.author_key IS NULL OR t.author_key NOT IN (SELECT author_key FROM ${top} a))`;
}

/** X gives a link a new t.co address in each tweet. The pattern can match only once, so all engines replace alike. */
const LAST_SHORT_LINKS = String.raw`( *https?://t\.co/[A-Za-z0-9]+)+\z`;

async function firstOfItsText(selection: Selection): Promise<Sql> {
  const words = sql`nullif(regexp_replace(s.text, ${LAST_SHORT_LINKS}, ''), '')`;
  // A tweet with no text repeats no other.
  const firsts = await groupByText(
    selection,
    sql`coalesce(${words}, nullif(s.text, ''), concat(' ', CAST(s.tweet_key AS STRING)))`,
  );
  return sql`t.tweet_key IN (SELECT tweet_key FROM ${firsts} g)`;
}

/** For each exclusion, the condition on `t` that the remaining tweets of a selection meet. */
export const REMAINING: Record<Exclusion, (selection: Selection) => Promise<Sql>> = {
  retweets: async () => sql`t.type_key <> ${TWEET_TYPES.indexOf("retweet")}`,
  "top-authors": notByTopAuthors,
  repeats: firstOfItsText,
};
