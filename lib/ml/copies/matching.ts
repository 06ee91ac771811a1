// Compares many texts with one, which is a tweet's text or a sentence that may be only a part of one.
import { type TextColumn, textAt } from "../../dataset/buffers/columns";
import { Dictionary } from "../../dataset/buffers/dictionary";
import type { Work } from "../work";
import { type WordSet, passageSimilarity, similarityTo } from "./similarity";
import { MIN_WORDS, scanDistinctWords, scanWords } from "./words";

export interface Sought {
  text: string;
  truncated: boolean;
  /** It may be only a part of a tweet. */
  partial: boolean;
}

export interface MatchingInput {
  sought: Sought;
  texts: TextColumn;
  truncated: Int32Array;
  minSimilarity: number;
}

export interface Matches {
  /** For each text, its similarity, or 0 if that is below the minimum. */
  similarities: Float64Array;
  /** For each text that matches, a number that it shares with those that have the same words in the same order. */
  variants: Int32Array;
}

function wordSetOf(text: string, truncated: boolean): WordSet & { length: number } {
  const words: number[] = [];
  return { words, truncated, length: scanDistinctWords(text, truncated, (hash) => words.push(hash)) };
}

export function matchTexts({ sought, texts, truncated, minSimilarity }: MatchingInput, { report }: Work): Matches {
  const own = wordSetOf(sought.text, sought.truncated);
  const ownWords = new Set(own.words);
  const numbers = new Map<string, number>();

  function compare(text: string, isTruncated: boolean): [similarity: number, variant: number] {
    const other = wordSetOf(text, isTruncated);
    if (other.length < MIN_WORDS && !sought.partial) return [0, -1];
    const sequence: number[] = [];
    scanWords(text, isTruncated, (hash) => sequence.push(hash));
    const similarity = Math.max(
      similarityTo(other, own.words),
      sought.partial ? passageSimilarity(ownWords, sequence, minSimilarity) : similarityTo(own, other.words),
    );
    if (similarity < minSimilarity) return [0, -1];
    const wording = sequence.join();
    if (!numbers.has(wording)) numbers.set(wording, numbers.size);
    return [similarity, numbers.get(wording)!];
  }

  const similarities = new Float64Array(truncated.length);
  const variants = new Int32Array(truncated.length).fill(-1);
  // The retweets of a viral text are compared once.
  const distinct = new Dictionary();
  const known = new Map<number, [number, number]>();
  for (let row = 0; row < truncated.length; row++) {
    if (row % 4096 === 0) report("Comparing the texts", row / truncated.length);
    const number = distinct.intern(texts, row);
    if (number < 0) continue;
    const key = number * 2 + truncated[row]!;
    if (!known.has(key)) known.set(key, compare(textAt(texts, row), truncated[row] === 1));
    [similarities[row], variants[row]] = known.get(key)!;
  }
  return { similarities, variants };
}
