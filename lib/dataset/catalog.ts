import { LIST_SEPARATOR } from "../tweet/fields";
import type { Reader } from "./database";
import { damagedFile } from "./file-errors";
import { type Sql, named, sql } from "./sql";
import { createTable, isTable } from "./tables";

/** A dataset or an attachment, as a file or a folder. `table` gives a table's qualified name. */
export interface Part {
  tables: ReadonlySet<string>;
  table(name: string): Sql;
}

/** A select item that gives a row for each item of a list that is stored as one text. */
export type Explode = (text: Sql) => Sql;

export const SEPARATOR = sql`chr(${LIST_SEPARATOR.charCodeAt(0)})`;

/** How an engine creates views and temporary tables. */
export interface Catalog extends Reader {
  view(name: Sql, query: Sql): Promise<unknown>;
  /** Runs a query once, and holds its rows under a name. */
  keep(name: Sql, query: Sql): Promise<unknown>;
  drop(name: Sql): Promise<unknown>;
  /** Joins `t`, which is all tweets, to `c`, which has a row for each of them in order. */
  alongside(t: Sql, c: Sql): Sql;
  explode: Explode;
}

export function duckdbCatalog(reader: Reader): Catalog {
  return {
    query: (query) => reader.query(query),
    columns: (query, wanted) => reader.columns(query, wanted),
    view: (name, query) => reader.query(sql`CREATE OR REPLACE VIEW ${name} AS ${query}`),
    keep: (name, query) => reader.query(sql`CREATE OR REPLACE TEMPORARY TABLE ${name} AS ${query}`),
    drop: (name) => reader.query(sql`DROP TABLE ${name}`),
    alongside: (t, c) => sql`${t} t POSITIONAL JOIN ${c} c`,
    explode: (text) => sql`unnest(string_split(${text}, ${SEPARATOR}))`,
  };
}

/** Removes the quotes and spaces that DuckDB adds when it prints a definition. */
const bare = (definition: string): string => definition.replace(/[\s";]/g, "");

/** The files that are attached to a DuckDB as `aliases`. Their views, and tables that are not ours, are never read. */
export async function duckdbParts(reader: Reader, aliases: readonly string[]): Promise<Part[]> {
  const parts: Part[] = [];
  for (const alias of aliases) {
    const rows = await reader.query<{ name: string; definition: string }>(sql`
      SELECT table_name AS name, sql AS definition FROM duckdb_tables()
      WHERE database_name = ${alias} AND schema_name = 'main'`);
    const definitions = new Map(rows.filter(({ name }) => isTable(name)).map((row) => [row.name, row.definition]));
    const table = (name: string): Sql => {
      // The name may belong to a view, and a generated column may hold code. Neither may run from an untrusted file.
      if (!isTable(name) || !definitions.has(name)) throw damagedFile(`it has no table ${name}`);
      if (bare(definitions.get(name)!) !== bare(createTable(name).text))
        throw damagedFile(`its table ${name} does not have the plain columns that Tweetlens writes`);
      return named(`${alias}.main.${name}`);
    };
    parts.push({ tables: new Set(definitions.keys()), table });
  }
  return parts;
}
