import { InputError } from "../tweet/input-error";
import type { Reader } from "./database";
import { FORMAT_VERSION, type Meta, metaSchema } from "./meta";
import { joined, named, sql } from "./sql";
import { DATASET_TABLES, type TableName, columnsOf } from "./tables";

async function readMeta(reader: Reader, alias: string, tables: ReadonlySet<string>): Promise<Meta> {
  if (!tables.has("meta")) throw new InputError("This DuckDB file is not a Tweetlens dataset.");
  const rows = await reader.query<{ name: string; value: string }>(sql`SELECT name, value FROM ${named(alias)}.meta`);
  const stored = Object.fromEntries(rows.map(({ name, value }) => [name, JSON.parse(value)]));
  if (stored.format_version > FORMAT_VERSION) {
    throw new InputError("This dataset was written by a newer Tweetlens. Update Tweetlens to open it.");
  }
  const meta = metaSchema.safeParse(stored);
  if (!meta.success) throw new InputError("This dataset's description of itself is damaged. Import its files again.");
  return meta.data;
}

/**
 * Makes a dataset and its attachments, already attached under `aliases`, read as one set of tables in `schema`.
 * An attachment's table takes the place of an earlier one of that name.
 */
export async function mount(reader: Reader, aliases: readonly string[], schema = "main"): Promise<Meta> {
  const owners = new Map<string, string>();
  const metas: Meta[] = [];
  for (const alias of aliases) {
    const rows = await reader.query<{ table_name: string }>(
      sql`SELECT table_name FROM duckdb_tables() WHERE database_name = ${alias} AND schema_name = 'main'`,
    );
    const tables = new Set(rows.map((row) => row.table_name));
    metas.push(await readMeta(reader, alias, tables));
    for (const table of tables) owners.set(table, alias);
  }

  const stored = (table: TableName): ReturnType<typeof named> => {
    if (!owners.has(table)) throw new InputError(`This dataset has no ${table} table. Import its files again.`);
    return named(`${owners.get(table)}.${table}`);
  };
  const views = new Map<string, ReturnType<typeof named>>(
    DATASET_TABLES.map((table) => [table, sql`SELECT * FROM ${stored(table)}`]),
  );
  const rejected = aliases.map((alias) => sql`SELECT * FROM ${named(alias)}.rejected_rows`);
  views.set("rejected_rows", joined(rejected, " UNION ALL "));
  // Fetching a few tweets by key goes through `texts`, because a positional join hides keys from the scan.
  views.set("texts", sql`SELECT tweet_key, id, text, target_id FROM ${stored("tweets")}`);
  if (owners.has("tweet_categories")) {
    const columns = columnsOf("tweets").map(([name]) => named(name === "category_key" ? `c.${name}` : `t.${name}`));
    views.set(
      "tweets",
      sql`SELECT ${joined(columns)} FROM ${stored("tweets")} t POSITIONAL JOIN ${stored("tweet_categories")} c`,
    );
  }
  for (const [name, query] of views) {
    await reader.query(sql`CREATE OR REPLACE VIEW ${named(`${schema}.${name}`)} AS ${query}`);
  }

  return {
    format_version: FORMAT_VERSION,
    fields: [...new Set(metas.flatMap((meta) => meta.fields))],
    receipt: { ...metas[0]!.receipt, files: metas.flatMap((meta) => meta.receipt.files) },
  };
}
