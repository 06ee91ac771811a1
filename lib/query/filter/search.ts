import { type Sql, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";

/** The letters on whose cases the engines' regular expressions differ, from each other or from lower-casing. */
const SPECIAL_CASES = ["iIİ", "ı", "ßẞ"];

function literalPattern(text: string): string {
  return text
    .normalize("NFC")
    .replace(/[\\^$.|?*+()[\]{}]/g, "\\$&")
    .replace(/[iIİıßẞ]/g, (letter) => `(?-i:[${SPECIAL_CASES.find((cases) => cases.includes(letter))}])`);
}

/**
 * The condition that a text contains a search, in any case. It is a regular expression of literal characters, because
 * lower-casing every text takes several times as long.
 */
export function textHas({ matches }: Pick<Engine, "matches">, search: string, text: Sql = sql`text`): Sql {
  return matches(text, literalPattern(search));
}

/** The condition that a text is one of `values`, in any case. */
export function textIsAmong({ matches }: Pick<Engine, "matches">, values: readonly string[], text: Sql): Sql {
  return matches(text, `\\A(?:${values.map(literalPattern).join("|")})\\z`);
}
