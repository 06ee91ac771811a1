// Leader clustering: each text joins the first leader that it is alike enough to, or becomes a leader itself. Every
// member is compared with its leader, so a chain of small changes cannot join unrelated texts. Only leaders are indexed,
// so each variant of a viral text costs one comparison.
import { integers, sequence } from "../../dataset/buffers/columns";
import { IdTable } from "../../dataset/buffers/id-table";
import { type Lists, fingerprintSet } from "../sparse";
import type { Work } from "../work";
import { LIMITS, LeaderIndex, type Limits } from "./leader-index";

export interface GroupingInput {
  /** Each tweet's words, from `listWords`, in pages. */
  pages: Lists[];
  truncated: Int32Array;
  keys: Int32Array;
  times: Float64Array;
  minSimilarity: number;
  limits?: Limits;
}

export interface Grouping {
  /** The rows from the earliest to the latest. */
  order: Int32Array;
  /** For each row, the row of its group's leader, which may be itself; -1 if its text is too short. */
  leaders: Int32Array;
  /** The number of distinct texts that may have a near-copy that was not found. */
  incomplete: number;
}

/** Sorts rows, in place, by time and then by key. */
export function sortByTime(rows: Int32Array, { keys, times }: Pick<GroupingInput, "keys" | "times">): Int32Array {
  return rows.sort((a, b) => times[a]! - times[b]! || keys[a]! - keys[b]!);
}

/** Returns a function that gives the words of a row. */
function wordsByRow(pages: readonly Lists[]): (row: number) => Int32Array {
  return (row) => {
    let page = 0;
    let at = row;
    while (at >= pages[page]!.offsets.length - 1) at -= pages[page++]!.offsets.length - 1;
    const { offsets, items } = pages[page]!;
    return items.subarray(offsets[at], offsets[at + 1]);
  };
}

/**
 * Merges the tweets that have the same words. `firsts` has the earliest row of each distinct text, in order of
 * precedence: whole texts before truncated ones, then the most posted, the longest if truncated, and the earliest.
 */
function distinctTexts(
  { pages, truncated }: GroupingInput,
  order: Int32Array,
): { firstOf: Int32Array; firsts: Int32Array } {
  const wordsOf = wordsByRow(pages);
  const seen = new IdTable();
  const key = new Int32Array(2);
  const firstOf = new Int32Array(order.length).fill(-1);
  const tweets = new Int32Array(order.length);
  const firsts = integers();
  for (const row of order) {
    const words = wordsOf(row);
    if (words.length === 0) continue;
    fingerprintSet(words, 0, words.length, key);
    key[1]! ^= truncated[row]!;
    let first = seen.get(key, 0);
    if (first < 0) {
      seen.set(key, 0, (first = row));
      firsts.push(row);
    }
    firstOf[row] = first;
    tweets[first]!++;
  }
  const byPrecedence = (a: number, b: number): number =>
    truncated[a]! - truncated[b]! ||
    tweets[b]! - tweets[a]! ||
    (truncated[a]! && wordsOf(b).length - wordsOf(a).length);
  return { firstOf, firsts: firsts.view().sort(byPrecedence) };
}

/** The words of these rows, numbered from the rarest to the most common. Ties go by first use. */
function rankWords(pages: readonly Lists[], rows: Int32Array): { texts: Lists; vocabulary: number } {
  const wordsOf = wordsByRow(pages);
  const offsets = new Int32Array(rows.length + 1);
  rows.forEach((row, text) => (offsets[text + 1] = offsets[text]! + wordsOf(row).length));
  const items = new Int32Array(offsets.at(-1)!);
  rows.forEach((row, text) => items.set(wordsOf(row), offsets[text]));

  const numbers = new IdTable();
  const key = Int32Array.of(1, 0);
  const uses = integers();
  for (let at = 0; at < items.length; at++) {
    key[1] = items[at]!;
    let number = numbers.get(key, 0);
    if (number < 0) numbers.set(key, 0, (number = numbers.size));
    uses.add((items[at] = number), 1);
  }
  const ranks = new Int32Array(numbers.size);
  sequence(numbers.size)
    .sort((a, b) => uses.values[a]! - uses.values[b]!)
    .forEach((number, rank) => (ranks[number] = rank));
  for (let at = 0; at < items.length; at++) items[at] = ranks[items[at]!]!;
  return { texts: { offsets, items }, vocabulary: numbers.size };
}

/** Groups near-identical texts. The result does not depend on the order of the rows, which differs among engines. */
export function groupTexts(input: GroupingInput, { report }: Work): Grouping {
  report("Finding exact copies", 0);
  const order = sortByTime(sequence(input.keys.length), input);
  const { firstOf, firsts } = distinctTexts(input, order);
  const { texts, vocabulary } = rankWords(input.pages, firsts);
  const index = new LeaderIndex(texts, vocabulary, input.minSimilarity, input.limits ?? LIMITS);
  const leaderOf = new Int32Array(firstOf.length);
  const assign = (first: number, end: number): void => {
    for (let text = first; text < end; text++) {
      if (text % 4096 === 0) report("Finding near-copies", text / firsts.length);
      const leader = index.find(text);
      if (leader === text) index.add(text);
      leaderOf[firsts[text]!] = firsts[leader]!;
    }
  };
  const whole = firsts.reduce((count, row) => count + 1 - input.truncated[row]!, 0);
  index.prepare(0, whole, false);
  assign(0, whole);
  if (whole < firsts.length) {
    index.prepare(whole, firsts.length, true);
    for (let text = 0; text < whole; text++) if (leaderOf[firsts[text]!] === firsts[text]) index.add(text);
    assign(whole, firsts.length);
  }
  return { order, leaders: firstOf.map((first) => (first < 0 ? -1 : leaderOf[first]!)), incomplete: index.incomplete };
}
