// Turns counts by key into the rows that an analysis gets: named, sorted and cut.
import type { Row, Value } from "../../dataset/sql";
import { type Sql, joined, named, sql } from "../../dataset/sql";
import { type CountedColumns, NO_KEY, type Plan, type PlannedGrouping } from "./plan";

const aliasAt = (index: number): string => (index === 0 ? "d" : `d${index + 1}`);

function dictionaryJoin({ key, source: { dictionary }, missing }: PlannedGrouping, index: number): Sql {
  if (!dictionary) return sql``;
  const alias = aliasAt(index);
  const equal = sql`${named(`${alias}.${dictionary.key}`)} = ${named(`c.${key}`)}`;
  return sql`${missing ? sql`LEFT JOIN` : sql`JOIN`} ${dictionary.table} ${named(alias)} ON ${equal}`;
}

function valueColumn({ key, source: { dictionary }, field }: PlannedGrouping, index: number): Sql {
  if (dictionary) return named(`${aliasAt(index)}.${dictionary.value}`);
  return field.kind === "flag" ? sql`${named(`c.${key}`)} = 1` : named(`c.${key}`);
}

function tieBreaks(grouping: PlannedGrouping, index: number): Sql[] {
  const { dictionary, column } = grouping.source;
  const value = valueColumn(grouping, index);
  if (dictionary?.folded) return [named(`${aliasAt(index)}.folded`), named(`c.${grouping.key}`)];
  return column === "spelling_key" ? [sql`lower(${value})`, value] : [value];
}

/** The counts of the groups that have the attributes which the plan asks for, with the one to rank by. */
function eligible(counts: Sql, { groupings, attributes, having, rankBy }: Plan): Sql {
  const ranked = attributes.includes(rankBy) ? named(`d.${rankBy}`) : null;
  const conditions = [...(having ? [named(`d.${having}`)] : []), ...(ranked ? [sql`${ranked} IS NOT NULL`] : [])];
  if (conditions.length === 0) return counts;
  return sql`(
    SELECT c.*${ranked ? sql`, ${ranked}` : sql``}
    FROM ${counts} c ${dictionaryJoin(groupings[0]!, 0)}
    WHERE ${joined(conditions, " AND ")}
  )`;
}

/** Below every value, so that groups with no value of the measure come last. */
const LOWEST = sql`-1e308`;

/**
 * The query for the finished rows. In a ranking, names are looked up only for the keys that reach the last value to
 * make the list. `isCut` says that `counts` has no others.
 */
export function finishedQuery(counts: Sql, plan: Plan, isCut: boolean): Sql {
  const { groupings, measures, attributes, top, rankBy, withKeys } = plan;
  const columns = [
    ...groupings.map((grouping, at) => sql`${valueColumn(grouping, at)} AS ${named(grouping.name)}`),
    ...attributes.map((name) => named(`d.${name}`)),
    ...measures.map(({ name }) => named(`c.${name}`)),
    ...(withKeys ? groupings.map(({ key }) => named(`c.${key}`)) : []),
  ];
  const selectFrom = (relation: Sql): Sql => sql`
    SELECT ${joined(columns)}
    FROM ${relation} c ${joined(groupings.map(dictionaryJoin), " ")}`;
  const ranked = eligible(counts, plan);
  if (top === undefined) return selectFrom(ranked);

  const order = [sql`${named(`c.${rankBy}`)} DESC`, ...groupings.flatMap(tieBreaks)];
  const sorted = sql`
    ORDER BY ${joined(order.map((one) => sql`${one} NULLS LAST`))}
    ${top === Infinity ? sql`` : sql`LIMIT ${top}`}`;
  if (isCut || top === Infinity || !groupings.some(({ source }) => source.dictionary))
    return sql`${selectFrom(ranked)}${sorted}`;
  const { of = "tweets" } = measures.find(({ name }) => name === rankBy) ?? {};
  const rank = of === "tweets" || of === "uses" ? named(rankBy) : sql`coalesce(${named(rankBy)}, ${LOWEST})`;
  return sql`
    WITH counts AS (SELECT * FROM ${ranked} c),
    leaders AS (SELECT * FROM counts WHERE ${rank} >= (SELECT min(n) FROM (SELECT ${rank} AS n FROM counts ORDER BY n DESC LIMIT ${top}) q))${selectFrom(sql`leaders`)}${sorted}`;
}

/** The rows of counts that were made in memory, if they need neither names nor sorting. */
export function rowsFromColumns(columns: CountedColumns, { groupings, measures, top, withKeys }: Plan): Row[] | null {
  if (top !== undefined || groupings.some(({ source }) => source.dictionary || source.multiple)) return null;
  return Array.from({ length: columns[measures[0]!.name]!.length }, (_, at) => {
    const row: Row = {};
    for (const { name, key, field } of groupings) {
      const value: Value = columns[key]![at] === NO_KEY ? null : columns[key]![at]!;
      row[name] = value !== null && field.kind === "flag" ? value === 1 : value;
      if (withKeys) row[key] = value;
    }
    for (const { name } of measures) row[name] = Number.isNaN(columns[name]![at]) ? null : columns[name]![at]!;
    return row;
  });
}
