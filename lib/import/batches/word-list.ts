import { TextList, integers } from "../../dataset/columns";
import { foldWord } from "../../tweet/scan-text";
import type { TweetBatch } from "./tweet-batch";

/** Longer runs of letters are keyboard noise or encoded data. */
const LONGEST_WORD = 64;

/**
 * The words of a batch's tweets, as keys. A word is looked up by its range in the text, so a string is made only the
 * first time that a spelling is met.
 */
export class WordList {
  private readonly rows = integers();
  private readonly keys = integers();
  private readonly uses = integers();

  /** Open addressing over spellings. A slot holds a spelling's index plus one. */
  private slots = new Int32Array(1 << 12);
  private readonly hashes = integers();
  private readonly starts = integers();
  private units = new Uint16Array(1 << 14);
  private readonly keyOfSpelling = integers();

  private readonly keyOfWord = new Map<string, number>();
  private readonly words: string[] = [];
  /** For each word: where it last stands in `rows`, the last stop list it was held against, and the verdict. */
  private readonly lastEntry = integers(-1);
  private readonly checkedAgainst: (ReadonlySet<string> | null)[] = [];
  private readonly stopped: boolean[] = [];

  constructor() {
    this.starts.push(0);
  }

  add(row: number, stopWords: ReadonlySet<string>, text: string, start: number, end: number): void {
    if (end - start > LONGEST_WORD) return;
    const key = this.keyOf(text, start, end);
    if (this.checkedAgainst[key] !== stopWords) {
      this.checkedAgainst[key] = stopWords;
      this.stopped[key] = stopWords.has(this.words[key]!);
    }
    if (this.stopped[key]) return;
    const entry = this.lastEntry.get(key);
    if (entry >= 0 && this.rows.values[entry] === row) {
      this.uses.values[entry]!++;
      return;
    }
    this.lastEntry.set(key, this.rows.length);
    this.rows.push(row);
    this.keys.push(key);
    this.uses.push(1);
  }

  finish(): TweetBatch["words"] {
    const names = new TextList();
    for (const word of this.words) names.push(word);
    return { rows: this.rows.view(), keys: this.keys.view(), uses: this.uses.view(), names: names.view() };
  }

  private keyOf(text: string, start: number, end: number): number {
    const length = end - start;
    // The spelling is copied to the end of `units` while it is hashed, and stays there only if it is new.
    const at = this.starts.values[this.hashes.length]!;
    if (at + length > this.units.length) {
      const units = new Uint16Array(this.units.length * 2);
      units.set(this.units);
      this.units = units;
    }
    const { units, slots } = this;
    let hash = 0x811c9dc5 | 0;
    for (let i = 0; i < length; i++) {
      const unit = text.charCodeAt(start + i);
      hash = Math.imul(hash ^ (units[at + i] = unit >= 65 && unit <= 90 ? unit | 32 : unit), 0x01000193);
    }
    hash ^= hash >>> 15;

    let slot = hash & (slots.length - 1);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const spelling = slots[slot]! - 1;
      const from = this.starts.values[spelling]!;
      if (this.hashes.values[spelling] !== hash || this.starts.values[spelling + 1]! - from !== length) continue;
      let same = 0;
      while (same < length && units[from + same] === units[at + same]) same++;
      if (same === length) return this.keyOfSpelling.values[spelling]!;
    }
    this.hashes.push(hash);
    this.starts.push(at + length);
    slots[slot] = this.hashes.length;
    if (this.hashes.length * 2 > slots.length) this.grow();
    return this.learn(foldWord(text.slice(start, end)));
  }

  private learn(word: string): number {
    let key = this.keyOfWord.get(word);
    if (key === undefined) {
      this.keyOfWord.set(word, (key = this.words.length));
      this.words.push(word);
      this.checkedAgainst.push(null);
      this.stopped.push(false);
    }
    this.keyOfSpelling.push(key);
    return key;
  }

  private grow(): void {
    const slots = (this.slots = new Int32Array(this.slots.length * 4));
    for (let spelling = 0; spelling < this.hashes.length; spelling++) {
      let slot = this.hashes.values[spelling]! & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = spelling + 1;
    }
  }
}
