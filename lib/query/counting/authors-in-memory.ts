// Counts the authors of each term in one pass, by visiting an author's tweets together.
import type { NumberList } from "../../dataset/buffers/columns";
import type { KeyColumn, Uses } from "./column-cache";

/** The tweets that have an allowed term, sorted by author. Those with no author come first. */
export function inAuthorOrder(
  keys: Int32Array,
  { values, size }: KeyColumn,
  { offsets, terms }: Uses,
  allowed: Uint8Array,
): Int32Array {
  const kept = new Int32Array(keys.length);
  const starts = new Int32Array(size + 2);
  let count = 0;
  for (let index = 0; index < keys.length; index++) {
    const tweet = keys[index]!;
    let wanted = 0;
    for (let at = offsets[tweet]!, end = offsets[tweet + 1]!; at < end; at++) wanted |= allowed[terms[at]!]!;
    if (wanted === 0) continue;
    kept[count++] = tweet;
    starts[values[tweet]! + 2]!++;
  }
  for (let author = 1; author < starts.length; author++) starts[author]! += starts[author - 1]!;
  const sorted = new Int32Array(count);
  for (let index = 0; index < count; index++) sorted[starts[values[kept[index]!]! + 1]!++] = kept[index]!;
  return sorted;
}

// What is kept of each term, side by side so that it is fetched from memory together.
/** The author whose tweets are being visited, plus one. */
const CURRENT = 0;
const CURRENT_TWEETS = 1;
const AUTHORS = 2;
const TOP_AUTHOR = 3;
const TOP_TWEETS = 4;
const FACTS = 5;

export class AuthorTally {
  private readonly facts: Int32Array;

  constructor(
    private readonly uses: Uses,
    private readonly authors: KeyColumn,
    private readonly allowed: Uint8Array,
  ) {
    this.facts = new Int32Array(uses.size * FACTS);
  }

  /** The tweets must be sorted by author. */
  add(tweets: Int32Array): void {
    const { facts, allowed } = this;
    const { offsets, terms } = this.uses;
    for (let index = 0; index < tweets.length; index++) {
      const tweet = tweets[index]!;
      const author = this.authors.values[tweet]!;
      if (author < 0) continue;
      for (let at = offsets[tweet]!, end = offsets[tweet + 1]!; at < end; at++) {
        if (allowed[terms[at]!] === 0) continue;
        const place = terms[at]! * FACTS;
        if (facts[place + CURRENT] !== author + 1) {
          facts[place + CURRENT] = author + 1;
          facts[place + CURRENT_TWEETS] = 0;
          facts[place + AUTHORS]!++;
        }
        const own = ++facts[place + CURRENT_TWEETS]!;
        if (own < facts[place + TOP_TWEETS]!) continue;
        facts[place + TOP_AUTHOR] = own > facts[place + TOP_TWEETS]! ? author : -1;
        facts[place + TOP_TWEETS] = own;
      }
    }
  }

  /** Appends a term's counts to the lists. */
  write(term: number, lists: Record<"authors" | "topAuthor" | "topTweets", NumberList<Int32Array>>): void {
    lists.authors.push(this.facts[term * FACTS + AUTHORS]!);
    lists.topAuthor.push(this.facts[term * FACTS + TOP_AUTHOR]!);
    lists.topTweets.push(this.facts[term * FACTS + TOP_TWEETS]!);
  }

  clear(term: number): void {
    if (this.allowed[term] === 1) this.facts.fill(0, term * FACTS, (term + 1) * FACTS);
  }
}
