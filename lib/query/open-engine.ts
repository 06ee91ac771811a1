// Makes an engine of a database and a dataset's files. It is here, above `lib/engine`, because the field of the saved
// searches needs the filter compiler.
import { type Catalog, type Part, duckdbCatalog, duckdbParts } from "../dataset/catalog";
import type { Reader } from "../dataset/database";
import { mountParts } from "../dataset/mount";
import { SAVED_SEARCH, SEARCH_MATCHES } from "../dataset/saved-searches";
import { type Sql, joined, named, sql } from "../dataset/sql";
import { type DatasetFacts, type Engine, createMaterializer, duckdbMatches, readFacts } from "../engine/engine";
import { requireUsableQuery } from "./filter/check-query";
import { compile } from "./filter/compile";
import { parseQuery } from "./filter/query";

export interface EngineOptions {
  matches: Engine["matches"];
  categoryFrom?: string;
  /** A dataset of up to this many tweets gets `cachesColumns`. */
  maxCachedTweets?: number;
  /** Reads the facts of the mounted dataset, in place of `readFacts`. */
  factsOf?: typeof readFacts;
}

/** A query for the rows of `SEARCH_MATCHES`. */
async function matchesOfSavedSearches(engine: Engine): Promise<Sql> {
  const parts: Sql[] = [];
  for (const [key, { name, query, zone }] of engine.facts.savedSearches.entries()) {
    requireUsableQuery(engine.facts, query, `The saved search “${name}”`);
    const condition = await compile(engine, parseQuery(query), zone, 0);
    parts.push(sql`SELECT t.tweet_key, ${key} AS search_key FROM tweets t WHERE ${await condition()}`);
  }
  return joined(parts, " UNION ALL ");
}

/** A catalog that calls `fill` before the first query that names a table, and again if that call failed. */
function withLazyTable(catalog: Catalog, table: string, fill: () => Promise<unknown>): Catalog {
  let filled: Promise<unknown> | undefined;
  const prepare = async ({ text, values }: Sql): Promise<void> => {
    // A user's own SQL is a bound value.
    if (![text, ...values].some((one) => one.includes(table))) return;
    filled ??= fill();
    await filled.catch((error: unknown) => {
      filled = undefined;
      throw error;
    });
  };
  return {
    query: (query) => prepare(query).then(() => catalog.query(query)),
    columns: (query, wanted) => prepare(query).then(() => catalog.columns(query, wanted)),
    keep: (name, query) => prepare(query).then(() => catalog.keep(name, query)),
    view: catalog.view,
    drop: catalog.drop,
    alongside: catalog.alongside,
    explode: catalog.explode,
  };
}

export async function openEngine(base: Catalog, parts: readonly Part[], options: EngineOptions): Promise<Engine> {
  const { matches, categoryFrom, maxCachedTweets = -1, factsOf = readFacts } = options;
  const mountWith = async (catalog: Catalog, source?: string): Promise<DatasetFacts> =>
    factsOf(catalog, await mountParts(catalog, parts, source));
  // The saved searches run on a mounted dataset, so as categories they take a second mounting.
  const fromSearches = categoryFrom === SAVED_SEARCH;
  const facts = await mountWith(base, fromSearches ? undefined : categoryFrom);
  const engineOn = (catalog: Catalog, known: DatasetFacts): Engine => ({
    facts: known,
    query: catalog.query,
    columns: catalog.columns,
    materialize: createMaterializer(catalog),
    matches,
    explode: catalog.explode,
    cachesColumns: known.tweets <= maxCachedTweets,
  });
  if (facts.savedSearches.length === 0) return engineOn(base, facts);
  const catalog = withLazyTable(base, SEARCH_MATCHES, async () =>
    base.keep(named(SEARCH_MATCHES), await matchesOfSavedSearches(engineOn(base, facts))),
  );
  return engineOn(catalog, fromSearches ? await mountWith(catalog, categoryFrom) : facts);
}

/** An engine over a DuckDB, native or WebAssembly, to which a dataset's files are attached as `aliases`. */
export async function duckdbEngine(
  reader: Reader,
  aliases: readonly string[],
  categoryFrom?: string,
  maxCachedTweets?: number,
): Promise<Engine> {
  const options = { matches: duckdbMatches, categoryFrom, maxCachedTweets };
  return openEngine(duckdbCatalog(reader), await duckdbParts(reader, aliases), options);
}
