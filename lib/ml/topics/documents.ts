import { type TextColumn, integers, textAt } from "../../dataset/buffers/columns";
import { IdTable } from "../../dataset/buffers/id-table";
import { InputError } from "../../tweet/input-error";
import { type Lists, countOf, grouped, fingerprintSet } from "../sparse";

/** The selected tweets, and their rows of `tweet_words`. */
export interface TweetWords {
  keys: Int32Array;
  tweet_key: Int32Array;
  word_key: Int32Array;
  /** Every word of the dataset, by key. */
  words: TextColumn;
}

export interface Documents extends Lists {
  /** The words by the ids that the documents use, most common first. */
  vocabulary: string[];
  /** For each tweet, its document; -1 if none of its words is left. */
  documentOf: Int32Array;
  /** Words that were left out for being in too many texts. */
  ubiquitous: string[];
}

const MAX_WORDS = 30_000;

/** For each tweet, the first tweet with exactly the same words. */
function firstsOf(tweets: Lists): Int32Array {
  const seen = new IdTable();
  const fingerprint = new Int32Array(2);
  return Int32Array.from({ length: countOf(tweets) }, (_, tweet) => {
    fingerprintSet(tweets.items, tweets.offsets[tweet]!, tweets.offsets[tweet + 1]!, fingerprint);
    const first = seen.get(fingerprint, 0);
    if (first < 0) seen.set(fingerprint, 0, tweet);
    return first < 0 ? tweet : first;
  });
}

/**
 * Converts tweets to sets of words, without very rare and very common words. Tweets with the same words become one
 * document, unless `countCopies` is set. A repeated word counts once, since in a tweet it signals emphasis.
 */
export function documentsOf(
  { keys, tweet_key, word_key, words }: TweetWords,
  countCopies: boolean,
  topics: number,
): Documents {
  const {
    offsets,
    columns: [items],
  } = grouped(keys, tweet_key, word_key) as { offsets: Int32Array; columns: [Int32Array] };
  const firsts = countCopies ? keys.map((_, tweet) => tweet) : firstsOf({ offsets, items });
  const counts = new Int32Array(words.offsets.length - 1);
  let texts = 0;
  firsts.forEach((first, tweet) => {
    if (first !== tweet || offsets[tweet] === offsets[tweet + 1]) return;
    texts++;
    for (let at = offsets[tweet]!; at < offsets[tweet + 1]!; at++) counts[items[at]!]!++;
  });

  const minTexts = texts < 30 ? 1 : texts < 1000 ? 2 : 5;
  const usable = Array.from(counts.keys()).filter((word) => counts[word]! >= minTexts);
  // A word in more texts than one topic holds would top every topic. Allow more in a small vocabulary, where it may
  // belong to one large topic.
  const share = usable.length < 500 ? 0.6 : Math.min(Math.max(1.2 / topics, 0.1), 0.4);
  const maxTexts = texts < 30 ? texts : texts * share;
  usable.sort((a, b) => counts[b]! - counts[a]! || a - b);
  const kept = usable.filter((word) => counts[word]! <= maxTexts).slice(0, MAX_WORDS);
  if (kept.length < 2)
    throw new InputError("These tweets share too few words to have topics. Widen the filter, or hide fewer words.");
  const numberOf = new Int32Array(counts.length).fill(-1);
  kept.forEach((word, number) => (numberOf[word] = number));

  const starts = integers();
  const found = integers();
  const documentOf = new Int32Array(keys.length);
  starts.push(0);
  firsts.forEach((first, tweet) => {
    if (first !== tweet) return void (documentOf[tweet] = documentOf[first]!);
    const start = found.length;
    for (let at = offsets[tweet]!; at < offsets[tweet + 1]!; at++)
      if (numberOf[items[at]!]! >= 0) found.push(numberOf[items[at]!]!);
    documentOf[tweet] = found.length > start ? starts.length - 1 : -1;
    if (found.length === start) return;
    // Sort, so that the result does not depend on the order in which the engine returned the words.
    found.values.subarray(start, found.length).sort();
    starts.push(found.length);
  });
  const nameOf = (word: number): string => textAt(words, word);
  return {
    offsets: starts.view(),
    items: found.view(),
    vocabulary: kept.map(nameOf),
    documentOf,
    ubiquitous: usable.filter((word) => counts[word]! > maxTexts).map(nameOf),
  };
}
