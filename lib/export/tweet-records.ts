import type { Selection } from "../query/selection";
import { keysOf } from "../query/reading/columns";
import { requireFetchable, sampleOf } from "../query/reading/sample";
import { type Inference, readInferred } from "../dataset/inferences";
import { type Labelling, labelsOf } from "../dataset/labellings";
import { type OwnValue, readOwnValues } from "../dataset/own-values";
import { type Row, type Sql, joined, named, sql } from "../dataset/sql";
import type { Engine } from "../engine/engine";
import { createRandom } from "../ml/random";
import { joinItems } from "../tweet/export-format";
import { LIST_SEPARATOR } from "../tweet/fields";
import { INFERRED_FIELDS } from "../tweet/inferred";
import { EXPORTED_FIELDS, type OwnExportColumn, TABLE_ALIASES } from "./export-columns";

export interface TweetRecord {
  /** By header. An instant is in milliseconds, and `account` identifies the author where there is no handle. */
  values: Row;
  /** In the order of the export's own columns. */
  ownValues: readonly (OwnValue | undefined)[];
}

/** These columns of `tweets` are read through `texts`, where a few tweets can be fetched by key. */
const IN_TEXTS = ["id", "text", "target_id"];

const STORED_COLUMNS = EXPORTED_FIELDS.map(({ name, header, table, column, dictionary }) => {
  const alias = IN_TEXTS.includes(name) ? "s" : TABLE_ALIASES.get(table)!;
  const value = dictionary ? `${name}_names.${dictionary.value}` : `${alias}.${column}`;
  return sql`${named(value)} AS ${named(header)}`;
});

const DICTIONARY_JOINS = EXPORTED_FIELDS.flatMap(({ name, table, column, dictionary }) => {
  if (!dictionary) return [];
  const alias = named(`${name}_names`);
  const key = named(`${TABLE_ALIASES.get(table)}.${column}`);
  return [sql`LEFT JOIN ${named(dictionary.table)} ${alias} ON ${alias}.${named(dictionary.key)} = ${key}`];
});

const STORED_LISTS = EXPORTED_FIELDS.filter(({ kind }) => kind === "list").map(({ header }) => header);

/** The keys of the selected tweets, or of a random `size` of them, in order. */
export async function chosenKeys(selection: Selection, sample?: { size: number; seed: number }): Promise<Int32Array> {
  const { maxFetchedTweets = Infinity } = selection.engine;
  // Where not all keys may be fetched, the engine first draws a larger sample for this one to be taken from.
  const thinned = sample && sample.size * 2 <= maxFetchedTweets && selection.count > maxFetchedTweets;
  if (!thinned) requireFetchable(selection, "An export");
  const keys = await keysOf(thinned ? await sampleOf(selection, sample.seed, maxFetchedTweets) : selection);
  if (!sample) return keys;
  const random = createRandom(sample.seed);
  let wanted = sample.size;
  return keys.filter((_, at) => random.next() * (keys.length - at) < wanted && wanted-- > 0);
}

const listed = (items: readonly string[] | undefined): string | null => (items ? joinItems(items) : null);

async function listsOf(engine: Engine, query: Sql): Promise<Map<number, string[]>> {
  const lists = new Map<number, string[]>();
  for (const { k, item } of await engine.query<{ k: number; item: string }>(query))
    (lists.get(k) ?? lists.set(k, []).get(k)!).push(item);
  return lists;
}

async function labelLists(engine: Engine, { task, labels }: Labelling, chosen: Sql): Promise<Map<number, string[]>> {
  const keys = await listsOf(
    engine,
    sql`SELECT tweet_key AS k, label_key AS item FROM ${labelsOf(task)} x WHERE ${chosen} ORDER BY k, ordinal`,
  );
  return new Map(Array.from(keys, ([k, own]) => [k, own.map((key) => (key === null ? "none" : labels[Number(key)]!))]));
}

/** The records of one page of tweets, whose keys are in ascending order. */
export async function readRecords(
  engine: Engine,
  keys: Int32Array,
  own: readonly OwnExportColumn[],
  inferences: readonly Inference[] = [],
): Promise<TweetRecord[]> {
  const first = keys[0]!;
  const last = keys.at(-1)!;
  const some = last - first + 1 === keys.length ? sql`TRUE` : sql`x.tweet_key IN (${joined([...keys])})`;
  const chosen = sql`x.tweet_key >= ${first} AND x.tweet_key <= ${last} AND ${some}`;
  const rows = await engine.query<Row & { k: number }>(sql`
    SELECT t.tweet_key AS k, a.handle AS screen_name, a.folded AS account, ${joined(STORED_COLUMNS)}
    FROM (SELECT * FROM tweets x WHERE ${chosen}) t
    JOIN (SELECT * FROM texts x WHERE ${chosen}) s ON s.tweet_key = t.tweet_key
    LEFT JOIN (SELECT * FROM tweet_details x WHERE ${chosen}) d ON d.tweet_key = t.tweet_key
    LEFT JOIN authors a ON a.author_key = t.author_key
    LEFT JOIN bios b ON b.bio_key = a.bio_key
    LEFT JOIN account_groups g ON g.folded = a.folded
    ${joined(DICTIONARY_JOINS, " ")}
    ORDER BY t.tweet_key`);
  const hashtags = await listsOf(
    engine,
    sql`
    SELECT x.tweet_key AS k, d.spelling AS item FROM tweet_hashtags x JOIN spellings d ON d.spelling_key = x.spelling_key
    WHERE ${chosen} ORDER BY k, x.ordinal`,
  );
  const mentions = await listsOf(
    engine,
    sql`
    SELECT x.tweet_key AS k, d.handle AS item FROM tweet_mentions x JOIN handles d ON d.handle_key = x.handle_key
    WHERE ${chosen} ORDER BY k, d.folded`,
  );
  const urls = await listsOf(
    engine,
    sql`SELECT x.tweet_key AS k, x.url AS item FROM tweet_links x WHERE ${chosen} ORDER BY k, item`,
  );
  const labels = new Map<string, Map<number, string[]>>();
  for (const labelling of engine.facts.labellings)
    labels.set(`label_${labelling.task}`, await labelLists(engine, labelling, chosen));
  const inferred = new Map<string, Map<number, string>>();
  for (const inference of inferences)
    inferred.set(INFERRED_FIELDS[inference.task].exportedAs, await readInferred(engine, inference, chosen));

  const ownValues = await readOwnValues(
    engine,
    own.map(({ field }) => field),
    chosen,
  );

  const { fields } = engine.facts;
  return rows.map((row) => {
    const type = row.tweet_type;
    for (const header of STORED_LISTS) row[header] = listed((row[header] as string | null)?.split(LIST_SEPARATOR));
    row.is_reply = fields.includes("reply") ? type === "reply" : null;
    row.is_quote = fields.includes("quote") ? type === "quote" : null;
    row.hashtags = listed(hashtags.get(row.k));
    row.mentions = listed(mentions.get(row.k));
    row.urls = listed(urls.get(row.k));
    for (const [name, lists] of labels) row[name] = lists.get(row.k)?.join("; ") ?? null;
    for (const [name, values] of inferred) row[name] = values.get(row.k) ?? null;
    return { values: row, ownValues: ownValues.get(row.k) ?? [] };
  });
}
