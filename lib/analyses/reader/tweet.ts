import { z } from "zod";
import { type Field, type FieldFacts, fieldsOf } from "../../dataset/fields";
import { sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { originalUrl } from "../../tweet/post-url";
import { TWEET_TYPES } from "../../tweet/tweet";
import { type Column, defineAnalysis } from "../analysis";
import { citationOf } from "./citation";
import { type FoundTweet, TWEET_PARAMS, findTweet, selectAll, unknownId } from "./find-tweet";
import { FIXED_COLUMNS, readRows } from "./row-columns";
import type { TweetRow } from "./tweets-at";

export type Role = "tweet" | "original" | "retweet";
export type DetailedTweet = TweetRow & { role: Role; citation: string; original_url: string | null };

const RETWEET = TWEET_TYPES.indexOf("retweet");
const QUOTE = TWEET_TYPES.indexOf("quote");

/** The fields of one tweet. Its words would only repeat its text. */
export function listDetailedFields(facts: FieldFacts): Field[] {
  return fieldsOf(facts).filter(({ name }) => name !== "word");
}

/** The keys of the tweet and its original, or for a tweet that is not a row, of its first retweet. */
async function listRelated(engine: Engine, { id, key }: FoundTweet): Promise<[Role, number][]> {
  if (key === null) {
    const retweets = await engine.query<{ tweet_key: number }>(sql`
      SELECT tweet_key FROM tweets WHERE type_key = ${RETWEET} AND target_id = ${id!}
      ORDER BY time_ms NULLS LAST, tweet_key LIMIT 1`);
    if (retweets.length === 0) throw unknownId(id);
    return [["retweet", retweets[0]!.tweet_key]];
  }
  const originals = await engine.query<{ tweet_key: number }>(sql`
    SELECT tweet_key FROM texts
    WHERE tweet_key <> ${key}
      AND id IN (SELECT target_id FROM tweets WHERE tweet_key = ${key} AND type_key IN (${RETWEET}, ${QUOTE}))
    ORDER BY tweet_key LIMIT 1`);
  return [["tweet", key], ...originals.map(({ tweet_key }): [Role, number] => ["original", tweet_key])];
}

export const tweet = defineAnalysis({
  name: "tweet",
  title: "One tweet",
  method:
    "One tweet with all its fields and a citation, whatever the filter. If it quotes or retweets a tweet that the " +
    "dataset has, a second row holds that one, with the role original. For a tweet that the dataset has only as " +
    "retweets, the row is the earliest of them, with the role retweet.",
  params: z.object(TWEET_PARAMS),
  needs: [],
  columns: FIXED_COLUMNS,

  async run(selection, wanted) {
    const { engine } = selection;
    const related = await listRelated(engine, await findTweet(engine, wanted));
    const keys = related.map(([, key]) => key);
    const { rows, columns } = await readRows(await selectAll(selection), keys, listDetailedFields(engine.facts));
    const linkOf = (row: TweetRow): string | null =>
      row.type === "quote" || row.type === "retweet" ? originalUrl(row, row.target_id, row.toward, engine.facts) : null;
    return {
      rows: rows.map((row, at): DetailedTweet => ({
        role: related[at]![0],
        ...row,
        citation: citationOf(row),
        original_url: linkOf(row),
      })),
      leading: [{ name: "role", type: "text" }] satisfies Column[],
      columns: [
        ...columns,
        { name: "citation", type: "text" },
        { name: "original_url", type: "link" },
      ] satisfies Column[],
    };
  },
});
