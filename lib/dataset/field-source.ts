// How each field is read in SQL. Filters, aggregates and the choice of categories all start from this.
import type { BuiltInField } from "../tweet/fields";
import type { Explode } from "./catalog";
import type { Field } from "./fields";
import { inferredValuesOf } from "./inferences";
import { type Labelling, labelsOf } from "./labellings";
import { SEARCH_MATCHES } from "./saved-searches";
import { type Sql, joined, named, sql } from "./sql";

/** A relation that gives the value of each key. */
export interface DictionarySource {
  table: Sql;
  key: string;
  value: string;
  /** It has a `folded` column, by which its values match and sort. */
  folded?: boolean;
}

/** Reads as a key if there is a dictionary, as 0 or 1 for a flag, as milliseconds for a time, and else as the value. */
export interface FieldSource {
  /** The relation that holds the field, and the column of `tweets` that it joins on. Null for a column of `tweets`. */
  side: { table: Sql; on: "tweet_key" | "author_key" } | null;
  column: string;
  flag?: boolean;
  dictionary?: DictionarySource;
  /** A tweet may have several rows. Their `column` is never NULL. */
  multiple?: boolean;
  /** A tweet may have several rows with the same value. */
  repeats?: boolean;
}

export const valueOf = ({ column, flag }: FieldSource, alias: string): Sql =>
  flag ? sql`CAST(${named(`${alias}.${column}`)} AS INTEGER)` : named(`${alias}.${column}`);

/** Tables that hold fields of authors, as relations that have `author_key`. */
const AUTHOR_TABLES: Record<string, Sql> = {
  authors: sql`authors`,
  bios: sql`(SELECT a.author_key, b.* FROM authors a JOIN bios b ON b.bio_key = a.bio_key)`,
  account_groups: sql`(SELECT a.author_key, g.account_group FROM authors a JOIN account_groups g ON g.folded = a.folded)`,
};

/** Fields of long tables that have at most one row for a tweet and value. */
const UNIQUE_COLUMNS = ["word_key", "handle_key", "url"];

function listSource(rows: Sql, column: string, explode: Explode): FieldSource {
  const items = sql`SELECT tweet_key, ${explode(named(column))} AS item FROM ${rows} q`;
  const table = sql`(SELECT tweet_key, item FROM (${items}) q WHERE item <> '')`;
  return { side: { table, on: "tweet_key" }, column: "item", multiple: true, repeats: true };
}

function builtInSource({ table, column, kind, type, dictionary }: BuiltInField, explode: Explode): FieldSource {
  const stored = {
    column,
    flag: type === "flag",
    dictionary: dictionary && { ...dictionary, table: named(dictionary.table) },
  };
  // A selection's rows leave out the text columns of `tweets`, which the view `texts` has.
  if (table === "tweets") return { ...stored, side: kind === "text" ? { table: sql`texts`, on: "tweet_key" } : null };
  if (Object.hasOwn(AUTHOR_TABLES, table))
    return { ...stored, side: { table: AUTHOR_TABLES[table]!, on: "author_key" } };
  if (kind !== "list") return { ...stored, side: { table: named(table), on: "tweet_key" } };
  if (table === "tweet_details") return listSource(named(table), column, explode);
  const repeats = !UNIQUE_COLUMNS.includes(column);
  const rows =
    repeats && !dictionary ? sql`(SELECT * FROM ${named(table)} WHERE ${named(column)} IS NOT NULL)` : named(table);
  return { ...stored, side: { table: rows, on: "tweet_key" }, multiple: true, repeats };
}

export function labelSource({ task, labels, multiple }: Labelling, rows = labelsOf(task)): FieldSource {
  const given = multiple ? sql`label_key IS NOT NULL` : sql`label_key IS NOT NULL AND ordinal = 0`;
  const names = joined(labels.map((label, key) => sql`(${key}, ${label})`));
  return {
    side: { table: sql`(SELECT tweet_key, label_key FROM ${rows} WHERE ${given})`, on: "tweet_key" },
    column: "label_key",
    dictionary: {
      table: sql`(SELECT * FROM (VALUES ${names}) v (label_key, label))`,
      key: "label_key",
      value: "label",
    },
    multiple,
  };
}

const OWN_VALUES = {
  category: sql`text`,
  text: sql`text`,
  list: sql`text`,
  number: sql`number`,
  time: sql`CAST(number AS BIGINT)`,
  flag: sql`CAST(number AS INTEGER)`,
};

const SEARCH_SOURCE: FieldSource = {
  side: { table: named(SEARCH_MATCHES), on: "tweet_key" },
  column: "search_key",
  dictionary: { table: sql`saved_searches`, key: "search_key", value: "name" },
  multiple: true,
};

export function sourceOf(field: Field, explode: Explode): FieldSource {
  if (field.origin === "built-in") return builtInSource(field.declaration, explode);
  if (field.origin === "model") return labelSource(field.labelling);
  if (field.origin === "inferred") return labelSource(field.inference, inferredValuesOf(field.inference.task));
  if (field.origin === "search") return SEARCH_SOURCE;
  const table = sql`(SELECT tweet_key, ${OWN_VALUES[field.kind]} AS cell FROM tweet_fields WHERE field_key = ${field.key})`;
  return field.kind === "list"
    ? listSource(table, "cell", explode)
    : { side: { table, on: "tweet_key" }, column: "cell" };
}

/** A query for `tweet_key` and `value` of those of `tweets` that have the field, with names in place of keys. */
export function namedValues(source: FieldSource, tweets: Sql): Sql {
  const { side, dictionary } = source;
  const stored = valueOf(source, side ? "x" : "t");
  const from = side
    ? sql`${tweets} t JOIN ${side.table} x ON ${named(`x.${side.on}`)} = ${named(`t.${side.on}`)}`
    : sql`${tweets} t`;
  if (!dictionary) return sql`SELECT t.tweet_key, ${stored} AS value FROM ${from} WHERE ${stored} IS NOT NULL`;
  return sql`
    SELECT t.tweet_key, ${named(`d.${dictionary.value}`)} AS value
    FROM ${from} JOIN ${dictionary.table} d ON ${named(`d.${dictionary.key}`)} = ${stored}`;
}
