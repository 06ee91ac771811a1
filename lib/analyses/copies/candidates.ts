// The SQL condition that every near-copy of a text passes, and few other tweets do. If a copy may lack k of the text's
// words, then it has three of any k + 3 of them. One regular expression tests that, in one pass over the texts.
import { type Sql, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import type { Sought } from "../../ml/copies/matching";
import { MIN_TRUNCATED_WORDS, maxMissing } from "../../ml/copies/similarity";
import { IGNORED_IN_WORDS, scanDistinctWords } from "../../ml/copies/words";

interface Word {
  text: string;
  unspaced: boolean;
}

const REQUIRED_WORDS = 3;
/** These keep the expression small enough for the engines' fast automata. */
const MAX_MISSING = 60;
const MAX_LETTERS = 8;
/** Letters that count as the same, though the engines' regular expressions do not all think so. */
const SAME_LETTERS = ["iIİı", "ßẞ"];

/** A guess that saves a query: long words are rare, and so are Japanese characters other than hiragana. */
function rarityOf({ text, unspaced }: Word): number {
  return unspaced ? text.length + 2 * text.replace(/\p{sc=Hiragana}/gu, "").length : text.length;
}

/** A word holds only letters, digits, marks and ignored characters, so nothing in it needs escaping. */
function patternOf({ text, unspaced }: Word): string {
  return [...text]
    .filter((letter) => !IGNORED_IN_WORDS.includes(letter))
    .slice(0, MAX_LETTERS)
    .map((letter) => SAME_LETTERS.find((same) => same.includes(letter))?.replace(/.+/, "[$&]") ?? letter)
    .join(unspaced ? "" : `[${IGNORED_IN_WORDS}]*`);
}

/** The condition that `t.text` may have all but `missing` of these words. */
function hasMostOf({ matches }: Engine, words: readonly Word[], missing: number): Sql {
  if (missing >= words.length) return sql`TRUE`;
  if (missing > MAX_MISSING) return sql`length(t.text) >= ${words.length - missing}`;
  // Pairs of characters overlap, so only every other one is sure to be matched apart.
  const step = words.some(({ unspaced }) => unspaced) ? 2 : 1;
  const chosen = words
    .toSorted((a, b) => rarityOf(b) - rarityOf(a))
    .slice(0, missing + (REQUIRED_WORDS - 1) * step + 1);
  const anyWord = `(?:${chosen.map(patternOf).join("|")})`;
  const required = Math.ceil((chosen.length - missing) / step);
  return matches(sql`t.text`, Array.from({ length: required }, () => anyWord).join("(?s:.*)"));
}

/** The condition on `tweets t` that a tweet may be a near-copy of a text. */
export function mayBeCopy(engine: Engine, { text, truncated }: Sought, minSimilarity: number): Sql {
  const words: Word[] = [];
  scanDistinctWords(text, truncated, (_, start, end, unspaced) =>
    words.push({ text: text.slice(start, end), unspaced }),
  );
  const whole = hasMostOf(engine, words, maxMissing(words.length, minSimilarity));
  if (words.length <= MIN_TRUNCATED_WORDS) return whole;
  // A truncated copy is compared with as many of the first words as it has, and each that it lacks counts twice.
  const missing = maxMissing(words.length - 1, (2 * minSimilarity) / (1 + minSimilarity));
  return sql`(${whole} OR (t.truncated AND ${hasMostOf(engine, words.slice(0, MIN_TRUNCATED_WORDS), missing)}))`;
}
