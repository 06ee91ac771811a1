import type { Reader } from "./database";
import { type Sql, named, sql } from "./sql";

/** A dataset's file or folder, or an attachment's. Its tables go by the name `ALIAS.TABLE` or the like. */
export interface Part {
  tables: ReadonlySet<string>;
  table(name: string): Sql;
}

/** How a back end names the results of queries. */
export interface Catalog extends Reader {
  view(name: Sql, query: Sql): Promise<unknown>;
  /** Runs a query once, and holds its rows under a name. */
  keep(name: Sql, query: Sql): Promise<unknown>;
  drop(name: Sql): Promise<unknown>;
  /** Joins `t`, which is all tweets, to `c`, which has a row for each of them in order. */
  alongside(t: Sql, c: Sql): Sql;
}

export function duckdbCatalog(reader: Reader): Catalog {
  return {
    query: (query) => reader.query(query),
    columns: (query, wanted) => reader.columns(query, wanted),
    view: (name, query) => reader.query(sql`CREATE OR REPLACE VIEW ${name} AS ${query}`),
    keep: (name, query) => reader.query(sql`CREATE OR REPLACE TEMPORARY TABLE ${name} AS ${query}`),
    drop: (name) => reader.query(sql`DROP TABLE ${name}`),
    alongside: (t, c) => sql`${t} t POSITIONAL JOIN ${c} c`,
  };
}

/** The files that are attached to a DuckDB as `aliases`. */
export async function duckdbParts(reader: Reader, aliases: readonly string[]): Promise<Part[]> {
  const parts: Part[] = [];
  for (const alias of aliases) {
    const rows = await reader.query<{ table_name: string }>(
      sql`SELECT table_name FROM duckdb_tables() WHERE database_name = ${alias} AND schema_name = 'main'`,
    );
    parts.push({ tables: new Set(rows.map((row) => row.table_name)), table: (name) => named(`${alias}.${name}`) });
  }
  return parts;
}
