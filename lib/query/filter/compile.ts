// The one compiler from a filter tree to SQL.
import { type FieldSource, labelSource, sourceOf, valueOf } from "../../dataset/field-source";
import { type Field, zoneOf } from "../../dataset/fields";
import { labelsOf } from "../../dataset/labellings";
import { type Sql, joined, named, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { isTextSearch, passesByDefault, textSearchQuery } from "../search/text-search";
import { labelKey, labellingOf } from "./labels";
import { type FieldTest, type FilterTree, allOf, anyOf, not } from "./tree";
import { compares, keysMatching, matchesAny, testedField } from "./values";

/** Up to this many keys are written into the SQL, where the scan can use them; more stay a subquery. */
const INLINE_KEYS = 200;
/** An engine holds only so many tables, so any further sets of one filter stay subqueries. */
const MAX_MATERIALIZED_SETS = 8;

/**
 * Gives a condition on `tweets t`. Names were looked up when it was compiled, but the sets that it reads are
 * materialized at each call, because the engine may have dropped them since the last.
 */
export type Condition = () => Promise<Sql>;

const fixed =
  (condition: Sql): Condition =>
  async () =>
    condition;

class Compiler {
  constructor(
    private readonly engine: Engine,
    private readonly zone: string,
    private setsLeft: number,
  ) {}

  async compile(tree: FilterTree): Promise<Condition> {
    if (tree.op === "label") return this.label(tree.task, tree.label);
    if (isTextSearch(tree)) return this.textSearch(tree);
    if (!("of" in tree)) return this.test(tree);
    if (tree.op === "not") return negated(await this.compile(tree.of));
    const parts: Condition[] = [];
    const inText = tree.of.filter(isTextSearch);
    if (inText.length > 0) parts.push(this.textSearch((tree.op === "and" ? allOf : anyOf)(...inText)));
    for (const part of tree.of) if (!inText.includes(part)) parts.push(await this.compile(part));
    if (parts.length === 0) return fixed(tree.op === "and" ? sql`TRUE` : sql`FALSE`);
    return async () => {
      const conditions: Sql[] = [];
      for (const part of parts) conditions.push(sql`(${await part()})`);
      return joined(conditions, tree.op === "and" ? " AND " : " OR ");
    };
  }

  /** The condition that `value` is one of the keys that `query` gives, as a column named `k`. */
  private async among(value: Sql, query: Sql): Promise<Sql> {
    const keys = await this.engine.query<{ k: number }>(sql`SELECT k FROM (${query}) q LIMIT ${INLINE_KEYS + 1}`);
    if (keys.length > INLINE_KEYS) return sql`${value} IN (${query})`;
    return keys.length === 0 ? sql`FALSE` : sql`${value} IN (${joined(keys.map(({ k }) => k))})`;
  }

  /** A set of tweets takes a scan of a long table or of the texts, so it is materialized for the next filter to reuse. */
  private inSet(query: Sql): Condition {
    if (this.setsLeft-- <= 0) return fixed(sql`t.tweet_key IN (${query})`);
    return async () => sql`t.tweet_key IN (SELECT tweet_key FROM ${await this.engine.materialize(query)})`;
  }

  /** The set that is kept is the likely smaller one: for `-rain`, the tweets that have "rain". */
  private textSearch(tree: FilterTree): Condition {
    if (passesByDefault(tree)) return negated(this.textSearch(not(tree)));
    return this.inSet(textSearchQuery(this.engine, tree));
  }

  /** `passes` is about `t` for a column of `tweets`, and otherwise about the field's own relation `x`. */
  private async having({ side, multiple }: FieldSource, passes: Sql): Promise<Condition> {
    if (!side) return fixed(passes);
    if (side.on === "author_key")
      return fixed(
        await this.among(named("t.author_key"), sql`SELECT x.author_key AS k FROM ${side.table} x WHERE ${passes}`),
      );
    return this.inSet(sql`SELECT ${multiple ? sql`DISTINCT` : sql``} x.tweet_key FROM ${side.table} x WHERE ${passes}`);
  }

  private async test(test: FieldTest): Promise<Condition> {
    const field = testedField(this.engine.facts, test);
    const source = sourceOf(field, this.engine.explode);
    return this.having(source, await this.passes(field, source, test));
  }

  private async passes(field: Field, source: FieldSource, test: FieldTest): Promise<Sql> {
    const { engine } = this;
    const stored = valueOf(source, source.side ? "x" : "t");
    const zone = zoneOf(field, test.zone ?? this.zone);
    if (test.op === "has") return sql`${stored} IS NOT NULL`;
    if ("value" in test) return compares(field, stored, test.op, test.value, zone);
    if (!source.dictionary) return matchesAny(engine, field, stored, test, zone);
    return this.among(stored, keysMatching(engine, field, source.dictionary, test));
  }

  private async label(task: string, label: string): Promise<Condition> {
    const labelling = labellingOf(this.engine.facts, task);
    if (label === "") return negated(this.inSet(sql`SELECT tweet_key FROM ${labelsOf(task)} WHERE ordinal = 0`));
    return this.having(labelSource(labelling), sql`x.label_key = ${labelKey(labelling, label)}`);
  }
}

/** `NOT` would drop the tweets for which the condition is NULL. */
function negated(condition: Condition): Condition {
  return async () => sql`(${await condition()}) IS NOT TRUE`;
}

/** `sets` is the number of sets of tweets that may be materialized. */
export function compile(
  engine: Engine,
  tree: FilterTree,
  zone: string,
  sets = MAX_MATERIALIZED_SETS,
): Promise<Condition> {
  return new Compiler(engine, zone, sets).compile(tree);
}
