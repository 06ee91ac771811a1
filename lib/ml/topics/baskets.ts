import { type TextColumn, integers, textAt } from "../../dataset/columns";
import { IdTable } from "../../dataset/id-table";
import { type Lists, grouped, printOf } from "../sparse";
import type { Work } from "../work";
import type { TweetWords } from "./documents";
import { type Frame, frameStarts, supportCount, usualMinCount } from "./frames";
import { termTable } from "./term-table";
import { wordPrint } from "./word-print";

export interface BasketInput extends TweetWords {
  /** For each of `keys`, its time, and 1 if its words need the tagger's leave. */
  times: Float64Array;
  tagged: Int32Array;
  /** The tweets' rows of `tweet_hashtags`, and every hashtag of the dataset, folded. */
  tags: { tweet_key: Int32Array; hashtag_key: Int32Array };
  hashtags: TextColumn;
  aliases: [string, string][];
  hidden: string[];
  span: number;
  minSupport: number;
  minCount: number | undefined;
  equalOnce: boolean;
}

/** The tweets that could add to a frequent set, in the order of time, each with the terms that could. */
export interface Baskets extends Lists {
  /** For each item, the `wordPrint` of the word that must be a noun or adjective for it to count; or 0. */
  conditions: Int32Array;
  keys: Int32Array;
  frameOf: Int32Array;
  frames: Frame[];
  names: string[];
  minCount: number;
}

/** Pairs are counted in a square table, so with more frequent terms than this in a frame they are not looked at. */
const MAX_PAIRED = 3000;

/** A tweet's terms, with a term that it has twice listed twice; and for each, its word's key, or -1 for a hashtag. */
class TweetTerms {
  readonly terms: Int32Array;
  readonly words: Int32Array;
  length = 0;
  private readonly sources: { offsets: Int32Array; items: Int32Array; termOf: Int32Array }[];

  constructor({ keys, tweet_key, word_key, tags }: BasketInput, ofWord: Int32Array, ofHashtag: Int32Array) {
    this.sources = [grouped(keys, tweet_key, word_key), grouped(keys, tags.tweet_key, tags.hashtag_key)].map(
      ({ offsets, columns }, at) => ({
        offsets,
        items: columns[0]!,
        termOf: at === 0 ? ofWord : ofHashtag,
      }),
    );
    const longest = (offsets: Int32Array): number =>
      offsets.reduce((most, end, at) => Math.max(most, end - (offsets[at - 1] ?? 0)), 0);
    const room = this.sources.reduce((sum, { offsets }) => sum + longest(offsets), 0);
    [this.terms, this.words] = [new Int32Array(room), new Int32Array(room)];
  }

  read(tweet: number): void {
    this.length = 0;
    for (let source = 0; source < 2; source++) {
      const { offsets, items, termOf } = this.sources[source]!;
      for (let at = offsets[tweet]!; at < offsets[tweet + 1]!; at++) {
        if (termOf[items[at]!]! < 0) continue;
        this.terms[this.length] = termOf[items[at]!]!;
        this.words[this.length++] = source === 0 ? items[at]! : -1;
      }
    }
  }
}

/** The first of each group of tweets that have the same terms. Tweets with none all stay. */
function withoutCopies(tweets: Int32Array, own: TweetTerms): Int32Array {
  const seen = new IdTable();
  const print = new Int32Array(2);
  return tweets.filter((tweet) => {
    own.read(tweet);
    printOf(own.terms, 0, own.length, print);
    return own.length === 0 || !seen.set(print, 0, 0);
  });
}

/**
 * Gives `keep` the places, in `own`, of those terms of each tweet that it has in a pair which `fewest` tweets have.
 * No other can be part of a frequent set, whatever the tagger says, so most tweets never need to be tagged.
 * `slots` has a 0 for each term, and is left so.
 */
function sift(
  tweets: Int32Array,
  own: TweetTerms,
  fewest: number,
  slots: Int32Array,
  keep: (tweet: number, places: number[]) => void,
): void {
  const seen: number[] = [];
  for (const tweet of tweets) {
    own.read(tweet);
    for (let at = 0; at < own.length; at++) if (slots[own.terms[at]!]!++ === 0) seen.push(own.terms[at]!);
  }
  let size = 0;
  for (const term of seen) slots[term] = slots[term]! >= fewest ? ++size : 0;

  const pairs = size <= MAX_PAIRED ? new Int32Array((size + 1) ** 2) : null;
  const places = [] as number[];
  const slotted = [] as number[];
  const readFrequent = (tweet: number): void => {
    own.read(tweet);
    places.length = slotted.length = 0;
    for (let at = 0; at < own.length; at++) {
      if (slots[own.terms[at]!] === 0) continue;
      places.push(at);
      slotted.push(slots[own.terms[at]!]!);
    }
  };
  for (const tweet of pairs ? tweets : []) {
    readFrequent(tweet);
    for (const a of slotted) for (const b of slotted) if (a !== b) pairs![a * (size + 1) + b]!++;
  }
  for (const tweet of tweets) {
    readFrequent(tweet);
    const kept = pairs
      ? places.filter((_, at) => slotted.some((b) => pairs[slotted[at]! * (size + 1) + b]! >= fewest))
      : places;
    if (kept.length >= 2) keep(tweet, kept);
  }
  for (const term of seen) slots[term] = 0;
}

/** Cuts the tweets into frames, and finds what in them is worth tagging and mining. */
export function makeBaskets(input: BasketInput, { report }: Work): Baskets {
  const { keys, times, tagged, words } = input;
  report("Cutting the frames", 0);
  const table = termTable(words, input.hashtags, input.aliases, input.hidden);
  const own = new TweetTerms(input, table.ofWord, table.ofHashtag);
  const order = keys.map((_, tweet) => tweet);
  if (times.some((time, at) => time < times[at - 1]!)) order.sort((a, b) => times[a]! - times[b]! || a - b);
  const starts = frameStarts(
    Float64Array.from(order, (tweet) => times[tweet]!),
    input.span,
  );
  const spans = starts.slice(1).map((end, frame) => order.subarray(starts[frame], end));
  const members = input.equalOnce ? spans.map((tweets) => withoutCopies(tweets, own)) : spans;
  const minCount = input.minCount ?? usualMinCount(members.map(({ length }) => length));

  const offsets = integers();
  const items = integers();
  const conditions = integers();
  const kept = integers();
  const frameOf = integers();
  const slots = new Int32Array(table.size);
  const numberOf = new Int32Array(table.size);
  const prints = new Int32Array(table.ofWord.length);
  const names: string[] = [];
  offsets.push(0);
  const frames = members.map((tweets, frame): Frame => {
    report("Cutting the frames", starts[frame]! / keys.length);
    const fewest = Math.max(supportCount(tweets.length, input.minSupport), minCount);
    sift(tweets, own, fewest, slots, (tweet, places) => {
      for (const place of places) {
        const term = own.terms[place]!;
        const word = own.words[place]!;
        items.push((numberOf[term] ||= names.push(table.nameOf(term))) - 1);
        conditions.push(word < 0 || !tagged[tweet] ? 0 : (prints[word] ||= wordPrint(textAt(words, word))));
      }
      offsets.push(items.length);
      kept.push(keys[tweet]!);
      frameOf.push(frame);
    });
    return { start: times[spans[frame]![0]!]!, end: times[spans[frame]!.at(-1)!]!, tweets: tweets.length, fewest };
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
