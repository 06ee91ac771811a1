// What is known of each author while an import runs. An author's numbers lie side by side, because a tweet updates
// most of them and its author is seldom in the processor's cache.

/** Keys of texts. */
export const ID = 0;
export const HANDLE = 1;
export const NAME = 2;
export const BIO_KEY = 3;
export const VERIFIED = 4;
export const FOLLOWING = 5;
export const LIFETIME_TWEETS = 6;
export const FOLLOWERS = 7;
export const FIRST_FOLLOWERS = 8;
export const MIN_FOLLOWERS = 9;
export const MAX_FOLLOWERS = 10;
export const TWEETS = 11;
/** Hashes that tell whether the handle and name, or the description and location, are still the same. */
export const NAMES_HASH = 12;
export const BIO_HASH = 13;
/** Times, which take two places each: of the account's creation, its latest tweet, and its first and last follower counts. */
export const CREATED = 7;
export const SEEN = 8;
export const FIRST_COUNTED = 9;
export const LAST_COUNTED = 10;

/** Of the handle last looked up, which saves looking it up for every tweet. */
export const HANDLE_HASH = 22;

export const INTEGERS = 24;
export const TIMES = INTEGERS / 2;

/** Integers start at -1, and times, which have the same bits, at NaN. */
export class AuthorRecords {
  size = 0;
  integers = new Int32Array(INTEGERS * 1024).fill(-1);
  times = new Float64Array(this.integers.buffer);

  add(): number {
    if (this.size * INTEGERS === this.integers.length) {
      const larger = new Int32Array(Math.ceil(this.size * 1.5) * INTEGERS).fill(-1, this.integers.length);
      larger.set(this.integers);
      [this.integers, this.times] = [larger, new Float64Array(larger.buffer)];
    }
    this.integers[this.size * INTEGERS + TWEETS] = 0;
    return this.size++;
  }

  column(field: number): Int32Array {
    const values = new Int32Array(this.size);
    for (let key = 0; key < this.size; key++) values[key] = this.integers[key * INTEGERS + field]!;
    return values;
  }

  timeColumn(field: number): Float64Array {
    return new Float64Array(this.size).map((_, key) => this.times[key * TIMES + field]!);
  }
}
