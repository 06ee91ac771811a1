import { type Sql, joined, named, sql } from "../../dataset/sql";
import { foldWord } from "../../tweet/words/scan-text";
import { listParam } from "../../query/list-param";

export const hideParam = listParam("Words to leave out");

function wordsCalled(hide: readonly string[]): Sql {
  const words = hide.map((word) => foldWord(word.trim().normalize("NFC")));
  return sql`SELECT word_key FROM words WHERE word IN (${joined(words)})`;
}

/** The condition that the word key in `column` is none of the words that the user hid. */
export function notHidden(column: string, hide: readonly string[]): Sql {
  return hide.length === 0 ? sql`TRUE` : sql`${named(column)} NOT IN (${wordsCalled(hide)})`;
}
