import { Sql, joined, named, sql } from "../../dataset/sql";
import { NO_KEY } from "./tally-spec";

/** Columns as a relation. A list in a string is parsed many times faster than `VALUES`. */
export function relationOf(counts: Record<string, Int32Array | Float64Array>): Sql {
  const columns = Object.entries(counts).map(([name, values]) => {
    const list = new Sql(`'[${values.join().replaceAll(String(NO_KEY), "NULL")}]'`);
    return sql`unnest(CAST(${list} AS ${values instanceof Int32Array ? sql`INTEGER` : sql`DOUBLE`}[])) AS ${named(name)}`;
  });
  return sql`(SELECT ${joined(columns)})`;
}
