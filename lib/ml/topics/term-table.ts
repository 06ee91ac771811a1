import { type TextColumn, textAt, textColumn } from "../../dataset/columns";
import { Dictionary } from "../../dataset/dictionary";

export interface TermTable {
  /** The term of each word and of each hashtag, or -1. A word and a hashtag that are spelled alike are one term. */
  ofWord: Int32Array;
  ofHashtag: Int32Array;
  size: number;
  nameOf(term: number): string;
}

/** `aliases` are applied once, and then terms of one character and `hidden` ones are dropped. */
export function termTable(
  words: TextColumn,
  hashtags: TextColumn,
  aliases: readonly (readonly [string, string])[],
  hidden: readonly string[],
): TermTable {
  const all = new Dictionary();
  const intern = (column: TextColumn): Int32Array =>
    Int32Array.from({ length: column.offsets.length - 1 }, (_, at) => all.intern(column, at));
  const [ofWord, ofHashtag, from, to, dropped] = [
    words,
    hashtags,
    ...[aliases.map((pair) => pair[0]), aliases.map((pair) => pair[1]), hidden].map(textColumn),
  ].map(intern) as [Int32Array, Int32Array, Int32Array, Int32Array, Int32Array];
  const names = all.texts.view();
  const nameOf = (term: number): string => textAt(names, term);
  const renamed = new Map(Array.from(from, (term, at) => [term, to[at]!]));
  const unwanted = new Set(dropped);
  const resolve = (own: number): number => {
    const term = renamed.get(own) ?? own;
    // No one character takes more than four bytes.
    const short = term < 0 || (names.offsets[term + 1]! - names.offsets[term]! <= 4 && [...nameOf(term)].length < 2);
    return short || unwanted.has(term) || unwanted.has(own) ? -1 : term;
  };
  return { ofWord: ofWord.map(resolve), ofHashtag: ofHashtag.map(resolve), size: all.size, nameOf };
}
