// The own columns, from `kept`. The statistics of lib/import/own-columns/column-writer.ts are counted here in SQL.
import type { FileReceipt } from "../../dataset/receipt";
import { type Sql, joined, named, sql } from "../../dataset/sql";
import { emptyRelation } from "../../dataset/tables";
import { LIMITS } from "../../import/limits";
import { CellType, DELIMITER } from "../../import/own-columns/cell-values";
import { CELL_TYPES, type ColumnStatistics, isOther } from "../../import/own-columns/column-kind";
import { ColumnRegistry, type InferredField } from "../../import/own-columns/column-registry";
import type { FilePlan } from "../../import/planning/plan";
import { LIST_SEPARATOR } from "../../tweet/fields";
import type { StagingArea } from "./staging-area";

const CELLS = sql`(SELECT tweet_key, file, inline(own) FROM kept)`;

/** The cells of the named columns, each with its column's `field_key`. */
function selectCells(keys: readonly (readonly [name: string, key: number])[]): Sql {
  const columns = joined(keys.map(([name, key]) => sql`named_struct('name', ${name}, 'field_key', ${key})`));
  return sql`(SELECT c.*, k.field_key FROM ${CELLS} c JOIN (SELECT inline(array(${columns}))) k ON k.name = c.name)`;
}

async function admitColumns({ spark }: StagingArea, registry: ColumnRegistry, files: readonly string[]): Promise<void> {
  const rows = await spark.query<{ name: string; file: number; joined_from: string | null; first: number }>(sql`
    SELECT name, file, joined_from, min(tweet_key) AS first FROM ${CELLS}
    GROUP BY name, file, joined_from ORDER BY first LIMIT ${Math.min(files.length * LIMITS.columns * 2, 1_000_000)}`);
  registry.admit(
    rows.map(({ name, file, joined_from, first }) => ({
      name,
      file: joined_from ?? files[file]!,
      joined: joined_from !== null,
      tweetKey: first,
    })),
  );
}

async function countCells({ spark }: StagingArea, { keys }: ColumnRegistry): Promise<Map<number, ColumnStatistics>> {
  if (keys.size === 0) return new Map();
  type Counts = Record<"field_key" | "different" | `type_${number}`, number> & { first_other: string | null };
  const rows = await spark.query<Counts>(sql`
    SELECT field_key, count(DISTINCT text) AS different,
      min_by(text, tweet_key) FILTER (WHERE type IN (${joined(CELL_TYPES.filter(isOther))})) AS first_other,
      ${joined(CELL_TYPES.map((type) => sql`count_if(type = ${type}) AS ${named(`type_${type}`)}`))}
    FROM ${selectCells([...keys])} GROUP BY field_key`);
  return new Map(
    rows.map((row) => [
      row.field_key,
      { counts: CELL_TYPES.map((type) => row[`type_${type}`]!), distinct: row.different, firstOther: row.first_other },
    ]),
  );
}

/** Writes `tweet_fields` and completes the `receipts`, which are in the order of the plans. It gives the fields. */
export async function writeOwnColumns(
  staging: StagingArea,
  plans: readonly FilePlan[],
  receipts: readonly FileReceipt[],
): Promise<InferredField[]> {
  const registry = new ColumnRegistry(plans);
  const files = plans.filter(({ holds }) => holds === "tweets").map(({ name }) => name);
  await admitColumns(staging, registry, files);
  const statistics = await countCells(staging, registry);
  const fields = registry.inferFields((key) => statistics.get(key)!);
  registry.report(receipts, fields);

  const dropping = joined([-1, ...fields.filter((field) => field.dropsPlaceholders).map(({ key }) => key)]);
  const split = joined([-1, ...fields.filter((field) => field.splits).map(({ key }) => key)]);
  await staging.table(
    "tweet_fields",
    fields.length === 0
      ? sql`SELECT * FROM ${emptyRelation("tweet_fields")}`
      : sql`
        SELECT tweet_key, field_key, number,
          CASE WHEN field_key IN (${split}) THEN regexp_replace(text, ${DELIMITER}, ${LIST_SEPARATOR}) ELSE text END AS text
        FROM ${selectCells(fields.map(({ name, key }) => [name, key]))}
        WHERE NOT (type = ${CellType.placeholder} AND field_key IN (${dropping}))`,
  );
  return fields;
}
