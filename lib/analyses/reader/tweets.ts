import { z } from "zod";
import { sourceOf, valueOf } from "../../dataset/field-source";
import { type Field, isOfOriginal, requireField, requireKind } from "../../dataset/fields";
import { type Sql, named, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { groupByText } from "../../query/distinct-texts";
import { listParam } from "../../query/list-param";
import { randomRank } from "../../query/reading/sample";
import type { FieldKind } from "../../tweet/fields";
import { TWEET_TYPES } from "../../tweet/tweet";
import { defineAnalysis, flagParam, seedParam, topParam } from "../analysis";
import { requirementsOf, tasksAmong } from "../field-params";
import { FIXED_COLUMNS, readRows } from "./row-columns";
import type { TweetRow } from "./tweets-at";

export type ListedTweet = TweetRow & {
  /** With `distinct`: the number of selected tweets that have its text. */
  same_text?: number;
};

export const SORTABLE_KINDS: FieldKind[] = ["number", "time", "flag", "category", "text"];

const IS_RETWEET = sql`t.type_key = ${TWEET_TYPES.indexOf("retweet")}`;

const params = z.object({
  sort: z
    .enum(["time", "oldest", "likes", "retweets", "random", "repeats"])
    .default("time")
    .describe("Newest first, oldest first, by a count, at random, or distinct texts by how many tweets have them"),
  sortBy: z.string().optional().describe("In place of --sort, any field that is not a list, largest first"),
  ascending: flagParam("With --sort-by, smallest first"),
  seed: seedParam,
  distinct: flagParam("One row for each distinct text"),
  with: listParam("Add a column for this field, such as followers or hashtag").meta({ repeatable: true }),
  top: topParam(),
  offset: z.number().int().min(0).default(0).describe("How many to skip"),
});
export type TweetsParams = z.output<typeof params>;

/** The field that the tweets are sorted by, if the order is that of a field. */
export function fieldOrderOf({ sort, sortBy, ascending }: TweetsParams): { name: string; ascending: boolean } | null {
  if (sortBy !== undefined) return { name: sortBy, ascending };
  if (sort === "random" || sort === "repeats") return null;
  return sort === "oldest" ? { name: "time", ascending: true } : { name: sort, ascending: false };
}

export function isDistinct({ distinct, sort, sortBy }: TweetsParams): boolean {
  return distinct || (sort === "repeats" && sortBy === undefined);
}

interface Order {
  joins: Sql;
  by: Sql;
}

function orderByField(engine: Engine, field: Field, ascending: boolean): Order {
  const source = sourceOf(field, engine.explode);
  const { side, dictionary } = source;
  let value = valueOf(source, side ? "x" : "t");
  let joins = side ? sql`LEFT JOIN ${side.table} x ON ${named(`x.${side.on}`)} = ${named(`t.${side.on}`)}` : sql``;
  if (dictionary) {
    joins = sql`${joins} LEFT JOIN ${dictionary.table} d ON ${named(`d.${dictionary.key}`)} = ${value}`;
    value = named(`d.${dictionary.value}`);
  }
  // DuckDB and Spark give these two letters different lower cases.
  if (field.kind === "text" || field.kind === "category")
    value = sql`lower(replace(replace(${value}, 'İ', 'i'), 'Σ', 'σ'))`;
  // A retweet carries its original's counts, and one viral tweet would fill the list with its copies.
  if (isOfOriginal(field)) value = sql`CASE WHEN NOT ${IS_RETWEET} THEN ${value} END`;
  return { joins, by: sql`${value} ${ascending ? sql`ASC` : sql`DESC`} NULLS LAST` };
}

function orderOf(engine: Engine, given: TweetsParams): Order {
  const order = fieldOrderOf(given);
  if (order)
    return orderByField(engine, requireKind(engine.facts, order.name, SORTABLE_KINDS, "Sorting"), order.ascending);
  return {
    joins: sql``,
    by: given.sort === "random" ? randomRank(sql`t.tweet_key`, given.seed) : sql`g.same_text DESC`,
  };
}

export const tweets = defineAnalysis({
  name: "tweets",
  title: "Tweets",
  method:
    "The selected tweets, with the fullest text that the files hold; a retweet has its original's. By a count such " +
    "as likes, retweets come last, because the counts that they carry are their original's. Tweets that lack the " +
    "field come last too. A seed gives the same random order on every engine. A distinct text is shown by its " +
    "earliest selected tweet that is not a retweet, if it has one, and same_text counts the selected tweets with " +
    "exactly that text. Each task that has run adds a column of labels, such as label_sentiment. The files' own " +
    "columns follow, then the details that the dataset has, such as views, and the fields that have been inferred. " +
    "Last come target_id, expanded_text (with the t.co link expanded, where that is certain), post_url and tweet_key.",
  params,
  needs: ({ sort, sortBy }) =>
    sortBy === undefined && (sort === "likes" || sort === "retweets") ? [sort] : requirementsOf([sortBy]),
  tasks: ({ sortBy, with: added }) => tasksAmong([sortBy, ...added]),
  columns: FIXED_COLUMNS,

  // Only keys are sorted. The rest is fetched afterwards, for the one page.
  async run(selection, given) {
    const { engine } = selection;
    const fields = given.with.map((name) => requireField(engine.facts, name));
    const { joins, by } = orderOf(engine, given);
    const groups = isDistinct(given) ? await groupByText(selection) : null;
    const page = await engine.query<{ tweet_key: number; same_text?: number }>(sql`
      SELECT t.tweet_key${groups ? sql`, g.same_text` : sql``}
      FROM ${selection.tweets} t ${groups ? sql`JOIN ${groups} g ON g.tweet_key = t.tweet_key` : sql``} ${joins}
      ORDER BY ${by}, t.tweet_key
      LIMIT ${given.top} OFFSET ${given.offset}`);
    const found = await readRows(
      selection,
      page.map((row) => row.tweet_key),
      fields,
    );
    const rows = found.rows.map((row, at): ListedTweet => ({ ...row, ...page[at] }));
    if (!groups) return { rows, columns: found.columns };

    const [counted] = await engine.query<{ texts: number }>(sql`SELECT count(*) AS texts FROM ${groups} g`);
    const { texts } = counted!;
    return {
      rows,
      columns: [...found.columns, { name: "same_text", type: "count" as const }],
      notes: [`${texts.toLocaleString("en")} distinct ${texts === 1 ? "text" : "texts"}.`],
    };
  },
});
