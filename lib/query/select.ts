// Resolves a filter to a `Selection`, once for all the cards that share it.
import { type Sql, joined, named, sql } from "../dataset/sql";
import { columnsOf } from "../dataset/tables";
import type { Engine } from "../engine/engine";
import { columnCacheOf } from "./counting/column-cache";
import { requireUsableQuery } from "./filter/check-query";
import { type Condition, compile } from "./filter/compile";
import { REMAINING } from "./exclusions";
import { EXCLUSIONS, type Filter, requireOrderedDates, treeOf } from "./filter/filter";
import { type FilterTree, allOf, conditionsOf, selectsEveryTweet } from "./filter/tree";
import type { Selection } from "./selection";

/** A selection of up to this many tweets is copied out once, and every card of the page then reads only the copy. */
const COPIED_TWEETS = 100_000;
/** A page's filter, the two sides of a comparison, and one more. */
const CACHED_FILTERS = 4;
const NUMBER_COLUMNS = joined(
  columnsOf("tweets").flatMap(([name, type]) => (type === "text" || type === "prose" ? [] : [named(`t.${name}`)])),
);

/** How many tweets a query selects; and which, if the engine caches columns. */
interface Counted {
  count: number;
  keys?: Int32Array;
}

interface Resolved {
  condition: Condition;
  counted?: Counted;
}

/** The cards of a page share a filter, so the names in it are looked up, and its tweets counted, once for them all. */
const recentFilters = new WeakMap<Engine, Map<string, Resolved>>();

async function resolve(engine: Engine, tree: FilterTree, zone: string): Promise<Resolved> {
  const recent = recentFilters.get(engine) ?? new Map<string, Resolved>();
  recentFilters.set(engine, recent);
  const key = JSON.stringify([tree, zone]);
  const resolved = recent.get(key) ?? { condition: await compile(engine, tree, zone) };
  recent.delete(key);
  recent.set(key, resolved);
  for (const old of [...recent.keys()].slice(0, -CACHED_FILTERS)) recent.delete(old);
  return resolved;
}

async function countOf(engine: Engine, tweets: Sql): Promise<Counted> {
  if (!engine.cachesColumns)
    return (await engine.query<{ count: number }>(sql`SELECT count(*) AS count FROM ${tweets} t`))[0]!;
  const { keys } = await engine.columns(sql`SELECT t.tweet_key FROM ${tweets} t`, { keys: "integer" });
  return { count: keys.length, keys };
}

async function partOf(
  scope: Pick<Selection, "engine" | "filter" | "tree">,
  { count, keys }: Counted,
  selected: Sql,
  copy: Sql | null,
): Promise<Selection> {
  const relation = async (query: Sql): Promise<Sql> =>
    count <= COPIED_TWEETS ? scope.engine.materialize(query) : sql`(${query})`;
  // Cards that count in memory would never read a copy.
  const tweets = copy ?? (keys ? sql`(${selected})` : await relation(selected));
  const rowsOf = (table: Sql): Promise<Sql> =>
    relation(sql`SELECT * FROM ${table} x WHERE tweet_key IN (SELECT tweet_key FROM ${tweets} t)`);
  return { ...scope, count, tweets, rowsOf, cachedKeys: keys && (async () => keys) };
}

/** The tweets that a tree selects. `filter` gives the time zone, and is otherwise only passed on. */
export async function selectTree(engine: Engine, filter: Filter, tree: FilterTree): Promise<Selection> {
  if (selectsEveryTweet(tree)) {
    return {
      engine,
      filter,
      tree,
      count: engine.facts.tweets,
      tweets: named("tweets"),
      rowsOf: async (table) => table,
      cachedKeys: engine.cachesColumns ? () => columnCacheOf(engine).allKeys() : undefined,
    };
  }
  const resolved = await resolve(engine, tree, filter.tz);
  const selected = sql`SELECT ${NUMBER_COLUMNS} FROM tweets t WHERE ${await resolved.condition()}`;
  // An author's tweets are nearly always few, so they are copied first and counted there, which saves a scan.
  const byAuthor = conditionsOf(tree).some((one) => one.op === "=" && one.field === "author");
  const copy = byAuthor ? await engine.materialize(selected) : null;
  resolved.counted ??= await countOf(engine, copy ?? sql`(${selected})`);
  return partOf({ engine, filter, tree }, resolved.counted, selected, copy);
}

export async function select(engine: Engine, filter: Filter): Promise<Selection> {
  requireOrderedDates(filter);
  requireUsableQuery(engine.facts, filter.query ?? "");
  let selection = await selectTree(engine, filter, treeOf(filter));
  for (const exclusion of EXCLUSIONS)
    if (filter.without.includes(exclusion))
      selection = await narrowBySql(selection, await REMAINING[exclusion](selection));
  return selection;
}

/** The part of a selection for which a SQL condition on `t` holds. */
export async function narrowBySql({ engine, filter, tweets }: Selection, condition: Sql): Promise<Selection> {
  const selected = sql`SELECT ${NUMBER_COLUMNS} FROM ${tweets} t WHERE ${condition}`;
  return partOf({ engine, filter, tree: null }, await countOf(engine, sql`(${selected})`), selected, null);
}

/** The part of a selection that a tree selects too. */
export async function narrow(selection: Selection, tree: FilterTree): Promise<Selection> {
  const { engine, filter } = selection;
  if (selection.tree) return selectTree(engine, filter, allOf(selection.tree, tree));
  return narrowBySql(selection, await (await compile(engine, tree, filter.tz))());
}

/** Every tweet is selected, so the totals that were kept at import apply. */
export function isWholeDataset({ tree }: Selection): boolean {
  return tree !== null && selectsEveryTweet(tree);
}
