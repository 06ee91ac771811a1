// A chunk is a piece of text between two spaces. Most chunks recur, so each distinct one is split into words only once.
import { TextList, integers } from "../../dataset/buffers/columns";
import { IdTable } from "../../dataset/buffers/id-table";
import { type TextSink, foldWord, scanText } from "../../tweet/words/scan-text";
import { hashWord } from "../../tweet/words/word-hash";
import { BREAK, isUnspaced } from "./tokens";

/** Follows the items of each chunk. */
export const END = -2;

/** As in the word index, longer runs of letters are noise. */
const MAX_WORD_LENGTH = 64;
const SPACES = /^[\t\p{Zs}]+$/u;
/** The start of a handle with a server's name in it, such as `@ana.example.social`. */
const IN_HANDLE = /@[\w.-]{0,80}$/;

function isInHandle(text: string, start: number): boolean {
  const before = start > 0 ? text.charCodeAt(start - 1) : 0;
  if (before !== 46 && before !== 45 && before !== 64) return false;
  return IN_HANDLE.test(text.slice(Math.max(start - 81, 0), start));
}

function isBlank(text: string, start: number, end: number): boolean {
  if (start === end) return true;
  const first = text.charCodeAt(start);
  return (first <= 32 || first >= 128) && SPACES.test(text.slice(start, end));
}

export class ChunkList implements TextSink {
  /** Each chunk's words by their keys, with `BREAK` wherever a phrase cannot go on, also at its edges. */
  readonly items = integers();
  readonly words = new TextList();
  private readonly keyOfHash = new IdTable();
  private readonly hash = new Int32Array(2);
  /** The hidden words have the lowest keys. */
  private readonly hidden: number;
  private lastEnd = 0;
  private lastIsUnspaced = false;

  constructor(hide: readonly string[]) {
    for (const word of hide.filter((one) => one.trim() !== "")) this.keyOf(word.trim().normalize("NFC"));
    this.hidden = this.words.length;
  }

  /** Splits a chunk, and returns where its items start. A word that ends at `broken` is left out. */
  add(text: string, broken: number): number {
    const start = this.items.length;
    this.lastEnd = 0;
    this.lastIsUnspaced = false;
    scanText(text, broken, this);
    if (this.lastIsUnspaced || !isBlank(text, this.lastEnd, text.length)) this.items.push(BREAK);
    this.items.push(END);
    return start;
  }

  word(text: string, start: number, end: number): void {
    if (end - start > MAX_WORD_LENGTH || isInHandle(text, start)) return;
    const key = this.keyOf(text, start, end);
    if (key < this.hidden) return;
    const unspaced = isUnspaced(text, start);
    // Scripts without spaces use a space as punctuation, so their words must touch.
    const continues =
      unspaced || this.lastIsUnspaced ? start > 0 && start === this.lastEnd : isBlank(text, this.lastEnd, start);
    if (!continues) this.items.push(BREAK);
    this.items.push(key);
    this.lastEnd = end;
    this.lastIsUnspaced = unspaced;
  }

  // Whatever is not a word lies between two words, and so breaks a phrase.
  hashtag(): void {}
  mention(): void {}
  link(): void {}

  /** The key of a range of a text, as a word in any case. A string is made only for a word that is not ASCII. */
  keyOf(text: string, start = 0, end = text.length): number {
    const { hash } = this;
    const folded = hashWord(text, start, end, hash) ? null : foldWord(text.slice(start, end));
    if (folded !== null) hashWord(folded, 0, folded.length, hash);
    const known = this.keyOfHash.get(hash, 0);
    if (known >= 0) return known;
    if (folded === null) this.words.pushLowerAscii(text, start, end);
    else this.words.push(folded);
    this.keyOfHash.set(hash, 0, this.words.length - 1);
    return this.words.length - 1;
  }
}
