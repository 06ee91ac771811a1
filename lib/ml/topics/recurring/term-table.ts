import { type TextColumn, textAt, textColumn } from "../../../dataset/buffers/columns";
import { Dictionary } from "../../../dataset/buffers/dictionary";
import { scanText } from "../../../tweet/words/scan-text";

type Alias = readonly [from: string, to: string];

/** An alias such as "sars-cov-2", which the word index holds as several words. */
export interface Compound {
  wordKeys: number[];
  /** The term that replaces those words in a tweet that has them all, or -1. */
  term: number;
}

export interface TermTable {
  /** The term of each word and of each hashtag, or -1. A word and a hashtag that are spelled alike are one term. */
  ofWord: Int32Array;
  ofHashtag: Int32Array;
  compounds: Compound[];
  size: number;
  nameOf(term: number): string;
}

function wordsIn(text: string): string[] {
  const words = new Set<string>();
  const ignore = (): void => {};
  scanText(text, -1, {
    word: (_, start, end) => words.add(text.slice(start, end)),
    hashtag: ignore,
    mention: ignore,
    link: ignore,
  });
  return [...words];
}

/**
 * The other single terms that a hyphenated alias stands for. A hashtag cannot have a hyphen, and bare numbers are not
 * indexed, so "covid-19" is found as #covid19, as #covid_19 and as the word "covid".
 */
function spellingsOf([from, to]: Alias): Alias[] {
  if (!from.includes("-")) return [];
  const words = wordsIn(from);
  const spellings = [from.replaceAll("-", ""), from.replaceAll("-", "_"), ...(words.length === 1 ? words : [])];
  return spellings.map((spelling) => [spelling, to]);
}

/** `aliases` are applied once, and then terms of one character and `hidden` ones are dropped. */
export function termTable(
  words: TextColumn,
  hashtags: TextColumn,
  given: readonly Alias[],
  hidden: readonly string[],
): TermTable {
  // A later alias of the same term wins, so those that were given come last.
  const aliases = [...given.flatMap(spellingsOf), ...given];
  const all = new Dictionary();
  const intern = (column: TextColumn): Int32Array =>
    Int32Array.from({ length: column.offsets.length - 1 }, (_, at) => all.intern(column, at));
  const ofWord = intern(words);
  const ofHashtag = intern(hashtags);
  const from = intern(textColumn(aliases.map((pair) => pair[0])));
  const to = intern(textColumn(aliases.map((pair) => pair[1])));
  const dropped = intern(textColumn(hidden));
  const names = all.texts.view();
  const nameOf = (term: number): string => textAt(names, term);
  const renamed = new Map(Array.from(from, (term, at) => [term, to[at]!]));
  const unwanted = new Set(dropped);
  const resolve = (original: number): number => {
    const term = renamed.get(original) ?? original;
    // A character takes at most four bytes, so longer terms need not be decoded.
    const short = term < 0 || (names.offsets[term + 1]! - names.offsets[term]! <= 4 && [...nameOf(term)].length < 2);
    return short || unwanted.has(term) || unwanted.has(original) ? -1 : term;
  };
  const compounds = aliases.flatMap(([text], at): Compound[] => {
    const parts = text.includes("-") ? wordsIn(text) : [];
    if (parts.length < 2) return [];
    const wordKeys = Array.from(intern(textColumn(parts)), (term) => ofWord.indexOf(term));
    return wordKeys.includes(-1) ? [] : [{ wordKeys, term: resolve(from[at]!) }];
  });
  return { ofWord: ofWord.map(resolve), ofHashtag: ofHashtag.map(resolve), compounds, size: all.size, nameOf };
}
