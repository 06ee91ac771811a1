// An aggregate as one SQL query. It answers every request; the other ways are shortcuts for some of them.
import { type FieldSource, valueOf } from "../../dataset/field-source";
import { type Sql, joined, named, sql } from "../../dataset/sql";
import { TWEET_TYPES } from "../../tweet/tweet";
import { periodSql } from "../clock";
import { numberSql } from "../filter/values";
import type { Selection } from "../selection";
import type { Plan, PlannedGrouping, PlannedMeasure } from "./plan";
import type { GroupKey, Statistic } from "./request";

/** Orders `tweets t` by time, and those of one instant by their place in the files. */
const TIME_ORDER = sql`t.time_ms * 1048576 + t.tweet_key % 1048576`;

/** Statistics that read more of `tweets t` than the field. */
const BY_TIME: readonly string[] = ["first", "last", "change"];

interface Join {
  alias: string;
  field: string;
  source: FieldSource;
  /** Tweets that have no row here do not count. */
  inner: boolean;
  grouped: boolean;
}

function isAmong(value: Sql, keys: readonly GroupKey[]): Sql {
  const stated = keys.filter((key) => key !== null).map((key) => (typeof key === "number" ? numberSql(key) : key));
  const listed = stated.length > 0 ? sql`${value} IN (${joined(stated)})` : sql`FALSE`;
  return keys.includes(null) ? sql`(${listed} OR ${value} IS NULL)` : listed;
}

/** The conditions that a grouping puts on its key. */
export function conditionsOn({ only, without, missing, source }: PlannedGrouping, key: Sql): Sql[] {
  return [
    ...(only ? [isAmong(key, only)] : missing || source.multiple ? [] : [sql`${key} IS NOT NULL`]),
    ...(without.length > 0 ? [sql`(${isAmong(key, without)}) IS NOT TRUE`] : []),
  ];
}

function keyOf({ periods, edges }: PlannedGrouping, value: Sql): Sql {
  if (periods) return periodSql(value, periods.unit, periods.spans);
  if (!edges) return value;
  const cases = edges
    .slice(1)
    .map((edge, place) => sql`WHEN ${value} < ${numberSql(edge)} THEN ${numberSql(edges[place]!)}`);
  return sql`CASE ${joined([...cases, sql`WHEN ${value} IS NOT NULL THEN ${numberSql(edges.at(-1)!)}`], " ")} END`;
}

function statisticOf(of: Exclude<Statistic, "uses">, value: Sql): Sql {
  const real = sql`CAST(${value} AS DOUBLE)`;
  const order = sql`CASE WHEN ${value} IS NOT NULL THEN ${TIME_ORDER} END`;
  const first = sql`min_by(${value}, ${order})`;
  const last = sql`max_by(${value}, ${order})`;
  return {
    sum: sql`sum(${real})`,
    mean: sql`avg(${real})`,
    median: sql`median(${real})`,
    min: sql`min(${value})`,
    max: sql`max(${value})`,
    range: sql`max(${value}) - min(${value})`,
    first,
    last,
    change: sql`${last} - ${first}`,
    filled: sql`count(${value})`,
    distinct: sql`count(DISTINCT ${value})`,
    fractions: sql`count(CASE WHEN ${real} % 1 <> 0 THEN 1 END)`,
    positive: sql`count(CASE WHEN ${value} > 0 THEN 1 END)`,
  }[of];
}

class QueryBuilder {
  private readonly joins: Join[] = [];
  /** Each use of a list's item keeps its row. Otherwise a tweet has one row in each of its groups. */
  private readonly countsUses: boolean;
  private readonly keys: Sql[];

  constructor(
    private readonly selection: Selection,
    private readonly plan: Plan,
  ) {
    this.countsUses = plan.measures.some(({ of }) => of === "uses");
    this.keys = plan.groupings.map((grouping) => {
      const { field, source, missing } = grouping;
      return keyOf(grouping, valueOf(source, this.join({ field: field.name, source, inner: !missing, grouped: true })));
    });
    for (const measure of plan.measures) if (measure.of !== "tweets") this.aliasOf(measure.field.name, measure.source);
  }

  private join(join: Omit<Join, "alias">): string {
    if (!join.source.side) return "t";
    const alias = this.joins.length === 0 ? "x" : `x${this.joins.length + 1}`;
    this.joins.push({ ...join, alias });
    return alias;
  }

  private aliasOf(field: string, source: FieldSource): string {
    const known = this.joins.find((join) => join.field === field);
    return known?.alias ?? this.join({ field, source, inner: false, grouped: false });
  }

  /** The joins that may give a tweet several rows in one group. */
  private repeating(): Join[] {
    return this.joins.filter(
      ({ source, grouped }) => source.multiple && (!grouped || (source.repeats && this.countsUses)),
    );
  }

  /** Whether the one joined relation has all that the query reads, so that `tweets` need not be scanned. */
  private readsOneRelation(): boolean {
    const { groupings, measures } = this.plan;
    const [join, ...others] = this.joins;
    if (join?.source.side!.on !== "tweet_key" || others.length > 0) return false;
    const readsTweets = (measure: PlannedMeasure): boolean =>
      measure.of === "tweets"
        ? groupings.length === 0
        : !measure.source.side || measure.withoutRetweets || BY_TIME.includes(measure.of);
    return groupings.every(({ source, missing }) => source.side && !missing) && !measures.some(readsTweets);
  }

  private relationOf({ source, grouped }: Join, table: Sql): Sql {
    if (!grouped || !source.repeats || this.countsUses) return table;
    return source.column === "hashtag_key"
      ? sql`(SELECT * FROM ${table} q WHERE NOT repeated)`
      : sql`(SELECT DISTINCT tweet_key, ${named(source.column)} FROM ${table} q)`;
  }

  private async from(): Promise<Sql> {
    const { selection, joins } = this;
    if (this.readsOneRelation())
      return sql`${this.relationOf(joins[0]!, await selection.rowsOf(joins[0]!.source.side!.table))} x`;
    const clauses = joins.map((join) => {
      const { table, on } = join.source.side!;
      const equal = sql`${named(`${join.alias}.${on}`)} = ${named(`t.${on}`)}`;
      return sql`${join.inner ? sql`JOIN` : sql`LEFT JOIN`} ${this.relationOf(join, table)} ${named(join.alias)} ON ${equal}`;
    });
    return joined([sql`${selection.tweets} t`, ...clauses], " ");
  }

  private tweets(): Sql {
    const [first, ...others] = this.repeating();
    if (!first) return sql`count(*)`;
    if (others.length === 0 && first.grouped && first.inner && first.source.column === "hashtag_key")
      return sql`count(CASE WHEN NOT ${named(`${first.alias}.repeated`)} THEN 1 END)`;
    return sql`count(DISTINCT ${named(this.readsOneRelation() ? "x.tweet_key" : "t.tweet_key")})`;
  }

  private measure(measure: PlannedMeasure): Sql {
    if (measure.of === "tweets") return this.tweets();
    const { of, field, source, withoutRetweets } = measure;
    const alias = this.aliasOf(field.name, source);
    const stored = valueOf(source, alias);
    if (this.repeating().some((join) => join.alias !== alias) && of !== "distinct")
      throw new RangeError(`The ${of} of ${field.name} cannot be combined with the items of another list`);
    if (of === "uses")
      return source.column === "word_key"
        ? sql`CAST(coalesce(sum(${named(`${alias}.uses`)}), 0) AS BIGINT)`
        : sql`count(${named(`${alias}.tweet_key`)})`;
    if (of === "filled" && source.multiple) return sql`count(DISTINCT ${named(`${alias}.tweet_key`)})`;
    const own = sql`CASE WHEN t.type_key <> ${TWEET_TYPES.indexOf("retweet")} THEN ${stored} END`;
    return statisticOf(of, withoutRetweets ? own : stored);
  }

  async build(): Promise<Sql> {
    const { groupings, measures } = this.plan;
    const columns = [
      ...groupings.map(({ key }, at) => sql`${this.keys[at]!} AS ${named(key)}`),
      ...measures.map((measure) => sql`${this.measure(measure)} AS ${named(measure.name)}`),
    ];
    const conditions = groupings.flatMap((grouping, at) => conditionsOn(grouping, this.keys[at]!));
    return sql`(
      SELECT ${joined(columns)}
      FROM ${await this.from()}
      ${conditions.length > 0 ? sql`WHERE ${joined(conditions, " AND ")}` : sql``}
      ${groupings.length > 0 ? sql`GROUP BY ${joined(groupings.map((_, at) => at + 1))}` : sql``}
    )`;
  }
}

/** A relation with each grouping's key and each measure. */
export function countInSql(selection: Selection, plan: Plan): Promise<Sql> {
  return new QueryBuilder(selection, plan).build();
}
