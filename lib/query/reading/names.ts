import { joined, named, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";

/** The names of some words, hashtags or authors, by key. */
export async function namesOf(
  engine: Engine,
  kind: "word" | "hashtag" | "author",
  keys: readonly number[],
): Promise<Map<number, string>> {
  const key = named(`${kind}_key`);
  const distinct = [...new Set(keys)].filter((one) => one >= 0);
  if (distinct.length === 0) return new Map();
  const rows = await engine.query<{ k: number; name: string }>(
    sql`SELECT ${key} AS k, ${named(kind)} AS name FROM ${named(`${kind}s`)} q WHERE ${distinct.length > 2000 ? sql`TRUE` : sql`${key} IN (${joined(distinct)})`}`,
  );
  return new Map(rows.map(({ k, name }) => [k, name]));
}
