import { integers, textAt } from "../../../dataset/buffers/columns";
import { IdTable } from "../../../dataset/buffers/id-table";
import { type Lists, fingerprintSet } from "../../sparse";
import type { Work } from "../../work";
import { type Frame, frameStarts, supportCount, defaultMinCount } from "./frames";
import { termTable } from "./term-table";
import { hashTaggedWord } from "./tags";
import { type TermInput, TweetTerms } from "./tweet-terms";

export interface BasketInput extends TermInput {
  /** For each tweet in `keys`: its time, and in `tagged` 1 if only its nouns and adjectives count. */
  times: Float64Array;
  tagged: Int32Array;
  aliases: [string, string][];
  hidden: string[];
  span: number;
  minSupport: number;
  minCount: number | undefined;
  equalOnce: boolean;
}

/** Transactions for itemset mining: the tweets that could support a frequent set, in time order, with their terms. */
export interface Baskets extends Lists {
  /** For each item, the `hashTaggedWord` of the word that must be a noun or adjective for it to count; 0 if none. */
  conditions: Int32Array;
  keys: Int32Array;
  frameOf: Int32Array;
  frames: Frame[];
  names: string[];
  minCount: number;
}

/** Pairs are counted in a square matrix, so pair pruning is skipped in frames with more frequent terms than this. */
const MAX_PAIRED = 3000;

/** Keeps the first of each group of tweets with the same terms. Tweets without terms are all kept. */
function withoutCopies(tweets: Int32Array, tweetTerms: TweetTerms): Int32Array {
  const seen = new IdTable();
  const fingerprint = new Int32Array(2);
  return tweets.filter((tweet) => {
    tweetTerms.read(tweet);
    fingerprintSet(tweetTerms.terms, 0, tweetTerms.length, fingerprint);
    return tweetTerms.length === 0 || !seen.set(fingerprint, 0, 0);
  });
}

/**
 * Calls `keep` with the indices of each tweet's terms that belong to a pair found in at least `minTweets` tweets. No
 * other term can be in a frequent set, so most tweets never need part-of-speech tagging. `slots` is scratch space with
 * one entry per term, all 0 on entry and on return.
 */
function pruneByPairs(
  tweets: Int32Array,
  tweetTerms: TweetTerms,
  minTweets: number,
  slots: Int32Array,
  keep: (tweet: number, indices: number[]) => void,
): void {
  const seen: number[] = [];
  for (const tweet of tweets) {
    tweetTerms.read(tweet);
    for (let at = 0; at < tweetTerms.length; at++)
      if (slots[tweetTerms.terms[at]!]!++ === 0) seen.push(tweetTerms.terms[at]!);
  }
  let size = 0;
  for (const term of seen) slots[term] = slots[term]! >= minTweets ? ++size : 0;

  const pairs = size <= MAX_PAIRED ? new Int32Array((size + 1) ** 2) : null;
  const indices = [] as number[];
  const slotted = [] as number[];
  const readFrequent = (tweet: number): void => {
    tweetTerms.read(tweet);
    indices.length = slotted.length = 0;
    for (let at = 0; at < tweetTerms.length; at++) {
      if (slots[tweetTerms.terms[at]!] === 0) continue;
      indices.push(at);
      slotted.push(slots[tweetTerms.terms[at]!]!);
    }
  };
  for (const tweet of pairs ? tweets : []) {
    readFrequent(tweet);
    for (const a of slotted) for (const b of slotted) if (a !== b) pairs![a * (size + 1) + b]!++;
  }
  for (const tweet of tweets) {
    readFrequent(tweet);
    const kept = pairs
      ? indices.filter((_, at) => slotted.some((b) => pairs[slotted[at]! * (size + 1) + b]! >= minTweets))
      : indices;
    if (kept.length >= 2) keep(tweet, kept);
  }
  for (const term of seen) slots[term] = 0;
}

/** Splits the tweets into time frames, and keeps only the tweets and terms that are worth tagging and mining. */
export function makeBaskets(input: BasketInput, { report }: Work): Baskets {
  const { keys, times, tagged, words } = input;
  report("Splitting into frames", 0);
  const table = termTable(words, input.hashtags, input.aliases, input.hidden);
  const tweetTerms = new TweetTerms(input, table);
  const order = keys.map((_, tweet) => tweet);
  if (times.some((time, at) => time < times[at - 1]!)) order.sort((a, b) => times[a]! - times[b]! || a - b);
  const starts = frameStarts(
    Float64Array.from(order, (tweet) => times[tweet]!),
    input.span,
  );
  const spans = starts.slice(1).map((end, frame) => order.subarray(starts[frame], end));
  const members = input.equalOnce ? spans.map((tweets) => withoutCopies(tweets, tweetTerms)) : spans;
  const minCount = input.minCount ?? defaultMinCount(members.map(({ length }) => length));

  const offsets = integers();
  const items = integers();
  const conditions = integers();
  const kept = integers();
  const frameOf = integers();
  const slots = new Int32Array(table.size);
  const numberOf = new Int32Array(table.size);
  const wordHashes = new Int32Array(table.ofWord.length);
  const names: string[] = [];
  offsets.push(0);
  const frames = members.map((tweets, frame): Frame => {
    report("Splitting into frames", starts[frame]! / keys.length);
    const minTweets = Math.max(supportCount(tweets.length, input.minSupport), minCount);
    pruneByPairs(tweets, tweetTerms, minTweets, slots, (tweet, indices) => {
      for (const index of indices) {
        const term = tweetTerms.terms[index]!;
        const word = tweetTerms.words[index]!;
        items.push((numberOf[term] ||= names.push(table.nameOf(term))) - 1);
        conditions.push(word < 0 || !tagged[tweet] ? 0 : (wordHashes[word] ||= hashTaggedWord(textAt(words, word))));
      }
      offsets.push(items.length);
      kept.push(keys[tweet]!);
      frameOf.push(frame);
    });
    return {
      start: times[spans[frame]![0]!]!,
      end: times[spans[frame]!.at(-1)!]!,
      tweets: tweets.length,
      fewest: minTweets,
    };
  });
  const view = (list: typeof items): Int32Array => list.view().slice();
  return {
    offsets: view(offsets),
    items: view(items),
    conditions: view(conditions),
    keys: view(kept),
    frameOf: view(frameOf),
    frames,
    names,
    minCount,
  };
}
