import { type Sql, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";

/** The letters on whose cases the engines' regular expressions differ, from each other or from lower-casing. */
const SPECIAL_CASES = ["iIİ", "ı", "ßẞ"];

/** A regular expression that matches exactly this text, in RE2, Java and JavaScript. */
export const escapePattern = (text: string): string => text.replace(/[\\^$.|?*+()[\]{}]/g, "\\$&");

function literalPattern(text: string): string {
  return escapePattern(text.normalize("NFC")).replace(
    /[iIİıßẞ]/g,
    (letter) => `(?-i:[${SPECIAL_CASES.find((cases) => cases.includes(letter))}])`,
  );
}

/**
 * The condition that a text contains a search, in any case. It is a regular expression of literal characters, because
 * lower-casing every text takes several times as long.
 */
export function textHas({ matches }: Pick<Engine, "matches">, search: string, text: Sql = sql`text`): Sql {
  return matches(text, literalPattern(search));
}

/** Pages show `not_humanitarian` as "Not humanitarian", so a space, `-` or `_` between letters stands for any of them. */
const valuePattern = (value: string): string =>
  value
    .split(/(?<=\p{L})[ _-](?=\p{L})/u)
    .map(literalPattern)
    .join("[ _-]");

export function textStartsWith({ matches }: Pick<Engine, "matches">, start: string, text: Sql): Sql {
  return matches(text, `\\A${valuePattern(start)}`);
}

/** The condition that a text is one of `values`, in any case. */
export function textIsAmong({ matches }: Pick<Engine, "matches">, values: readonly string[], text: Sql): Sql {
  return matches(text, `\\A(?:${values.map(valuePattern).join("|")})\\z`);
}
