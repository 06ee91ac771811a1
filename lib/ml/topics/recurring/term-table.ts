import { type TextColumn, textAt, textColumn } from "../../../dataset/buffers/columns";
import { Dictionary } from "../../../dataset/buffers/dictionary";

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
  return { ofWord: ofWord.map(resolve), ofHashtag: ofHashtag.map(resolve), size: all.size, nameOf };
}
