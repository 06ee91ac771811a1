import type { TextColumn } from "../../../dataset/buffers/columns";
import { grouped } from "../../sparse";
import type { TweetWords } from "../documents";
import type { Compound, TermTable } from "./term-table";

export interface TermInput extends TweetWords {
  /** The tweets' rows of `tweet_hashtags`, and every hashtag of the dataset, folded. */
  tags: { tweet_key: Int32Array; hashtag_key: Int32Array };
  hashtags: TextColumn;
}

/** Reads one tweet's terms, including repeats. `words` has each term's word key, or -1 for a hashtag or a compound. */
export class TweetTerms {
  readonly terms: Int32Array;
  readonly words: Int32Array;
  length = 0;
  private readonly sources: { offsets: Int32Array; items: Int32Array; termOf: Int32Array }[];
  private readonly compounds: Compound[];

  constructor({ keys, tweet_key, word_key, tags }: TermInput, { ofWord, ofHashtag, compounds }: TermTable) {
    this.compounds = compounds;
    this.sources = [grouped(keys, tweet_key, word_key), grouped(keys, tags.tweet_key, tags.hashtag_key)].map(
      ({ offsets, columns }, at) => ({
        offsets,
        items: columns[0]!,
        termOf: at === 0 ? ofWord : ofHashtag,
      }),
    );
    const longest = (offsets: Int32Array): number =>
      offsets.reduce((most, end, at) => Math.max(most, end - (offsets[at - 1] ?? 0)), 0);
    const capacity = this.sources.reduce((sum, { offsets }) => sum + longest(offsets), compounds.length);
    this.terms = new Int32Array(capacity);
    this.words = new Int32Array(capacity);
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
    for (const compound of this.compounds)
      if (compound.wordKeys.every((word) => this.hasWord(tweet, word))) this.replace(compound);
  }

  private hasWord(tweet: number, word: number): boolean {
    const { offsets, items } = this.sources[0]!;
    for (let at = offsets[tweet]!; at < offsets[tweet + 1]!; at++) if (items[at] === word) return true;
    return false;
  }

  private replace({ wordKeys, term }: Compound): void {
    let kept = 0;
    for (let at = 0; at < this.length; at++) {
      if (wordKeys.includes(this.words[at]!)) continue;
      this.terms[kept] = this.terms[at]!;
      this.words[kept++] = this.words[at]!;
    }
    this.length = kept;
    if (term < 0) return;
    this.terms[this.length] = term;
    this.words[this.length++] = -1;
  }
}
