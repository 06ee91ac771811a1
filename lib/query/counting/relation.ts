import { Sql, joined, named, sql } from "../../dataset/sql";
import { type CountedColumns, NO_KEY } from "./plan";

/** Columns as a relation, for DuckDB alone. A list in a string is parsed many times faster than `VALUES`. */
export function relationOf(counts: CountedColumns): Sql {
  const columns = Object.entries(counts).map(([name, values]) => {
    const whole = values instanceof Int32Array;
    const list = new Sql(`'[${values.join().replaceAll(String(whole ? NO_KEY : NaN), "NULL")}]'`);
    return sql`unnest(CAST(${list} AS ${whole ? sql`INTEGER` : sql`DOUBLE`}[])) AS ${named(name)}`;
  });
  return sql`(SELECT ${joined(columns)})`;
}
