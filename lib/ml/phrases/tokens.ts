import { type TextColumn, lengthOf } from "../../dataset/buffers/columns";
import { Dictionary } from "../../dataset/buffers/dictionary";
import { UNSPACED, kindAt } from "../../tweet/words/characters";

/** Follows each run of words. */
export const BREAK = -1;

export interface WordRuns {
  /** A word is twice its place in `words`, plus one where it is a stop word in its tweet's language. */
  tokens: Int32Array;
  /** Where each tweet's tokens end. */
  ends: Int32Array;
  words: TextColumn;
}

export const isUnspaced = (text: string, start = 0): boolean => (kindAt(text, start) & UNSPACED) !== 0;

/** Words as a phrase, with spaces only in the scripts that have them. */
export function joinWords(words: readonly string[]): string {
  return words
    .map((word, at) => (at === 0 || isUnspaced(word) || isUnspaced(words[at - 1]!) ? word : ` ${word}`))
    .join("");
}

/** The runs of several pages of tweets, with one numbering of their words. */
export function joinRuns(pages: readonly WordRuns[]): WordRuns {
  const tokens = new Int32Array(pages.reduce((sum, page) => sum + page.tokens.length, 0));
  const ends = new Int32Array(pages.reduce((sum, page) => sum + page.ends.length, 0));
  const dictionary = new Dictionary();
  let written = 0;
  let tweet = 0;
  for (const page of pages) {
    const keys = new Int32Array(lengthOf(page.words));
    for (let word = 0; word < keys.length; word++) keys[word] = dictionary.intern(page.words, word);
    for (let row = 0; row < page.ends.length; row++) ends[tweet++] = written + page.ends[row]!;
    for (let at = 0; at < page.tokens.length; at++) {
      const token = page.tokens[at]!;
      tokens[written++] = token === BREAK ? BREAK : keys[token >> 1]! * 2 + (token & 1);
    }
  }
  return { tokens, ends, words: dictionary.texts.view() };
}
