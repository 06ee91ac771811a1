// Finds the leader that a text is a near-copy of, by prefix filtering: if a text may lack k words of another, then they
// share one of its k + 1 rarest words. Every candidate is then compared exactly, so no match is ever wrong.
import type { Lists } from "../sparse";
import { MIN_TRUNCATED_WORDS, jaccard, maxMissing } from "./similarity";

/** These bound the work for one text, where a template has filled a word's list with texts that are not quite alike. */
export interface Limits {
  /** How many leaders are looked at from each end of a word's list: the most posted ones, and the latest. */
  listEnd: number;
  comparisons: number;
}

export const LIMITS: Limits = { listEnd: 1000, comparisons: 500 };

/** An entry of a word's list is a leader and the two halves of its bitmap. */
const ENTRY = 3;

function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Texts are numbered in order of precedence, and words from the rarest to the most common. */
export class LeaderIndex {
  /** The number of texts that found no leader in a search that the limits cut short. */
  incomplete = 0;
  private starts: Int32Array = new Int32Array();
  private ends: Int32Array = new Int32Array();
  private entries = new Int32Array();
  private truncated = false;
  /** For each word, the last text loaded that has it. */
  private readonly marks: Int32Array;
  /** For each leader, the last text that was compared with it. */
  private readonly compared: Int32Array;
  private readonly rarest: number[] = [];
  private low = 0;
  private high = 0;

  constructor(
    private readonly texts: Lists,
    private readonly vocabulary: number,
    private readonly minSimilarity: number,
    private readonly limits: Limits,
  ) {
    this.marks = new Int32Array(vocabulary).fill(-1);
    this.compared = new Int32Array(texts.offsets.length).fill(-1);
  }

  /**
   * Empties the index, to search for the texts from `first` to before `end`. Two whole texts that are alike share one of
   * the rarest words of both. A truncated text can lack its leader's rarest words, so then all words are indexed.
   */
  prepare(first: number, end: number, truncated: boolean): void {
    const { offsets, items } = this.texts;
    const sizes = new Int32Array(this.vocabulary);
    for (let text = first; text < end; text++) {
      this.load(text);
      for (const word of this.rarest) sizes[word]!++;
    }
    if (truncated) {
      const sought = sizes.slice();
      sizes.fill(0);
      for (let at = 0; at < offsets[end]!; at++) if (sought[items[at]!]! > 0) sizes[items[at]!]!++;
    }
    this.starts = new Int32Array(this.vocabulary + 1);
    for (let word = 0; word < sizes.length; word++)
      this.starts[word + 1] = this.starts[word]! + (sizes[word]! > 1 || !truncated ? sizes[word]! * ENTRY : 0);
    this.ends = this.starts.slice();
    this.entries = new Int32Array(this.starts.at(-1)!);
    this.truncated = truncated;
  }

  add(leader: number): void {
    const { offsets, items } = this.texts;
    const { starts, ends, entries } = this;
    this.load(leader);
    for (const word of this.truncated ? items.subarray(offsets[leader], offsets[leader + 1]) : this.rarest) {
      const at = ends[word]!;
      if (at === starts[word + 1]) continue;
      entries[at] = leader;
      entries[at + 1] = this.low;
      entries[at + 2] = this.high;
      ends[word] = at + ENTRY;
    }
  }

  /** The first leader that the text is alike enough to, or the text itself if there is none. */
  find(text: number): number {
    this.load(text);
    const { starts, ends, entries, compared, low, high, truncated, minSimilarity } = this;
    const size = this.texts.offsets[text + 1]! - this.texts.offsets[text]!;
    const missing = this.rarest.length - 1;
    const reach = this.limits.listEnd * ENTRY;
    let comparisons = this.limits.comparisons;
    let skipped = false;
    let found = text;
    for (const word of this.rarest) {
      const end = ends[word]!;
      const gap = starts[word]! + reach;
      for (let at = starts[word]!; at < end && comparisons > 0; at += ENTRY) {
        if (at === gap && at < end - reach) {
          at = end - reach;
          skipped = true;
        }
        const leader = entries[at]!;
        if (leader >= found) break;
        // Each bit that only one of the bitmaps has stands for at least one word that only that text has.
        const lacking = countBits(low & ~entries[at + 1]!) + countBits(high & ~entries[at + 2]!);
        if (lacking > missing) continue;
        const surplus = truncated ? 0 : countBits(~low & entries[at + 1]!) + countBits(~high & entries[at + 2]!);
        if ((size - lacking) / (size + surplus) < minSimilarity || compared[leader] === text) continue;
        compared[leader] = text;
        comparisons--;
        if (this.isAlike(text, leader)) found = leader;
      }
    }
    if (found === text && (skipped || comparisons === 0)) this.incomplete++;
    return found;
  }

  /** Marks a text's words, and finds its bitmap and its rarest words. */
  private load(text: number): void {
    const { offsets, items } = this.texts;
    const { rarest, marks } = this;
    const wanted = maxMissing(offsets[text + 1]! - offsets[text]!, this.minSimilarity) + 1;
    let low = 0;
    let high = 0;
    let kept = 0;
    for (let at = offsets[text]!; at < offsets[text + 1]!; at++) {
      const word = items[at]!;
      marks[word] = text;
      if (word & 32) high |= 1 << word;
      else low |= 1 << word;
      if (kept === wanted && word > rarest[kept - 1]!) continue;
      let place = kept < wanted ? kept++ : kept - 1;
      for (; place > 0 && rarest[place - 1]! > word; place--) rarest[place] = rarest[place - 1]!;
      rarest[place] = word;
    }
    rarest.length = wanted;
    this.low = low;
    this.high = high;
  }

  /** `similarityTo` for the text that is loaded, in one pass and with no allocation. */
  private isAlike(text: number, leader: number): boolean {
    const { offsets, items } = this.texts;
    const size = offsets[text + 1]! - offsets[text]!;
    const start = offsets[leader]!;
    const leaderSize = offsets[leader + 1]! - start;
    const byStart = this.truncated && size >= MIN_TRUNCATED_WORDS;
    let shared = 0;
    for (let at = 0; at < leaderSize; at++) {
      if (at === size && byStart && jaccard(shared, size, size) >= this.minSimilarity) return true;
      if (this.marks[items[start + at]!] === text) shared++;
    }
    return jaccard(shared, size, leaderSize) >= this.minSimilarity;
  }
}
