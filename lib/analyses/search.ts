import { type Sql, sql } from "../dataset/sql";

/**
 * The condition that `text` contains a search, in any case. It is a regular expression of literal characters, because
 * lower-casing every text takes several times as long. Its rules of case lack only the Turkish İ.
 */
export function textHas(search: string): Sql {
  const literal = (character: string): string =>
    /[iIİ]/.test(character) ? "[iİ]" : `\\x{${character.codePointAt(0)!.toString(16)}}`;
  return sql`regexp_matches(text, ${`(?i)${Array.from(search.normalize("NFC"), literal).join("")}`})`;
}
