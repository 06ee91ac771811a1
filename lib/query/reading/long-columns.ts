import { integers } from "../../dataset/buffers/columns";
import { type Sql, joined, named, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";

/** DuckDB holds a whole result in memory, which never shrinks, so long tables are read in pages of this many tweets. */
const PAGE = 200_000;

/** Drops, in place, the rows of tweets that are not wanted. */
function keepWanted(columns: Int32Array[], wanted: Uint8Array): Int32Array[] {
  const tweets = columns[0]!;
  let kept = 0;
  for (const column of columns.toReversed()) {
    kept = 0;
    for (let row = 0; row < tweets.length; row++) if (wanted[tweets[row]!] === 1) column[kept++] = column[row]!;
  }
  return columns.map((column) => column.subarray(0, kept));
}

/**
 * `tweet_key` and other integer columns of a long table's rows, for the tweets with these keys. The table is named `x` in
 * `where`. The rows are picked out here, because a join would be built again for every page.
 */
export async function longColumns<N extends string>(
  engine: Engine,
  table: string,
  keys: Int32Array,
  others: readonly N[],
  where: Sql = sql`TRUE`,
): Promise<Record<N | "tweet_key", Int32Array>> {
  const names = ["tweet_key", ...others];
  const columns = joined(names.map((name) => named(`x.${name}`)));
  const types = Object.fromEntries(names.map((name) => [name, "integer" as const]));
  if (engine.sendKeys) {
    const among = sql`x.tweet_key IN (SELECT k FROM ${await engine.sendKeys(keys)})`;
    const query = sql`SELECT ${columns} FROM ${named(table)} x WHERE ${among} AND ${where} ORDER BY ${columns}`;
    return (await engine.columns(query, types)) as Record<N | "tweet_key", Int32Array>;
  }
  const wanted = new Uint8Array(engine.facts.tweets);
  const lists = names.map(() => integers());
  for (let at = 0; at < keys.length; at++) wanted[keys[at]!] = 1;
  for (let start = wanted.indexOf(1), done = 0; start >= 0; start = wanted.indexOf(1, start + PAGE)) {
    const own = wanted.subarray(start, start + PAGE);
    const range = sql`x.tweet_key >= ${start} AND x.tweet_key <= ${start + own.lastIndexOf(1)}`;
    const page = await engine.columns(sql`SELECT ${columns} FROM ${named(table)} x WHERE ${range} AND ${where}`, types);
    const found = names.map((name) => page[name]!);
    done += own.reduce((sum, one) => sum + one, 0);
    // Reserve space for the remaining rows, estimated from the rate so far. Unused pages cost no memory.
    (own.includes(0) ? keepWanted(found, wanted) : found).forEach((column, at) =>
      lists[at]!.append(column, (1.5 * keys.length) / done),
    );
  }
  return Object.fromEntries(names.map((name, at) => [name, lists[at]!.view()])) as Record<N | "tweet_key", Int32Array>;
}
