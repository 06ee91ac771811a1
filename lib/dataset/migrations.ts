// Dataset files are sealed, so an old one is never rewritten. It is migrated each time it is opened: every step
// presents a file of one format as a file of the next, with queries in place of the tables that differ.
import { InputError } from "../tweet/input-error";
import type { Part } from "./catalog";
import type { Reader } from "./database";
import { damagedFile, newerFile } from "./file-errors";
import { findFilledFields } from "./filled-fields";
import { FORMAT_VERSION, type Meta, metaSchema } from "./meta";
import { type Sql, sql } from "./sql";
import { type TableName, emptyRelation } from "./tables";

/** A dataset's file or an attachment, with its `meta` table, which is validated only after the last step. */
interface Stored {
  part: Part;
  meta: Record<string, unknown>;
}

type Migration = (stored: Stored, reader: Reader) => Promise<Stored>;

function withTables(part: Part, relations: Partial<Record<TableName, Sql>>): Part {
  return {
    tables: new Set([...part.tables, ...Object.keys(relations)]),
    table: (name) => relations[name as TableName] ?? part.table(name),
  };
}

/** Format 2 adds four tables, and lists every built-in field that has a value. Attachments need no change. */
const fromFormat1: Migration = async ({ part, meta }, reader) => {
  if (!part.tables.has("tweets") || !Array.isArray(meta.fields)) return { part, meta };
  const added = withTables(part, {
    tweet_details: emptyRelation("tweet_details"),
    file_fields: emptyRelation("file_fields"),
    tweet_fields: emptyRelation("tweet_fields"),
    saved_searches: emptyRelation("saved_searches"),
  });
  const fields = new Set([...meta.fields, ...(await findFilledFields(reader, added.table))]);
  return { part: added, meta: { ...meta, fields: [...fields].sort() } };
};

/** The step from each earlier format to the next. */
const MIGRATIONS = new Map([[1, fromFormat1]]);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/** Reads a file's description of itself, and presents the file in the current format. */
export async function openPart(reader: Reader, part: Part): Promise<{ part: Part; meta: Meta }> {
  if (!part.tables.has("meta")) throw new InputError("This DuckDB file is not a Tweetlens dataset.");
  const rows = await reader.query<{ name: string; value: string }>(sql`SELECT name, value FROM ${part.table("meta")}`);
  let stored: Stored = { part, meta: Object.fromEntries(rows.map(({ name, value }) => [name, parseJson(value)])) };
  let version = Number(stored.meta.format_version);
  if (version > FORMAT_VERSION) throw newerFile();
  for (; MIGRATIONS.has(version); version++) stored = await MIGRATIONS.get(version)!(stored, reader);
  const meta = metaSchema.safeParse(stored.meta);
  if (version !== FORMAT_VERSION || !meta.success) throw damagedFile("its metadata cannot be read");
  return { part: stored.part, meta: meta.data };
}
