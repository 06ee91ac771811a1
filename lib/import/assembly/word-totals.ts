import { integers, sequence } from "../../dataset/buffers/columns";
import { type Writer, appendAll } from "../../dataset/database";
import { Dictionary } from "../../dataset/buffers/dictionary";
import type { TweetBatch } from "../batches/tweet-batch";

/** The most words × categories to keep totals for, at 8 bytes each. Beyond it, only each word's own are kept. */
const MAX_CELLS = 32_000_000;

/** Writes `tweet_words`, and then each word's totals: in all, and in each category. */
export class WordTotals {
  private readonly names = new Dictionary();
  /** For tweets with no category, and then for each category: every word's uses and tweets, side by side. */
  private totals: Int32Array[] = [];
  private capacity = 1024;
  private byCategory = true;

  /** `tweetKeys` and `categoryKeys` are by row of the batch. A row whose tweet key is -1 is left out. */
  add(
    writer: Writer,
    { rows, keys, uses, names }: TweetBatch["words"],
    tweetKeys: Int32Array,
    categoryKeys: Int32Array,
  ): Promise<void> {
    this.reserve(
      this.names.size + names.offsets.length,
      categoryKeys.reduce((most, key) => Math.max(most, key), -1) + 2,
    );
    const { totals, byCategory } = this;
    const translated = new Int32Array(names.offsets.length).fill(-1);
    // The longest table by far, so the batch's own arrays are rewritten in place.
    let kept = 0;
    for (let entry = 0; entry < rows.length; entry++) {
      const row = rows[entry]!;
      if (tweetKeys[row]! < 0) continue;
      const local = keys[entry]!;
      const key = translated[local]! >= 0 ? translated[local]! : (translated[local] = this.names.intern(names, local));
      const counts = totals[byCategory ? categoryKeys[row]! + 1 : 0]!;
      counts[key * 2]! += uses[entry]!;
      counts[key * 2 + 1]!++;
      rows[kept] = tweetKeys[row]!;
      keys[kept] = key;
      uses[kept++] = uses[entry]!;
    }
    return appendAll(writer, "tweet_words", {
      tweet_key: rows.subarray(0, kept),
      word_key: keys.subarray(0, kept),
      uses: uses.subarray(0, kept),
    });
  }

  async write(writer: Writer): Promise<void> {
    const word_key = sequence(this.names.size);
    for (const [index, counts] of this.totals.length > 1 ? this.totals.entries() : []) {
      const used = integers();
      for (let key = 0; key < word_key.length; key++) if (counts[key * 2]! > 0) used.push(key);
      await appendAll(writer, "category_words", {
        category_key: new Int32Array(used.length).fill(index - 1),
        word_key: used.view(),
        uses: used.view().map((key) => counts[key * 2]!),
        tweets: used.view().map((key) => counts[key * 2 + 1]!),
      });
    }
    const all = this.merged();
    await appendAll(writer, "words", {
      word_key,
      word: this.names.texts.view(),
      uses: word_key.map((key) => all[key * 2]!),
      tweets: word_key.map((key) => all[key * 2 + 1]!),
    });
  }

  private merged(): Int32Array {
    const all = new Int32Array(this.capacity * 2);
    for (const counts of this.totals) for (let at = 0; at < counts.length; at++) all[at]! += counts[at]!;
    return all;
  }

  private reserve(words: number, categories: number): void {
    if (this.capacity < words) this.capacity = Math.ceil(words * 1.5);
    if (this.byCategory && this.capacity * Math.max(categories, this.totals.length) > MAX_CELLS) {
      this.totals = [this.merged()];
      this.byCategory = false;
    }
    const length = this.byCategory ? Math.max(categories, this.totals.length) : 1;
    for (let index = 0; index < length; index++) {
      const old = this.totals[index];
      if (old?.length === this.capacity * 2) continue;
      (this.totals[index] = new Int32Array(this.capacity * 2)).set(old ?? []);
    }
  }
}
