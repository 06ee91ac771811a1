// Resolves a filter to a `Selection`, once for all the cards that share it.
import { type Sql, joined, named, sql } from "../dataset/sql";
import { columnsOf } from "../dataset/tables";
import type { Engine } from "../engine/engine";
import { columnConditions, tweetSets } from "./filter/compile";
import type { Filter } from "./filter/filter";
import type { LongTable, Selection } from "./selection";
import { residentOf } from "./counting/column-cache";

/** A selection of up to this many tweets is copied out once, and every card of the page then reads only the copy. */
const COPIED_TWEETS = 100_000;
const NUMBER_COLUMNS = joined(
  columnsOf("tweets").flatMap(([name, type]) => (type === "text" || type === "prose" ? [] : [named(`t.${name}`)])),
);

/** The condition on `tweets t`. */
async function conditionOf(engine: Engine, { conditions, sets }: Resolved): Promise<Sql> {
  const all = [...conditions];
  for (const set of sets) all.push(sql`t.tweet_key IN (SELECT tweet_key FROM ${await engine.materialize(set)})`);
  return joined(all, " AND ");
}

interface Resolved {
  key: string;
  conditions: Sql[];
  sets: Sql[];
  counted?: Counted;
}

/** The cards of a page share a filter, so the names in it are looked up, and its tweets counted, once for them all. */
const lastResolved = new WeakMap<Engine, Resolved>();

/** How many tweets a query selects; and which, if the engine keeps columns in memory. */
interface Counted {
  count: number;
  keys?: Int32Array;
}

async function countOf(engine: Engine, tweets: Sql): Promise<Counted> {
  if (!engine.resident)
    return (await engine.query<{ count: number }>(sql`SELECT count(*) AS count FROM ${tweets} t`))[0]!;
  const { keys } = await engine.columns(sql`SELECT t.tweet_key FROM ${tweets} t`, { keys: "integer" });
  return { count: keys.length, keys };
}

async function partOf(
  engine: Engine,
  filter: Filter,
  { count, keys }: Counted,
  selected: Sql,
  copy: Sql | null,
): Promise<Selection> {
  const relation = async (query: Sql): Promise<Sql> =>
    count <= COPIED_TWEETS ? engine.materialize(query) : sql`(${query})`;
  // Cards that count in memory would never read a copy.
  const tweets = copy ?? (keys ? sql`(${selected})` : await relation(selected));
  const rowsOf = (table: LongTable): Promise<Sql> =>
    relation(sql`SELECT * FROM ${named(table)} WHERE tweet_key IN (SELECT tweet_key FROM ${tweets} t)`);
  return { engine, filter, whole: false, count, tweets, rowsOf, keys: keys && (async () => keys) };
}

/** The part of a selection for which a condition on `t` holds. Its `filter` is still the whole's, and says less. */
export async function selectionOf({ engine, filter, tweets }: Selection, condition: Sql): Promise<Selection> {
  const selected = sql`SELECT ${NUMBER_COLUMNS} FROM ${tweets} t WHERE ${condition}`;
  return partOf(engine, filter, await countOf(engine, sql`(${selected})`), selected, null);
}

export async function select(engine: Engine, filter: Filter): Promise<Selection> {
  const key = JSON.stringify(filter);
  const last = lastResolved.get(engine);
  const resolved: Resolved =
    last?.key === key
      ? last
      : { key, conditions: await columnConditions(engine, filter), sets: await tweetSets(engine, filter) };
  if (resolved.conditions.length + resolved.sets.length === 0) {
    return {
      engine,
      filter,
      whole: true,
      count: engine.facts.tweets,
      tweets: named("tweets"),
      rowsOf: async (table) => named(table),
      keys: engine.resident ? () => residentOf(engine).all() : undefined,
    };
  }
  lastResolved.set(engine, resolved);

  const where = await conditionOf(engine, resolved);
  const selected = sql`SELECT ${NUMBER_COLUMNS} FROM tweets t WHERE ${where}`;
  // An author's tweets are nearly always few, so they are copied first and counted there, which saves a scan.
  const copy = filter.author.length > 0 && !filter.author.includes("") ? await engine.materialize(selected) : null;
  resolved.counted ??= await countOf(engine, copy ?? sql`(${selected})`);
  return partOf(engine, filter, resolved.counted, selected, copy);
}
