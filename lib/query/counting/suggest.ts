// The most common values of a field in the whole dataset that fit what a user has typed.
import { sql, named, type Sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { NO_FILTER } from "../filter/filter";
import { foldTag } from "../filter/values";
import { select } from "../select";
import { finishedQuery } from "./finish";
import { countInSql } from "./in-sql";
import { planOf } from "./plan";
import { DICTIONARY_TOTALS } from "./totals";

export interface Suggestion {
  value: string;
  /** An account's display name. */
  name: string | null;
  tweets: number;
}

const NO_NAME = sql`CAST(NULL AS STRING)`;

/** A query for each `value`, its `folded` form, its `name` and its `tweets`. */
async function valuesOf(engine: Engine, field: string): Promise<Sql> {
  const all = await select(engine, NO_FILTER);
  const plan = await planOf(all, { by: { value: { field, missing: false } }, measures: { tweets: "tweets" } });
  const { column, dictionary } = plan.groupings[0]!.source;
  const totals = DICTIONARY_TOTALS[column];
  if (!dictionary || !totals) {
    const counted = finishedQuery(await countInSql(all, plan), plan, false);
    return sql`SELECT value, lower(value) AS folded, ${NO_NAME} AS name, tweets FROM (${counted}) q`;
  }
  const value = named(dictionary.value);
  const name = column === "author_key" || column === "handle_key" ? sql`name` : NO_NAME;
  return sql`
    SELECT ${value} AS value, ${dictionary.folded ? sql`folded` : value} AS folded, ${name} AS name, ${totals.tweets!} AS tweets
    FROM ${dictionary.table}
    ${column === "word_key" ? sql`WHERE tweets > 0` : sql``}`;
}

/** Values that start with `typed`; failing those, the ones that contain it, or whose display name does. */
export async function suggestValues(engine: Engine, field: string, typed: string, top: number): Promise<Suggestion[]> {
  const text = foldTag(typed);
  const values = await valuesOf(engine, field);
  const matching = (condition: Sql): Promise<Suggestion[]> =>
    engine.query<Suggestion>(sql`
      SELECT value, name, tweets FROM (${values}) q
      WHERE ${condition}
      ORDER BY folded = ${text} DESC, tweets DESC, folded, value
      LIMIT ${top}`);
  const rows = await matching(text ? sql`folded >= ${text} AND folded < ${`${text}\u{10ffff}`}` : sql`TRUE`);
  return rows.length > 0 ? rows : matching(sql`contains(folded, ${text}) OR contains(lower(name), ${text})`);
}
