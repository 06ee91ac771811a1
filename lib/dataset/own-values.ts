import { LIST_SEPARATOR } from "../tweet/fields";
import type { Reader } from "./database";
import type { FileField } from "./file-fields";
import { type Sql, joined, sql } from "./sql";

/** A time is in milliseconds since 1970, UTC. */
export type OwnValue = string | number | boolean | string[];

/** For each tweet, its values in the order of `fields`. `chosen` is a condition on `x.tweet_key`. */
export async function readOwnValues(
  reader: Pick<Reader, "query">,
  fields: readonly Pick<FileField, "key" | "kind">[],
  chosen: Sql,
): Promise<Map<number, (OwnValue | undefined)[]>> {
  const values = new Map<number, (OwnValue | undefined)[]>();
  if (fields.length === 0) return values;
  const positions = new Map(fields.map(({ key }, position) => [key, position]));
  const cells = await reader.query<{ tweet_key: number; field_key: number; text: string; number: number }>(sql`
    SELECT x.tweet_key, x.field_key, x.text, x.number FROM tweet_fields x
    WHERE ${chosen} AND x.field_key IN (${joined([...positions.keys()])})`);
  for (const { tweet_key, field_key, text, number } of cells) {
    const position = positions.get(field_key)!;
    const { kind } = fields[position]!;
    if (!values.has(tweet_key)) values.set(tweet_key, []);
    const own = values.get(tweet_key)!;
    if (kind === "number" || kind === "time") own[position] = number;
    else if (kind === "flag") own[position] = number === 1;
    else own[position] = kind === "list" ? text.split(LIST_SEPARATOR) : text;
  }
  return values;
}
