import { type Sql, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";

/** The letters on whose cases the engines' regular expressions differ, from each other or from lower-casing. */
const AWKWARD = ["iIİ", "ı", "ßẞ"];

/**
 * The condition that `text` contains a search, in any case. It is a regular expression of literal characters, because
 * lower-casing every text takes several times as long.
 */
export function textHas({ matches }: Pick<Engine, "matches">, search: string): Sql {
  const pattern = search
    .normalize("NFC")
    .replace(/[\\^$.|?*+()[\]{}]/g, "\\$&")
    .replace(/[iIİıßẞ]/g, (letter) => `(?-i:[${AWKWARD.find((cases) => cases.includes(letter))}])`);
  return matches(sql`text`, pattern);
}
