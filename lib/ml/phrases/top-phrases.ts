// Finds the commonest phrases exactly, without counting the rare ones. The places where a phrase occurs are split by
// the next word, as in PrefixSpan, and a phrase is not extended once it is too rare to make the ranking. Only places whose
// first two words may be common enough are looked at.
import { lengthOf, textAt } from "../../dataset/buffers/columns";
import type { Work } from "../work";
import { mergeOverlaps } from "./overlaps";
import { PairCounts } from "./pair-counts";
import { type WordRuns, joinRuns, joinWords } from "./tokens";

export interface PhrasesInput {
  pages: WordRuns[];
  /** Each tweet's author, or -1. */
  authors: Int32Array;
  top: number;
  rank: "uses" | "authors";
  /** Lists one phrase for those that occur in nearly the same tweets. */
  merge: boolean;
}

export interface Phrase {
  phrase: string;
  /** The number of its words. */
  length: number;
  uses: number;
  /** The tweets that have it, in order. */
  tweets: Int32Array;
  authors: number;
  /** The most active author, or -1 if several tie, and that author's tweets. */
  topAuthor: number;
  topTweets: number;
}

export type CountedPhrase = Omit<Phrase, "tweets" | "length"> & { tweets: number };

const MAX_WORDS = 4;
const MIN_TWEETS = 2;
/** The tweet of every 16th token is kept, and that of any other is found from there. */
const BLOCK_BITS = 4;

/** Most common pairs end with a stop word, so this many pairs are tried at first for each phrase that is wanted. */
const PAIRS_PER_PHRASE = 5;

const orderBy =
  (rank: PhrasesInput["rank"]) =>
  (a: Phrase, b: Phrase): number =>
    b[rank] - a[rank] || (a.phrase < b.phrase ? -1 : 1);

class PhraseMiner {
  private readonly wordCounts: Int32Array;
  private readonly authorCounts: Int32Array;
  private readonly tweetOfBlock: Int32Array;
  private readonly pairs: PairCounts;
  /** The word after each place that is being split, so that the tokens are visited only once. */
  private nextWords = new Int32Array();
  private found: Phrase[] = [];
  private top = 0;
  /** What a phrase needs to make the ranking, as far as is known. A phrase has no fewer uses than authors. */
  private least = 0;

  constructor(
    private readonly runs: WordRuns,
    private readonly authors: Int32Array,
    private readonly rank: PhrasesInput["rank"],
  ) {
    const { tokens, ends, words } = runs;
    this.wordCounts = new Int32Array(lengthOf(words));
    let highest = -1;
    for (let tweet = 0; tweet < authors.length; tweet++) highest = Math.max(highest, authors[tweet]!);
    this.authorCounts = new Int32Array(highest + 1);
    this.tweetOfBlock = new Int32Array(Math.ceil(tokens.length / 2 ** BLOCK_BITS));
    for (let block = 0, tweet = 0; block < this.tweetOfBlock.length; block++) {
      while (ends[tweet]! <= block << BLOCK_BITS) tweet++;
      this.tweetOfBlock[block] = tweet;
    }
    this.pairs = new PairCounts(tokens);
  }

  /** Guesses what the last phrase of the ranking has, and lowers the guess until enough phrases reach it. */
  find(top: number): Phrase[] {
    this.top = top;
    for (let guess = this.pairs.countAt(top * PAIRS_PER_PHRASE); ; guess >>= 2) {
      const starts = this.pairs.placesWith(guess);
      this.nextWords = new Int32Array(starts.length);
      this.found = [];
      this.least = guess;
      this.extend(starts, 0);
      if (this.found.length >= top || guess <= 1) return this.found.sort(orderBy(this.rank)).slice(0, top);
    }
  }

  /** Tries the phrases that go on from one of `length` words, which starts at each of `places`. */
  private extend(places: Int32Array, length: number): void {
    const { sorted, sizes } = this.splitByWord(places, length);
    for (let group = 0, start = 0; group < sizes.length && sizes[group]! >= this.least; start += sizes[group++]!) {
      const own = sorted.subarray(start, start + sizes[group]!);
      if (length > 0) this.consider(own, length + 1);
      if (length + 1 < MAX_WORDS) this.extend(own, length + 1);
    }
  }

  /** Groups places by the word at an offset from each. The largest group comes first, and small ones are dropped. */
  private splitByWord(places: Int32Array, offset: number): { sorted: Int32Array; sizes: number[] } {
    const { wordCounts: counts, nextWords: words } = this;
    const { tokens } = this.runs;
    const met: number[] = [];
    for (let at = 0; at < places.length; at++) {
      const word = (words[at] = tokens[places[at]! + offset]! >> 1);
      if (word >= 0 && counts[word]!++ === 0) met.push(word);
    }
    const least = Math.max(this.least, MIN_TWEETS);
    const kept = met.filter((word) => counts[word]! >= least).sort((a, b) => counts[b]! - counts[a]!);
    const sizes = kept.map((word) => counts[word]!);
    // From here `counts` holds the next free slot of each kept word, plus one.
    for (const word of met) counts[word] = 0;
    let total = 0;
    kept.forEach((word, group) => {
      counts[word] = total + 1;
      total += sizes[group]!;
    });
    const sorted = new Int32Array(total);
    for (let at = 0; total > 0 && at < places.length; at++) {
      const word = words[at]!;
      if (word >= 0 && counts[word]! > 0) sorted[counts[word]!++ - 1] = places[at]!;
    }
    for (const word of kept) counts[word] = 0;
    return { sorted, sizes };
  }

  private consider(places: Int32Array, length: number): void {
    const { tokens, ends, words } = this.runs;
    const tweets = new Int32Array(places.length);
    let uses = 0;
    let count = 0;
    for (let at = 0; at < places.length; at++) {
      const place = places[at]!;
      if ((tokens[place + length - 1]! & 1) === 1) continue;
      uses++;
      let tweet = this.tweetOfBlock[place >> BLOCK_BITS]!;
      while (ends[tweet]! <= place) tweet++;
      if (count === 0 || tweets[count - 1] !== tweet) tweets[count++] = tweet;
    }
    if (count < MIN_TWEETS || uses < this.least) return;
    const counted = { uses, tweets: tweets.subarray(0, count), ...this.authorsOf(tweets.subarray(0, count)) };
    if (counted[this.rank] < this.least) return;
    const own = tokens.subarray(places[0], places[0]! + length);
    this.found.push({ phrase: joinWords(Array.from(own, (token) => textAt(words, token >> 1))), length, ...counted });
    if (this.found.length < 2 * this.top) return;
    this.found = this.found.sort(orderBy(this.rank)).slice(0, this.top);
    this.least = this.found.at(-1)![this.rank];
  }

  private authorsOf(tweets: Int32Array): Pick<Phrase, "authors" | "topAuthor" | "topTweets"> {
    const { authorCounts: counts } = this;
    let authors = 0;
    let topAuthor = -1;
    let topTweets = 0;
    for (let at = 0; at < tweets.length; at++) {
      const author = this.authors[tweets[at]!]!;
      if (author < 0) continue;
      const own = ++counts[author]!;
      if (own === 1) authors++;
      if (own >= topTweets) topAuthor = own > topTweets ? author : -1;
      topTweets = Math.max(topTweets, own);
    }
    for (let at = 0; at < tweets.length; at++) counts[Math.max(this.authors[tweets[at]!]!, 0)] = 0;
    return { authors, topAuthor, topTweets };
  }
}

/** How many times more phrases are looked at than are wanted, in each round of merging. */
const POOL_GROWTH = 8;

export function findPhrases({ pages, authors, top, rank, merge }: PhrasesInput, { report }: Work): CountedPhrase[] {
  report("Counting phrases", 0);
  const miner = new PhraseMiner(joinRuns(pages), authors, rank);
  let phrases = merge ? [] : miner.find(top);
  for (let size = top * POOL_GROWTH; merge; size *= POOL_GROWTH) {
    const pool = miner.find(size);
    phrases = mergeOverlaps(pool, authors.length).sort(orderBy(rank)).slice(0, top);
    if (phrases.length === top || pool.length < size) break;
  }
  return phrases.map(({ phrase, uses, tweets, authors, topAuthor, topTweets }) => ({
    phrase,
    uses,
    tweets: tweets.length,
    authors,
    topAuthor,
    topTweets,
  }));
}
