import type { Catalog, Explode } from "../dataset/catalog";
import type { Reader } from "../dataset/database";
import { hasInferred, isCrowdedByStopWords } from "../dataset/inferences";
import type { Mounted } from "../dataset/mount";
import { type Sql, joined, named, sql } from "../dataset/sql";
import { isShortener } from "../tweet/links";
import { DAY } from "../tweet/zone";

/** What is known of a dataset before any analysis runs. */
export interface DatasetFacts extends Mounted {
  tweets: number;
  first: number | null;
  last: number | null;
  /** The number of tweets whose files state a language, and the number that are tagged with a country. */
  withLanguage: number;
  withCountry: number;
  /** Counts of words are full of other languages' stop words, until `detected_language` is inferred. */
  needsLanguages: boolean;
  /** Largest first. A category's or group's place here gives it its colour on every page. */
  categories: string[];
  groups: string[];
  /** The `category_words` table is filled. */
  hasCategoryWords: boolean;
  /** Some authors have no handle, and go by a name or an id that could be taken for one. */
  hasAuthorsWithoutHandles: boolean;
  /** There are links, and shorteners such as t.co hide where all of them lead. */
  hasOnlyShortLinks: boolean;
  /** The keys of the own columns that hold dates with no time of day. */
  dateColumns: number[];
}

/** An open dataset. All differences between back ends are behind this interface. */
export interface Engine extends Reader {
  facts: DatasetFacts;
  /** Aggregates may cache columns as typed arrays and count in those. This pays off when the filter changes often. */
  cachesColumns?: boolean;
  /** Runs a costly query once, and gives the name of a table that holds its rows. */
  materialize(query: Sql): Promise<Sql>;
  /** The condition that a text matches a regular expression, ignoring case in every script. */
  matches(text: Sql, pattern: string): Sql;
  explode: Explode;
  /**
   * Sends keys to the engine, as a relation with the column `k`. A remote engine has this, because it is faster to
   * select rows there in one query than to fetch them page by page.
   */
  sendKeys?(keys: Int32Array): Promise<Sql>;
  /** On a shared engine, the maximum number of tweets that one request may fetch. */
  maxFetchedTweets?: number;
}

/** An engine that holds a connection. */
export interface OpenEngine extends Engine {
  close(): void | Promise<void>;
}

/** More than any one analysis uses, so that no table is dropped while it is in use. */
const MAX_MATERIALIZED = 32;

/** Each probe stops at the first time that is not midnight, so a column of real times costs next to nothing. */
async function findDateColumns(reader: Reader, { fileFields }: Mounted): Promise<number[]> {
  const keys = fileFields.filter(({ kind }) => kind === "time").map(({ key }) => key);
  if (keys.length === 0) return [];
  const probes = keys.map(
    (key) => sql`(SELECT field_key FROM tweet_fields WHERE field_key = ${key} AND number % ${DAY} <> 0 LIMIT 1)`,
  );
  const timed = await reader.query<{ field_key: number }>(joined(probes, " UNION ALL "));
  return keys.filter((key) => !timed.some(({ field_key }) => field_key === key));
}

/** More domains than this cannot all be shorteners. */
const MAX_SHORT_DOMAINS = 200;

async function hasOnlyShortLinks(reader: Reader, { fields }: Mounted): Promise<boolean> {
  if (!fields.includes("domain")) return false;
  const rows = await reader.query<{ domain: string }>(sql`SELECT domain FROM domains LIMIT ${MAX_SHORT_DOMAINS}`);
  return rows.length < MAX_SHORT_DOMAINS && rows.every(({ domain }) => isShortener(domain));
}

export async function readFacts(reader: Reader, meta: Mounted): Promise<DatasetFacts> {
  const [counted] = await reader.query<
    Pick<DatasetFacts, "tweets" | "first" | "last"> & { languages: number; countries: number }
  >(sql`
    SELECT count(*) AS tweets, min(time_ms) AS first, max(time_ms) AS last,
      count(language_key) AS languages, count(country_key) AS countries
    FROM tweets`);
  const { languages, countries, ...span } = counted!;
  const mayNeedLanguages = languages < span.tweets && !hasInferred(meta, "detected_language");
  const categories = await reader.query<{ category: string }>(sql`
    SELECT c.category
    FROM (SELECT category_key, count(*) AS tweets FROM tweets GROUP BY category_key) t
    JOIN categories c ON c.category_key = t.category_key
    ORDER BY t.tweets DESC, c.category`);
  const groups = await reader.query<{ account_group: string }>(
    sql`SELECT account_group FROM account_groups GROUP BY account_group ORDER BY count(*) DESC, account_group`,
  );
  const unhandled = await reader.query(sql`
    SELECT author_key FROM authors
    WHERE handle IS NULL AND lower(author) <> upper(author) AND author NOT LIKE '% %' AND author NOT LIKE '%:%' LIMIT 1`);
  const totals = await reader.query(sql`SELECT word_key FROM category_words LIMIT 1`);
  return {
    ...meta,
    hasCategoryWords: totals.length > 0,
    hasAuthorsWithoutHandles: unhandled.length > 0,
    hasOnlyShortLinks: await hasOnlyShortLinks(reader, meta),
    dateColumns: await findDateColumns(reader, meta),
    ...span,
    withLanguage: languages,
    withCountry: countries,
    needsLanguages: mayNeedLanguages && (await isCrowdedByStopWords(reader)),
    categories: categories.map((row) => row.category),
    groups: groups.map((row) => row.account_group),
  };
}

export function createMaterializer({ keep, drop }: Catalog): Engine["materialize"] {
  const tables = new Map<string, Sql>();
  let made = 0;
  return async (query) => {
    const key = JSON.stringify(query);
    let table = tables.get(key);
    if (!table) await keep((table = named(`materialized_${made++}`)), query);
    tables.delete(key);
    tables.set(key, table);
    for (const [oldKey, oldTable] of [...tables].slice(0, -MAX_MATERIALIZED)) {
      tables.delete(oldKey);
      await drop(oldTable);
    }
    return table;
  };
}

export const duckdbMatches: Engine["matches"] = (text, pattern) => sql`regexp_matches(${text}, ${`(?i)${pattern}`})`;
