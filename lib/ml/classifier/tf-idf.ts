import type { Lists, Matrix } from "../sparse";

export interface Vocabulary {
  /** The term of each column. */
  terms: Int32Array;
  idf: Float32Array;
}

/**
 * Selects the `maxTerms` terms that occur in the most chosen texts, with scikit-learn's smoothed IDF. Text `i`
 * represents `copies[i]` tweets. Copies count in the IDF but not in the selection, where one viral text would displace
 * terms that many authors use. Terms of a single tweet are dropped, unless there are no others.
 */
export function fitVocabulary(
  texts: Lists,
  termCount: number,
  chosen: Int32Array,
  copies: Int32Array,
  maxTerms: number,
): Vocabulary {
  const { offsets, items } = texts;
  // Three integers per term, interleaved for locality: the last row that had it, its row count, and its tweet count.
  const counts = new Int32Array(termCount * 3);
  let total = 0;
  for (let row = 0; row < chosen.length; row++) {
    total += copies[row]!;
    for (let at = offsets[chosen[row]!]!, end = offsets[chosen[row]! + 1]!; at < end; at++) {
      const offset = items[at]! * 3;
      if (counts[offset] === row + 1) continue;
      counts[offset] = row + 1;
      counts[offset + 1]!++;
      counts[offset + 2]! += copies[row]!;
    }
  }

  // A counting sort by row count. Ties keep the order of first appearance.
  const ranked = (minTweets: number): Int32Array => {
    const starts = new Int32Array(chosen.length + 2);
    const rank = (term: number): number =>
      counts[term * 3 + 2]! < minTweets ? -1 : chosen.length - counts[term * 3 + 1]!;
    for (let term = 0; term < termCount; term++) if (rank(term) >= 0) starts[rank(term) + 1]!++;
    for (let at = 1; at < starts.length; at++) starts[at]! += starts[at - 1]!;
    const terms = new Int32Array(starts.at(-1)!);
    for (let term = 0; term < termCount; term++) if (rank(term) >= 0) terms[starts[rank(term)]!++] = term;
    return terms.slice(0, maxTerms);
  };
  const repeated = ranked(2);
  const terms = repeated.length > 0 ? repeated : ranked(1);
  return { terms, idf: Float32Array.from(terms, (term) => Math.log((1 + total) / (1 + counts[term * 3 + 2]!)) + 1) };
}

/** A row for each chosen text: 1 + ln of each term's count, times its IDF, scaled to a length of 1. */
export function tfIdf(texts: Lists, termCount: number, chosen: Int32Array, { terms, idf }: Vocabulary): Matrix {
  const columnOf = new Int32Array(termCount).fill(-1);
  terms.forEach((term, column) => (columnOf[term] = column));
  const capacity = chosen.reduce((sum, text) => sum + texts.offsets[text + 1]! - texts.offsets[text]!, 0);
  const offsets = new Int32Array(chosen.length + 1);
  const items = new Int32Array(capacity);
  const values = new Float32Array(capacity);
  const uses = new Int32Array(terms.length);
  let end = 0;
  for (let row = 0; row < chosen.length; row++) {
    const start = end;
    for (let at = texts.offsets[chosen[row]!]!, last = texts.offsets[chosen[row]! + 1]!; at < last; at++) {
      const column = columnOf[texts.items[at]!]!;
      if (column >= 0 && uses[column]!++ === 0) items[end++] = column;
    }
    let squares = 0;
    for (let at = start; at < end; at++) {
      const column = items[at]!;
      const value = uses[column] === 1 ? idf[column]! : (1 + Math.log(uses[column]!)) * idf[column]!;
      squares += value * value;
      values[at] = value;
      uses[column] = 0;
    }
    for (let at = start, length = Math.sqrt(squares); at < end; at++) values[at]! /= length;
    offsets[row + 1] = end;
  }
  return { offsets, items: items.subarray(0, end), values: values.subarray(0, end), width: terms.length };
}
