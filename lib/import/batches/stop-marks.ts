import { IdTable } from "../../dataset/buffers/id-table";
import { STOP_LANGUAGES, stopWordsOf } from "../../tweet/words/stop-words";
import { hashWord } from "../../tweet/words/word-hash";

/** Numbers every word that is on any stop list, from 1, so that checking a word against a list is one array look-up. */
class StopMarks {
  private readonly numbers = new IdTable();
  private readonly marks = new Map<ReadonlySet<string>, Uint8Array>();
  private readonly hash = new Int32Array(2);

  constructor() {
    for (const language of STOP_LANGUAGES) {
      for (const word of stopWordsOf(language)) {
        hashWord(word, 0, word.length, this.hash);
        if (this.numberOf(this.hash) === 0) this.numbers.set(this.hash, 0, this.numbers.size + 1);
      }
    }
  }

  /** The number of the word that has this hash, or 0 if it is on no list. */
  numberOf(hash: Int32Array): number {
    return Math.max(this.numbers.get(hash, 0), 0);
  }

  /** A 1 for each number whose word is on this language's list. */
  marksOf(language: string | null): Uint8Array {
    const list = stopWordsOf(language);
    if (!this.marks.has(list)) {
      const marks = new Uint8Array(this.numbers.size + 1);
      // Words are counted in lower case, so one that is listed otherwise never matches.
      for (const word of list) {
        hashWord(word, 0, word.length, this.hash);
        if (!/[A-Z]/.test(word)) marks[this.numberOf(this.hash)] = 1;
      }
      this.marks.set(list, marks);
    }
    return this.marks.get(list)!;
  }
}

let made: StopMarks | undefined;

export const stopMarks = (): StopMarks => (made ??= new StopMarks());
