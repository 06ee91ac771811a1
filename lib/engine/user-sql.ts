import type { Reader } from "../dataset/database";
import { type Value, named, joined, sql } from "../dataset/sql";
import { InputError, messageOf } from "../tweet/input-error";

export interface SqlAnswer {
  columns: { name: string; numeric: boolean }[];
  rows: Value[][];
  /** There were more rows than the cap. */
  capped: boolean;
}

/** Blocks all file and network access beyond the attached dataset, and locks DuckDB's settings. */
export async function lockDown(reader: Reader): Promise<void> {
  await reader.query(sql`SET enable_external_access = false`);
  await reader.query(sql`SET lock_configuration = true`);
}

export async function listTables(reader: Reader): Promise<{ table: string; columns: string[] }[]> {
  const rows = await reader.query<{ name: string; columns: string }>(sql`
    SELECT table_name AS name, string_agg(column_name, ' ' ORDER BY column_index) AS columns
    FROM duckdb_columns() WHERE database_name = current_database() AND NOT internal
    GROUP BY table_name ORDER BY table_name <> 'tweets', table_name`);
  return rows.map(({ name, columns }) => ({ table: name, columns: columns.split(" ") }));
}

const NUMERIC = /^(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|FLOAT|DOUBLE|DECIMAL\(.*\))$/;

/** Parses a number, or keeps its text if parsing would lose digits. */
function parseNumber(text: string): Value {
  const number = Number(text);
  return Number.isFinite(number) && (Number.isSafeInteger(number) || !/^-?\d+$/.test(text)) ? number : text;
}

function toInputError(error: unknown): InputError {
  const message = messageOf(error);
  if (/Expected a single SELECT|pivot/i.test(message))
    return new InputError("Only a single read-only query can run here: SELECT, WITH, FROM, DESCRIBE or SUMMARIZE.");
  if (/disabled by configuration|Permission Error|exists in the \w+ extension/i.test(message))
    return new InputError("A query here can read only the dataset, not files, URLs or extensions.");
  // DuckDB would quote a line of our wrapper query, not of the user's.
  return new InputError(message.replace(/\n+LINE \d+:.*/s, ""));
}

/** Runs a user's SQL. DuckDB's `query` function takes it as a value, and accepts nothing but one SELECT. */
export async function runUserSql(reader: Reader, text: string, cap: number): Promise<SqlAnswer> {
  try {
    const described = await reader.query<{ column_name: string; column_type: string }>(
      sql`DESCRIBE SELECT * FROM query(${text})`,
    );
    const columns = described.map(({ column_name, column_type }) => ({
      name: column_name,
      numeric: NUMERIC.test(column_type),
    }));
    const names = columns.map((_, at) => named(`c${at}`));
    // As text, every type reaches the page as DuckDB would print it.
    const found = await reader.query<Record<string, string | null>>(sql`
      SELECT ${joined(names.map((name) => sql`CAST(${name} AS VARCHAR) AS ${name}`))}
      FROM query(${text}) q (${joined(names)}) LIMIT ${cap + 1}`);
    const rows = found.slice(0, cap).map((row) =>
      columns.map(({ numeric }, at) => {
        const cell = row[`c${at}`]!;
        return numeric && cell !== null ? parseNumber(cell) : cell;
      }),
    );
    return { columns, rows, capped: found.length > cap };
  } catch (error) {
    throw toInputError(error);
  }
}
