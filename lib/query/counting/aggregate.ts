// The one way in which analyses count. Behind it are three: totals from the import, typed arrays, and SQL.
import { textAt } from "../../dataset/buffers/columns";
import { type Row, type Sql, joined, named, sql } from "../../dataset/sql";
import type { Selection } from "../selection";
import { authorshipOf } from "./authorship";
import { columnCacheOf } from "./column-cache";
import { finishedQuery, rowsFromColumns } from "./finish";
import { countInMemory } from "./in-memory";
import { countInSql } from "./in-sql";
import { type CountedColumns, type KeyColumns, NO_KEY, type Plan, planOf } from "./plan";
import { relationOf } from "./relation";
import {
  AUTHOR_MEASURES,
  type AggregateRequest,
  type AuthorMeasure,
  type CountRequest,
  type GroupKey,
  type Measure,
} from "./request";
import { countFromTotals, rowFromFacts } from "./totals";

export type { AggregateRequest, AuthorMeasure, GroupKey, Grouping, Measure } from "./request";
export { NO_KEY };

/** Beyond this many rows, or texts, it is quicker for the engine to count again than to read the result. */
const MAX_LITERAL_ROWS = 50_000;
const MAX_LITERAL_TEXTS = 500;

/** Counts from memory as a relation, or null if there are too many. */
async function literalOf({ engine }: Selection, plan: Plan, columns: CountedColumns): Promise<Sql | null> {
  const rows = Object.values(columns)[0]!.length;
  const links = plan.groupings.find(({ source }) => source.multiple && !source.dictionary);
  if (!links) return rows <= MAX_LITERAL_ROWS ? relationOf(columns) : null;
  if (rows === 0 || rows > MAX_LITERAL_TEXTS) return null;
  // Links have no keys in the dataset, so the cache's own keys are turned back into their texts.
  const { texts } = await columnCacheOf(engine).uses(links.source);
  const names = Object.keys(columns);
  const cell = (name: string, value: number): Sql | string | number =>
    value === NO_KEY ? sql`NULL` : name === links.key ? textAt(texts!, value) : value;
  const values = Array.from(
    { length: rows },
    (_, row) => sql`(${joined(names.map((name) => cell(name, columns[name]![row]!)))})`,
  );
  return sql`(SELECT * FROM (VALUES ${joined(values)}) v (${joined(names.map(named))}))`;
}

async function countRows<R>(selection: Selection, plan: Plan): Promise<R[]> {
  const known = rowFromFacts(selection, plan);
  if (known) return [known as R];
  const totals = await countFromTotals(selection, plan);
  const columns = totals ? null : await countInMemory(selection, plan);
  const rows = columns && rowsFromColumns(columns, plan);
  if (rows) return rows as R[];
  const literal = columns && (await literalOf(selection, plan, columns));
  const counts = totals ?? literal ?? (await countInSql(selection, plan));
  return selection.engine.query<R>(finishedQuery(counts, plan, literal !== null));
}

const isAuthorMeasure = (measure: Measure | AuthorMeasure): measure is AuthorMeasure =>
  AUTHOR_MEASURES.some((one) => one === measure);

/** Counts or measures the selected tweets, for each combination of the values of some fields. */
export async function aggregate<R = Row>(selection: Selection, request: AggregateRequest): Promise<R[]> {
  const rankBy = request.rankBy ?? Object.keys(request.measures)[0]!;
  if (request.measures[rankBy] === "authors" && !selection.engine.facts.fields.includes("author")) return [];
  const measures: Record<string, Measure> = {};
  const later: [string, AuthorMeasure][] = [];
  for (const [name, measure] of Object.entries(request.measures)) {
    if (isAuthorMeasure(measure)) later.push([name, measure]);
    else measures[name] = measure;
    if (measure === "authors" && name === rankBy) measures[name] = { of: "distinct", field: "author" };
  }
  const plan = await planOf(selection, { ...request, measures, rankBy });
  if (later.length === 0) return countRows(selection, plan);

  const [grouping, ...others] = plan.groupings;
  if (!grouping || others.length > 0) throw new RangeError("Measures of authors need exactly one grouping");
  const rows = await countRows<Row>(selection, { ...plan, withKeys: true });
  const keys = rows.map((row) => row[grouping.key] as GroupKey);
  const authorship = await authorshipOf(selection, grouping, keys);
  rows.forEach((row, at) => {
    if (!request.withKeys) delete row[grouping.key];
    for (const [name, measure] of later) row[name] = authorship.get(keys[at]!)?.[measure] ?? null;
  });
  return rows as R[];
}

/**
 * The same counts as typed columns, in no order, for results of millions of rows. A grouping gives only `NAME_key`,
 * with `NO_KEY` for the group `null`. Keys must be integers, and measures counts.
 */
export async function aggregateKeys(
  selection: Selection,
  request: Required<Pick<CountRequest, "by" | "measures">>,
): Promise<KeyColumns> {
  const plan = await planOf(selection, request);
  const totals = await countFromTotals(selection, plan);
  const counted = totals ? null : await countInMemory(selection, plan);
  if (counted) return counted as KeyColumns;
  const names = [...plan.groupings.map(({ key }) => key), ...plan.measures.map(({ name }) => name)];
  const columns = joined(names.map((name) => sql`CAST(coalesce(${named(name)}, ${NO_KEY}) AS INTEGER)`));
  return selection.engine.columns(
    sql`SELECT ${columns} FROM ${totals ?? (await countInSql(selection, plan))} c`,
    Object.fromEntries(names.map((name) => [name, "integer" as const])),
  );
}
