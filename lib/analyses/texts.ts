import { type TextColumn, TextList } from "../dataset/columns";
import { type Sql, sql } from "../dataset/sql";
import type { Engine } from "../engine/engine";

/** Each answer is copied on its way out of DuckDB, so texts are fetched a few row groups at a time. */
const PAGE = 122_880 * 2;

/** The texts of the tweets in a table with the column `tweet_key`, in the order of their keys. */
export async function textsOf(engine: Engine, tweets: Sql): Promise<TextColumn> {
  const texts = new TextList();
  for (let start = 0; start < engine.facts.tweets; start += PAGE) {
    const inPage = sql`tweet_key >= ${start} AND tweet_key < ${start + PAGE}`;
    const { tweet_key, text } = await engine.columns(
      sql`SELECT tweet_key, text FROM texts WHERE ${inPage} AND tweet_key IN (SELECT tweet_key FROM ${tweets} t WHERE ${inPage})`,
      { tweet_key: "integer", text: "prose" },
    );
    // They nearly always come in order, and sorting the keys here costs far less than having SQL sort the texts.
    const rowOf = new Int32Array(PAGE).fill(-1);
    tweet_key.forEach((key, row) => (rowOf[key - start] = row));
    for (const row of rowOf) if (row >= 0) texts.pushFrom(text, row);
  }
  return texts.view();
}
