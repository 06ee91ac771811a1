import { TextList, integers } from "../../dataset/buffers/columns";
import { IdTable } from "../../dataset/buffers/id-table";
import { foldWord } from "../../tweet/words/scan-text";
import { hashWord } from "../../tweet/words/word-hash";
import { stopMarks } from "./stop-marks";
import type { TweetBatch } from "./tweet-batch";

/** Longer runs of letters are keyboard noise or encoded data. */
const MAX_WORD_LENGTH = 64;

// What is kept of each word, side by side in one array so that it is fetched from memory together.
/** Its number among the stop words. */
const STOP = 0;
/** The entry in which it was last counted, plus one. */
const ENTRY = 1;
const FACTS = 2;

/** The words of a batch's tweets, as keys. A string is made only for a new spelling that is not ASCII. */
export class WordList {
  private readonly rows = integers();
  private readonly keys = integers();
  private readonly uses = integers();
  private readonly names = new TextList();
  private readonly keyOfHash = new IdTable();
  private readonly facts = integers();
  private readonly spelled = new Int32Array(2);
  private readonly folded = new Int32Array(2);
  private readonly stops = stopMarks();
  private stopped = this.stops.marksOf(null);
  private row = -1;
  private firstOfRow = 0;

  /** Sets the language whose stop words are left out of the tweets that follow. */
  useLanguage(language: string | null): void {
    this.stopped = this.stops.marksOf(language);
  }

  add(row: number, text: string, start: number, end: number): void {
    if (end - start > MAX_WORD_LENGTH) return;
    const key = this.keyOf(text, start, end);
    const facts = this.facts.values;
    if (this.stopped[facts[key * FACTS + STOP]!] === 1) return;
    if (row !== this.row) {
      this.row = row;
      this.firstOfRow = this.rows.length;
    }
    const entry = facts[key * FACTS + ENTRY]!;
    if (entry > this.firstOfRow) return void this.uses.values[entry - 1]!++;
    this.rows.push(row);
    this.keys.push(key);
    this.uses.push(1);
    facts[key * FACTS + ENTRY] = this.rows.length;
  }

  finish(): TweetBatch["words"] {
    return { rows: this.rows.view(), keys: this.keys.view(), uses: this.uses.view(), names: this.names.view() };
  }

  private keyOf(text: string, start: number, end: number): number {
    const ascii = hashWord(text, start, end, this.spelled);
    let key = this.keyOfHash.get(this.spelled, 0);
    if (key >= 0) return key;
    if (ascii) {
      this.names.pushLowerAscii(text, start, end);
      return this.newKey(this.spelled);
    }
    const word = foldWord(text.slice(start, end));
    hashWord(word, 0, word.length, this.folded);
    if ((key = this.keyOfHash.get(this.folded, 0)) < 0) {
      this.names.push(word);
      key = this.newKey(this.folded);
    }
    this.keyOfHash.set(this.spelled, 0, key);
    return key;
  }

  /** Gives a key to the name that was pushed last. */
  private newKey(hash: Int32Array): number {
    this.keyOfHash.set(hash, 0, this.names.length - 1);
    this.facts.push(this.stops.numberOf(hash));
    this.facts.push(0);
    return this.names.length - 1;
  }
}
