import type { Lists, Matrix } from "../sparse";

export interface Vocabulary {
  /** The term of each column. */
  terms: Int32Array;
  idf: Float32Array;
}

/**
 * Chooses the `most` terms that are in the most of the chosen texts, and weighs them as scikit-learn's smoothed IDF
 * does. A text stands for `copies[i]` tweets. Those count in the IDF, but not in the choice, where one viral text would
 * push out terms that many writers use. A term of only one tweet is left out, unless there is no other.
 */
export function fitVocabulary(
  texts: Lists,
  termCount: number,
  chosen: Int32Array,
  copies: Int32Array,
  most: number,
): Vocabulary {
  const { offsets, items } = texts;
  // For each term: the last row that had it, its rows, and its tweets; side by side, to be fetched together.
  const counts = new Int32Array(termCount * 3);
  let total = 0;
  for (let row = 0; row < chosen.length; row++) {
    total += copies[row]!;
    for (let at = offsets[chosen[row]!]!, end = offsets[chosen[row]! + 1]!; at < end; at++) {
      const place = items[at]! * 3;
      if (counts[place] === row + 1) continue;
      counts[place] = row + 1;
      counts[place + 1]!++;
      counts[place + 2]! += copies[row]!;
    }
  }

  // A counting sort by rows, which keeps the order of first sight among equals.
  const ranked = (least: number): Int32Array => {
    const starts = new Int32Array(chosen.length + 2);
    const rank = (term: number): number => (counts[term * 3 + 2]! < least ? -1 : chosen.length - counts[term * 3 + 1]!);
    for (let term = 0; term < termCount; term++) if (rank(term) >= 0) starts[rank(term) + 1]!++;
    for (let at = 1; at < starts.length; at++) starts[at]! += starts[at - 1]!;
    const terms = new Int32Array(starts.at(-1)!);
    for (let term = 0; term < termCount; term++) if (rank(term) >= 0) terms[starts[rank(term)]!++] = term;
    return terms.slice(0, most);
  };
  const repeated = ranked(2);
  const terms = repeated.length > 0 ? repeated : ranked(1);
  return { terms, idf: Float32Array.from(terms, (term) => Math.log((1 + total) / (1 + counts[term * 3 + 2]!)) + 1) };
}

/** A row for each chosen text: 1 + ln of each term's count, times its IDF, scaled to a length of 1. */
export function tfIdf(texts: Lists, termCount: number, chosen: Int32Array, { terms, idf }: Vocabulary): Matrix {
  const columnOf = new Int32Array(termCount).fill(-1);
  terms.forEach((term, column) => (columnOf[term] = column));
  const room = chosen.reduce((sum, text) => sum + texts.offsets[text + 1]! - texts.offsets[text]!, 0);
  const offsets = new Int32Array(chosen.length + 1);
  const items = new Int32Array(room);
  const values = new Float32Array(room);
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
