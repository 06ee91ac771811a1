import { DIGIT, kindOf, LETTER, MARK, UNSPACED } from "../../tweet/words/characters";
import { MAX_TEXT_LENGTH, plainText } from "./plain-text";

/** The hashes of a text's n-grams, one for each occurrence. */
export interface Ngrams {
  /** Words, symbols and pairs of them. */
  words: Uint32Array;
  /** Character n-grams of length three to five, including the word's two boundaries. */
  pieces: Uint32Array;
}

const BOUNDARY = 32;
const ZERO = 48;
const PRIME = 0x01000193;
const WORD_SEED = 0x2f0b4c47;
const PIECE_SEED = 0x6b43a9b5;

// Lower case can be twice as long, and a character adds at most two words or three pieces.
const words = new Uint32Array(4 * MAX_TEXT_LENGTH);
const pieces = new Uint32Array(6 * MAX_TEXT_LENGTH);
const word = new Int32Array(2 * MAX_TEXT_LENGTH + 2).fill(BOUNDARY);
let wordCount = 0;
let pieceCount = 0;
let previous = 0;

/** Hashes a text in one pass with nothing allocated for a token. The next call overwrites the result. */
export function ngramsOf(text: string): Ngrams {
  const lower = plainText(text).toLowerCase();
  wordCount = pieceCount = previous = 0;
  let length = 0;
  let last = 0;
  let repeats = 0;
  for (let at = 0; at < lower.length; at++) {
    const point = lower.codePointAt(at)!;
    if (point > 0xffff) at++;
    if (isIgnored(point)) continue;
    // "sooo" and "soooooo" are one word.
    repeats = point === last ? repeats + 1 : 0;
    last = point;
    if (repeats > 1) continue;
    const kind = kindOf(point);
    if (kind & (LETTER | DIGIT | MARK) && !(kind & UNSPACED)) {
      word[++length] = kind & DIGIT ? ZERO : point;
      continue;
    }
    if (length > 0) addWord(length);
    length = 0;
    if (!isSpace(point)) addToken(Math.imul(WORD_SEED ^ point, PRIME));
  }
  if (length > 0) addWord(length);
  return { words: words.subarray(0, wordCount), pieces: pieces.subarray(0, pieceCount) };
}

/** Characters to skip: apostrophes, which writers often omit, and emoji joiners and variation selectors. */
function isIgnored(point: number): boolean {
  return point === 0x27 || point === 0x2019 || point === 0x200d || point === 0xfe0f;
}

/** Double quotes and backslashes count too, because exports add them. */
function isSpace(point: number): boolean {
  return point <= 32 || point === 0x22 || point === 0x5c || point === 0xa0 || point === 0x201c || point === 0x201d;
}

function addWord(length: number): void {
  let whole = WORD_SEED;
  for (let at = 1; at <= length; at++) whole = Math.imul(whole ^ word[at]!, PRIME);
  addToken(whole);
  word[length + 1] = BOUNDARY;
  for (let start = 0; start < length; start++) {
    let hash = Math.imul(Math.imul(PIECE_SEED ^ word[start]!, PRIME) ^ word[start + 1]!, PRIME);
    for (let at = start + 2, end = Math.min(start + 4, length + 1); at <= end; at++) {
      hash = Math.imul(hash ^ word[at]!, PRIME);
      pieces[pieceCount++] = scramble(hash);
    }
  }
}

function addToken(hash: number): void {
  const token = scramble(hash);
  if (wordCount > 0) words[wordCount++] = scramble(Math.imul(previous, PRIME) ^ token);
  words[wordCount++] = previous = token;
}

function scramble(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x7feb352d);
  return Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b);
}

/** The row that a hash falls in, for any number of rows. */
export function rowOf(hash: number, rows: number): number {
  return (hash * (rows / 2 ** 32)) | 0;
}

/** The weight of each of `count` n-grams, which gives long and short texts feature vectors of similar norm. */
export function ngramWeight(count: number): number {
  return 1 / Math.sqrt(count + 4);
}
