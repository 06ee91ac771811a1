import { type Sql, joined, named, sql } from "../../dataset/sql";
import { foldWord } from "../../tweet/scan-text";
import { listParam } from "../analysis";

export const hideParam = listParam("Words to leave out");

/** The condition that the word key in `column` is none of the words that the user hid. */
export function notHidden(column: string, hide: readonly string[]): Sql {
  if (hide.length === 0) return sql`TRUE`;
  const words = hide.map((word) => foldWord(word.trim().normalize("NFC")));
  return sql`${named(column)} NOT IN (SELECT word_key FROM words WHERE word IN (${joined(words)}))`;
}
