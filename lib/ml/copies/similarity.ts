// How alike two texts are, given as the hashes of their words.

/** A truncated text needs this many words to be compared with the start of a longer one. Fewer could be a set phrase. */
export const MIN_TRUNCATED_WORDS = 10;

export const jaccard = (shared: number, one: number, other: number): number => shared / (one + other - shared);

/** How many of its `count` words a text can lack in another that is still `minSimilarity` alike. */
export const maxMissing = (count: number, minSimilarity: number): number =>
  count - Math.ceil(count * minSimilarity - 1e-9);

export interface WordSet {
  /** Distinct, in order of first use. */
  words: readonly number[];
  truncated: boolean;
}

function jaccardOf(one: readonly number[], other: readonly number[]): number {
  const known = new Set(one);
  return jaccard(other.filter((word) => known.has(word)).length, one.length, other.length);
}

/** The Jaccard similarity of `text` with all of `other` or, if `text` is truncated and that is higher, with its start. */
export function similarityTo({ words, truncated }: WordSet, other: readonly number[]): number {
  const byStart = truncated && words.length >= MIN_TRUNCATED_WORDS && words.length < other.length;
  return Math.max(jaccardOf(words, other), byStart ? jaccardOf(words, other.slice(0, words.length)) : 0);
}

/** The highest Jaccard similarity of a sentence with any run of a text's words, or 0 if it is below `minSimilarity`. */
export function passageSimilarity(
  sentence: ReadonlySet<number>,
  sequence: readonly number[],
  minSimilarity: number,
): number {
  const present = new Set(sequence.filter((word) => sentence.has(word))).size;
  let best = 0;
  for (let start = 0; start < sequence.length && best < present / sentence.size; start++) {
    // The best run starts with a word of the sentence, and gains nothing by starting inside a run of such words.
    if (!sentence.has(sequence[start]!) || sentence.has(sequence[start - 1]!)) continue;
    const seen = new Set<number>();
    let shared = 0;
    for (let end = start; end < sequence.length; end++) {
      if (present / (sentence.size + seen.size - shared) < minSimilarity) break;
      if (seen.has(sequence[end]!)) continue;
      seen.add(sequence[end]!);
      if (sentence.has(sequence[end]!)) best = Math.max(best, jaccard(++shared, sentence.size, seen.size));
    }
  }
  return best >= minSimilarity ? best : 0;
}
