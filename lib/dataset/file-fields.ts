import { z } from "zod";
import { FIELD_KINDS } from "../tweet/fields";
import type { Part } from "./catalog";
import type { Reader } from "./database";
import { damagedFile } from "./file-errors";
import { type Sql, joined, sql } from "./sql";

const fileFieldSchema = z.object({ key: z.number().int().min(0), name: z.string(), kind: z.enum(FIELD_KINDS) });

/** One of the files' own columns. `key` is its `field_key` in `tweet_fields`, and `name` is untrusted text. */
export type FileField = z.infer<typeof fileFieldSchema>;

/**
 * Joins the own columns of a dataset and its attachments, as queries for `file_fields` (`names`) and `tweet_fields`
 * (`values`). An attachment's column replaces an earlier one of the same name: it was written with the earlier
 * values of the tweets that its file does not mention.
 */
export async function overlayFileFields(
  reader: Reader,
  parts: readonly Part[],
): Promise<{ fileFields: FileField[]; names: Sql; values: Sql }> {
  const layers: { part: Part; offset: number; fields: FileField[] }[] = [];
  const latest = new Map<string, FileField>();
  let offset = 0;
  for (const part of parts.filter(({ tables }) => tables.has("file_fields"))) {
    const rows = await reader.query(
      sql`SELECT x.field_key + ${offset} AS key, x.name, x.kind FROM ${part.table("file_fields")} x ORDER BY 1`,
    );
    const { data: fields } = z.array(fileFieldSchema).safeParse(rows);
    if (!fields) throw damagedFile("its list of columns cannot be read");
    for (const field of fields) latest.set(field.name, field);
    layers.push({ part, offset, fields });
    offset = (fields.at(-1)?.key ?? offset - 1) + 1;
  }

  const overlay = (table: string, columns: (key: Sql) => Sql): Sql => {
    const queries = layers.map(({ part, offset, fields }) => {
      const replaced = fields.filter((field) => latest.get(field.name) !== field).map(({ key }) => key - offset);
      const key = offset === 0 ? sql`x.field_key` : sql`x.field_key + ${offset} AS field_key`;
      const current = replaced.length > 0 ? sql`WHERE x.field_key NOT IN (${joined(replaced)})` : sql``;
      return sql`SELECT ${columns(key)} FROM ${part.table(table)} x ${current}`;
    });
    return joined(queries, " UNION ALL ");
  };
  return {
    fileFields: [...latest.values()],
    names: overlay("file_fields", (key) => sql`${key}, x.name, x.kind`),
    values: overlay("tweet_fields", (key) => sql`x.tweet_key, ${key}, x.text, x.number`),
  };
}
