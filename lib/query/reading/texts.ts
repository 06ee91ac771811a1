import { joinTexts } from "../../dataset/buffers/column-joining";
import { type TextColumn, take } from "../../dataset/buffers/columns";
import { sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { relationOf } from "../counting/relation";

/** One DuckDB row group. Results are copied out of DuckDB, so larger pages would only use more memory. */
const PAGE = 122_880;

/** The texts of the tweets with these keys, which are in rising order. */
export async function textsAt(engine: Engine, keys: Int32Array): Promise<TextColumn> {
  if (engine.sendKeys) {
    const query = sql`SELECT text FROM texts WHERE tweet_key IN (SELECT k FROM ${await engine.sendKeys(keys)}) ORDER BY tweet_key`;
    return (await engine.columns(query, { text: "prose" })).text;
  }
  const pages: TextColumn[] = [];
  for (let first = 0, end = 0; first < keys.length; first = end) {
    const start = keys[first]! - (keys[first]! % PAGE);
    while (end < keys.length && keys[end]! < start + PAGE) end++;
    const wanted = keys.subarray(first, end);
    const gapless = wanted.at(-1)! - wanted[0]! === wanted.length - 1;
    const listed = gapless ? sql`TRUE` : sql`tweet_key IN (SELECT k FROM ${relationOf({ k: wanted })} q)`;
    const { tweet_key, text } = await engine.columns(
      sql`SELECT tweet_key, text FROM texts WHERE tweet_key >= ${wanted[0]!} AND tweet_key <= ${wanted.at(-1)!} AND ${listed}`,
      { tweet_key: "integer", text: "prose" },
    );
    let inOrder = 0;
    while (inOrder < wanted.length && tweet_key[inOrder] === wanted[inOrder]) inOrder++;
    if (inOrder === wanted.length) {
      pages.push(text);
      continue;
    }
    const rowOf = new Int32Array(PAGE);
    tweet_key.forEach((key, row) => (rowOf[key - start] = row));
    const rows = wanted.map((key) => rowOf[key - start]!);
    pages.push(take(text, rows));
  }
  return joinTexts(pages);
}
