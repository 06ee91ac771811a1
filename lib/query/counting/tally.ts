import { textAt } from "../../dataset/columns";
import { type Sql, joined, named, sql } from "../../dataset/sql";
import { stepSql } from "../clock";
import type { Selection } from "../selection";
import { countInMemory } from "./count-in-memory";
import { relationOf } from "./relation";
import { residentOf } from "./column-cache";
import { type Counts, NO_KEY, TERM_TABLES, type Tally } from "./tally-spec";

/** Beyond this many rows, or texts, it is quicker for the engine to count again than to read the result. */
export const MAX_ROWS = 50_000;
const MAX_TEXTS = 500;

function isAmong(value: Sql, keys: readonly (number | null)[]): Sql {
  const numbers = keys.filter((key) => key !== null);
  const listed = numbers.length > 0 ? sql`${value} IN (${joined(numbers)})` : sql`FALSE`;
  return keys.includes(null) ? sql`(${listed} OR ${value} IS NULL)` : listed;
}

async function countInSql(selection: Selection, spec: Tally): Promise<Sql> {
  const { by = [], term, only = {}, without = [] } = spec;
  const valueOf = (key: string): Sql => {
    if (key === "step") return stepSql(selection, spec.step!);
    return key === "has_media" ? sql`CAST(t.has_media AS INTEGER)` : named(`${key === term ? "x" : "t"}.${key}`);
  };
  const keys = term ? [...by, term] : by;
  const conditions = [
    ...Object.entries(only).map(([key, values]) => isAmong(valueOf(key), values)),
    ...(without.length > 0 ? [sql`NOT ${isAmong(valueOf(term!), without)}`] : []),
    ...(spec.top === undefined ? [] : by.map((key) => sql`${valueOf(key)} IS NOT NULL`)),
  ];
  let from = sql`${selection.tweets} t`;
  if (term && [...by, ...Object.keys(only)].some((key) => key !== term))
    from = sql`${named(TERM_TABLES[term])} x JOIN ${from} ON t.tweet_key = x.tweet_key`;
  else if (term) from = sql`${await selection.rowsOf(TERM_TABLES[term])} x`;

  const tweets =
    term === "hashtag_key"
      ? sql`count(CASE WHEN NOT x.repeated THEN 1 END)`
      : term === "spelling_key" || term === "domain_key"
        ? sql`count(DISTINCT x.tweet_key)`
        : sql`count(*)`;
  const columns = [
    ...keys.map((key) => sql`${valueOf(key)} AS ${named(key)}`),
    term === "word_key" ? sql`CAST(sum(x.uses) AS BIGINT) AS n` : sql`count(*) AS n`,
    ...(spec.withTweets ? [sql`${tweets} AS tweets`] : []),
  ];
  return sql`(
      SELECT ${joined(columns)}
      FROM ${from}
      ${conditions.length > 0 ? sql`WHERE ${joined(conditions, " AND ")}` : sql``}
      GROUP BY ${joined(keys.map((_, index) => index + 1))}
    )`;
}

/** A relation to select from. Where the engine keeps columns in memory it is the result itself, and otherwise a query. */
export async function tally(selection: Selection, spec: Tally): Promise<Sql> {
  const counts = await countInMemory(selection, spec);
  const rows = counts?.n!.length ?? Infinity;
  if (spec.term !== "url") return rows <= MAX_ROWS ? relationOf(counts!) : countInSql(selection, spec);
  if (rows === 0 || rows > MAX_TEXTS) return countInSql(selection, spec);
  const { texts } = await residentOf(selection.engine).uses("url");
  const values = Array.from(counts!.url!, (key, row) => sql`(${textAt(texts!, key)}, ${counts!.n![row]!})`);
  return sql`(SELECT * FROM (VALUES ${joined(values)}) v (url, n))`;
}

/** The same as columns, for a result that is worked on outside SQL. */
export async function tallyColumns(selection: Selection, spec: Tally): Promise<Counts> {
  const names = [...(spec.by ?? []), ...(spec.term ? [spec.term] : []), "n"];
  const columns = joined(names.map((name) => sql`CAST(coalesce(${named(name)}, ${NO_KEY}) AS INTEGER)`));
  return (
    (await countInMemory(selection, spec)) ??
    selection.engine.columns(
      sql`SELECT ${columns} FROM ${await countInSql(selection, spec)} c`,
      Object.fromEntries(names.map((name) => [name, "integer" as const])),
    )
  );
}
