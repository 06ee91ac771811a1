import { BUILT_IN_ENTRIES, type BUILT_IN_FIELDS } from "../tweet/fields";
import type { ColumnType, ColumnTypes } from "./buffers/columns";
import { Sql } from "./sql";

type Fields = typeof BUILT_IN_FIELDS;
type FieldColumns<Table> = {
  [Name in keyof Fields as Fields[Name]["table"] extends Table ? Fields[Name]["column"] : never]: Fields[Name]["type"];
};

function fieldColumns<Table extends string>(table: Table): FieldColumns<Table> {
  const stored = BUILT_IN_ENTRIES.filter(([, field]) => field.table === table);
  return Object.fromEntries(stored.map(([, { column, type }]) => [column, type])) as FieldColumns<Table>;
}

/** The tables of a dataset. docs/datasets.md describes them for people who open the file themselves. */
export const TABLES = {
  tweets: { tweet_key: "integer", ...fieldColumns("tweets") },
  /** A row for each tweet that has any of these fields, in the order of the tweets. */
  tweet_details: { tweet_key: "integer", ...fieldColumns("tweet_details") },
  /** The files' own columns. Their names are data, so they never become part of a query's text. */
  file_fields: { field_key: "integer", name: "text", kind: "text" },
  /**
   * A row for each cell of those columns that has a value. `number` is a number, a time in milliseconds, or a flag as
   * 0 or 1. `text` is always set: it is the cell, or for a list its items joined by `LIST_SEPARATOR`.
   */
  tweet_fields: { tweet_key: "integer", field_key: "integer", text: "text", number: "real" },
  authors: {
    author_key: "integer",
    author: "text",
    folded: "text",
    id: "text",
    handle: "text",
    name: "text",
    verified: "flag",
    followers: "integer",
    first_followers: "integer",
    follower_swing: "integer",
    following: "integer",
    lifetime_tweets: "integer",
    created_ms: "time",
    bio_key: "integer",
    tweets: "integer",
  },
  bios: { bio_key: "integer", description: "text", location: "text" },
  tweet_words: { tweet_key: "integer", word_key: "integer", uses: "integer" },
  words: { word_key: "integer", word: "text", uses: "integer", tweets: "integer" },
  /** Totals that save a scan of `tweet_words`. It is empty where there are no categories, or too many. */
  category_words: { category_key: "integer", word_key: "integer", uses: "integer", tweets: "integer" },
  tweet_hashtags: {
    tweet_key: "integer",
    hashtag_key: "integer",
    spelling_key: "integer",
    ordinal: "integer",
    repeated: "flag",
  },
  hashtags: { hashtag_key: "integer", hashtag: "text", folded: "text", uses: "integer", tweets: "integer" },
  spellings: { spelling_key: "integer", spelling: "text" },
  tweet_mentions: { tweet_key: "integer", handle_key: "integer" },
  handles: { handle_key: "integer", handle: "text", folded: "text", name: "text", mentions: "integer" },
  tweet_links: { tweet_key: "integer", url: "text", domain_key: "integer", video_id: "text" },
  domains: { domain_key: "integer", domain: "text" },
  types: { type_key: "integer", type: "text" },
  categories: { category_key: "integer", category: "text" },
  languages: { language_key: "integer", language: "text" },
  sources: { source_key: "integer", source: "text" },
  countries: { country_key: "integer", country: "text" },
  places: { place_key: "integer", place: "text" },
  account_groups: { folded: "text", account_group: "text" },
  video_statuses: { video_id: "text", status: "text", checked_ms: "time" },
  /** In the order in which they are listed. `zone` is the time zone of the dates in `query`. */
  saved_searches: { search_key: "integer", name: "text", query: "text", zone: "text" },
  rejected_rows: { file: "text", line: "integer", reason: "text", record: "prose" },
  meta: { name: "text", value: "text" },
  /** Only once a report has been written: one row, with the report as JSON. */
  report: { content: "prose" },
  /** Only in attachments: a row for each tweet, in order, which takes the place of `tweets.category_key`. */
  tweet_categories: { category_key: "integer" },
  /** Only in files that hold a model's labels. A task's key is its index in the `labellings` of `meta`. */
  labels: { task_key: "integer", label_key: "integer", task: "text", label: "text" },
  tweet_labels: {
    task_key: "integer",
    tweet_key: "integer",
    label_key: "integer",
    ordinal: "integer",
    score: "integer",
  },
  /**
   * Only beside detected languages: the words to leave out of the tweets of each language, with the totals that this
   * takes from `words`. A NULL `label_key` stands for the tweets whose language is in doubt.
   */
  stop_words: { label_key: "integer", word_key: "integer", uses: "integer", tweets: "integer" },
} as const satisfies Record<string, Record<string, ColumnType>>;

export type TableName = keyof typeof TABLES;
export type Batch<T extends TableName> = {
  -readonly [C in keyof (typeof TABLES)[T]]: ColumnTypes[(typeof TABLES)[T][C] & ColumnType];
};

export const isTable = (name: string): name is TableName => Object.hasOwn(TABLES, name);

const ADDED_LATER: TableName[] = ["report", "tweet_categories", "labels", "tweet_labels", "stop_words"];
export const DATASET_TABLES = (Object.keys(TABLES) as TableName[]).filter((name) => !ADDED_LATER.includes(name));

/** Columns of `tweets` that point into a small table of names, and that table. */
export const DIMENSIONS = {
  type: "types",
  category: "categories",
  language: "languages",
  source: "sources",
  country: "countries",
  place: "places",
} as const;
export type Dimension = keyof typeof DIMENSIONS;

const SQL_TYPES: Record<ColumnType, string> = {
  integer: "INTEGER",
  real: "DOUBLE",
  flag: "BOOLEAN",
  time: "BIGINT",
  text: "VARCHAR",
  prose: "VARCHAR",
};

export function columnsOf(table: TableName): [string, ColumnType][] {
  return Object.entries(TABLES[table]);
}

/** A relation with the columns of a table and no rows, in SQL that every engine reads. */
export function emptyRelation(table: TableName): Sql {
  const typeOf = (type: ColumnType): string => SQL_TYPES[type].replace("VARCHAR", "STRING");
  const columns = columnsOf(table).map(([name, type]) => `CAST(NULL AS ${typeOf(type)}) AS ${name}`);
  return new Sql(`(SELECT ${columns.join(", ")} WHERE FALSE)`);
}

export function createTable(table: TableName): Sql {
  const columns = columnsOf(table).map(([name, type]) => `${name} ${SQL_TYPES[type]}`);
  return new Sql(`CREATE TABLE ${table} (${columns.join(", ")})`);
}
