import { type Sql, sql } from "../dataset/sql";

/**
 * The condition that `text` contains a search, in any case. It is a regular expression of literal characters, because
 * lower-casing every text takes several times as long. Its rules of case lack only the Turkish İ.
 */
export function textHas(search: string): Sql {
  const pattern = search
    .normalize("NFC")
    .replace(/[\\^$.|?*+()[\]{}]/g, "\\$&")
    .replace(/[iIİ]/g, "[iİ]");
  return sql`regexp_matches(text, ${`(?i)${pattern}`})`;
}
