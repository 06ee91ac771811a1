// Aggregates that the import has already added up.
import { type Sql, joined, named, sql } from "../../dataset/sql";
import type { DatasetFacts } from "../../engine/engine";
import { compile } from "../filter/compile";
import { type FilterTree, fieldsIn, selectsEveryTweet } from "../filter/tree";
import { isWholeDataset } from "../select";
import type { Selection } from "../selection";
import { conditionsOn } from "./in-sql";
import type { Plan, PlannedMeasure } from "./plan";

/** Such as `tweets` or `uses:word`. */
const signatureOf = (measure: PlannedMeasure): string =>
  measure.of === "tweets" ? "tweets" : `${measure.of}:${measure.field.name}`;

/** For the column of a field's keys, the measures that its dictionary holds for the whole dataset. */
export const DICTIONARY_TOTALS: Record<string, Record<string, Sql>> = {
  word_key: { tweets: sql`tweets`, "uses:word": sql`uses` },
  hashtag_key: { tweets: sql`tweets`, "uses:hashtag": sql`uses` },
  handle_key: { tweets: sql`mentions`, "uses:mention": sql`mentions` },
  author_key: {
    tweets: sql`tweets`,
    "first:followers": sql`first_followers`,
    "last:followers": sql`followers`,
    "change:followers": sql`followers - first_followers`,
    "range:followers": sql`follower_swing`,
  },
};

const DATASET_TOTALS: Record<string, Sql> = {
  "distinct:author": sql`count(*)`,
  "filled:author": sql`CAST(coalesce(sum(tweets), 0) AS BIGINT)`,
};

const CATEGORY_TOTALS: Record<string, Sql> = {
  tweets: sql`CAST(sum(t.tweets) AS BIGINT)`,
  "uses:word": sql`CAST(sum(t.uses) AS BIGINT)`,
};

/** The select items for a plan's measures, or null if `known` lacks one. */
function columnsFrom(known: Record<string, Sql | number | null>, { measures }: Plan): Sql[] | null {
  if (!measures.every((measure) => Object.hasOwn(known, signatureOf(measure)))) return null;
  return measures.map((measure) => sql`${known[signatureOf(measure)] ?? sql`NULL`} AS ${named(measure.name)}`);
}

const factsOf = ({ tweets, first, last }: DatasetFacts): Record<string, number | null> => ({
  tweets,
  "min:time": first,
  "max:time": last,
});

/** The one row of a plan that needs no query at all. */
export function rowFromFacts(selection: Selection, plan: Plan): Record<string, number | null> | null {
  const known = factsOf(selection.engine.facts);
  if (!isWholeDataset(selection) || plan.groupings.length > 0 || !columnsFrom(known, plan)) return null;
  return Object.fromEntries(plan.measures.map((measure) => [measure.name, known[signatureOf(measure)]!]));
}

function ofDataset({ engine }: Selection, plan: Plan): Sql | null {
  const columns = columnsFrom({ ...DATASET_TOTALS, ...factsOf(engine.facts) }, plan);
  return columns && sql`(SELECT ${joined(columns)} FROM authors)`;
}

function ofDictionary(plan: Plan): Sql | null {
  const grouping = plan.groupings[0]!;
  const { column, dictionary } = grouping.source;
  const known = dictionary && !grouping.missing ? DICTIONARY_TOTALS[column] : undefined;
  const columns = known && columnsFrom(known, plan);
  if (!columns) return null;
  const conditions = [sql`${known.tweets!} > 0`, ...conditionsOn(grouping, named(column))];
  return sql`(
    SELECT ${named(column)} AS ${named(grouping.key)}, ${joined(columns)}
    FROM ${dictionary!.table}
    WHERE ${joined(conditions, " AND ")}
  )`;
}

/** Whether a tree reads nothing but `t.category_key`. A task may have the same name as that field. */
export function testsOnlyCategory(tree: FilterTree, { labellings }: DatasetFacts): boolean {
  const names = fieldsIn(tree);
  return names.every((name) => name === "category" && !labellings.some(({ task }) => task === name));
}

/** The selected tweets' `uses` and `tweets` by `category_key` and `word_key`, if they were added up at import. */
export async function categoryWordTotals({ engine, filter, tree }: Selection): Promise<Sql | null> {
  if (!tree || !engine.facts.hasCategoryWords || !testsOnlyCategory(tree, engine.facts)) return null;
  if (selectsEveryTweet(tree)) return sql`category_words`;
  return sql`(SELECT * FROM category_words t WHERE ${await (await compile(engine, tree, filter.tz))()})`;
}

async function ofCategoryWords(selection: Selection, plan: Plan): Promise<Sql | null> {
  const { groupings } = plan;
  const words = groupings.filter(({ field }) => field.name === "word");
  const suits = words.length === 1 && !words[0]!.missing;
  if (!suits || !groupings.every(({ field }) => field.name === "word" || field.name === "category")) return null;
  const columns = columnsFrom(CATEGORY_TOTALS, plan);
  const totals = columns && (await categoryWordTotals(selection));
  if (!totals) return null;
  const keys = groupings.map(({ source }) => named(`t.${source.column}`));
  const conditions = groupings.flatMap((grouping, at) => conditionsOn(grouping, keys[at]!));
  return sql`(
    SELECT ${joined(groupings.map(({ key }, at) => sql`${keys[at]!} AS ${named(key)}`))}, ${joined(columns)}
    FROM ${totals} t
    ${conditions.length > 0 ? sql`WHERE ${joined(conditions, " AND ")}` : sql``}
    GROUP BY ${joined(keys)}
  )`;
}

/** A relation with each grouping's key and each measure, or null if the totals do not hold them. */
export async function countFromTotals(selection: Selection, plan: Plan): Promise<Sql | null> {
  const whole = isWholeDataset(selection);
  if (plan.groupings.length === 0) return whole ? ofDataset(selection, plan) : null;
  return (whole && plan.groupings.length === 1 ? ofDictionary(plan) : null) ?? ofCategoryWords(selection, plan);
}
