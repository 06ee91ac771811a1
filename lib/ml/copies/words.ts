// The words by which texts are compared. Unlike the word index, they include stop words, numbers and hashtags, and need
// no dictionary, so every JavaScript engine finds the same ones.
import { type TextColumn, integers, textAt } from "../../dataset/buffers/columns";
import { ellipsisAt } from "../../tweet/text";
import { DIGIT, LETTER, MARK, UNSPACED, kindAt, kindOf } from "../../tweet/words/characters";
import { continuesAsHost, linkEnd } from "../../tweet/words/entities";
import type { Lists } from "../sparse";
import type { Work } from "../work";

/** A text with fewer distinct words is too short to be called a copy. */
export const MIN_WORDS = 5;
/** A longer text is compared by this many distinct words from its start. */
const MAX_WORDS = 2000;

/** Apostrophes and invisible characters, which are skipped inside a word. */
export const IGNORED_IN_WORDS = "'’\u00ad\u200b\u200c\u200d\u2060\ufeff";
const IGNORED = new Set(Array.from(IGNORED_IN_WORDS, (character) => character.charCodeAt(0)));
/** A handle on X, Bluesky or Mastodon, or one in another script, as on Weibo. */
const HANDLE = /[@＠](?:\w+(?:[.@-][a-z\d]+)*|\p{L}{1,30})/uy;
const SEED = 0x811c9dc5 | 0;

/** Receives a word's hash and range. `unspaced` marks characters of a script that puts no spaces between words. */
export type WordVisitor = (hash: number, start: number, end: number, unspaced: boolean) => void;

const folded = new Int32Array(0x10000);

/** A letter in lower case. The Turkish ı counts as i, and the Greek ς as σ, because their capitals are the same. */
function foldLetter(point: number): number {
  if (point > 0xffff) return point;
  return (folded[point] ||=
    point === 0x131 ? 0x69 : point === 0x3c2 ? 0x3c3 : String.fromCharCode(point).toLowerCase().charCodeAt(0));
}

function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

/** Visits one word, unless it is the start of a link or ends at `cut`. Returns where the word or link ends. */
function scanSpaced(text: string, start: number, cut: number, visit: WordVisitor): number {
  let hash = SEED;
  let end = start;
  let unit = 0;
  while (end < text.length) {
    unit = text.charCodeAt(end);
    if (unit >= 97 && unit <= 122) {
      hash = mix(hash, unit);
      end++;
      continue;
    }
    if (unit === 32) break;
    const point = text.codePointAt(end)!;
    const kind = kindOf(point);
    if (kind & UNSPACED) break;
    if (kind & (LETTER | DIGIT | MARK)) hash = mix(hash, foldLetter(point));
    else if (!IGNORED.has(unit) || (kindAt(text, end + 1) & (LETTER | UNSPACED)) !== LETTER) break;
    end += point > 0xffff ? 2 : 1;
  }
  if (unit === 58 && text.charCodeAt(end + 1) === 47) {
    const scheme = text.slice(start, end).search(/https?$/i);
    // People glue a link to the word before it.
    if (scheme > 0) scanSpaced(text.slice(0, start + scheme), start, -1, visit);
    if (scheme >= 0) return linkEnd(text, end + 2);
  } else if (unit === 46 && text.charCodeAt(end + 1) > 32 && continuesAsHost(text, start, end)) {
    return linkEnd(text, end + 1);
  }
  if (end !== cut) visit(hash, start, end, false);
  return end;
}

/** Visits each character of a run, with its marks, or each overlapping pair of them. Returns where the run ends. */
function scanUnspaced(text: string, start: number, inPairs: boolean, visit: WordVisitor): number {
  let end = start;
  let previousStart = -1;
  let previousHash = 0;
  while (kindAt(text, end) & UNSPACED) {
    const from = end;
    let hash = SEED;
    do {
      const point = text.codePointAt(end)!;
      hash = mix(hash, point);
      end += point > 0xffff ? 2 : 1;
    } while (kindAt(text, end) & MARK);
    if (inPairs && previousStart >= 0) visit(mix(mix(previousHash, 1), hash), previousStart, end, true);
    else if (!inPairs || !(kindAt(text, end) & UNSPACED)) visit(hash, from, end, true);
    previousStart = from;
    previousHash = hash;
  }
  return end;
}

/**
 * Visits a text's words in order, without handles, links, punctuation and emoji. In Chinese, Japanese, Thai and the
 * like, each pair of neighbouring characters is a word, or without `inPairs` each character. A truncated text loses its
 * last word, which may be broken.
 */
export function scanWords(text: string, truncated: boolean, visit: WordVisitor, inPairs = true): void {
  const ellipsis = truncated ? ellipsisAt(text) : -1;
  const cut = truncated && ellipsis < 0 ? text.length : ellipsis;
  let index = 0;
  while (index < text.length) {
    const point = text.codePointAt(index)!;
    const kind = kindOf(point);
    if (kind & UNSPACED) index = scanUnspaced(text, index, inPairs, visit);
    else if (kind & (LETTER | DIGIT)) index = scanSpaced(text, index, cut, visit);
    else if (point === 64 || point === 0xff20) {
      HANDLE.lastIndex = index;
      index = HANDLE.test(text) ? HANDLE.lastIndex : index + 1;
    } else index += point > 0xffff ? 2 : 1;
  }
}

const SLOTS = 4096;
// A hash set that is emptied for each text by a change of `generation`. A `Set` takes several times as long.
const slotWords = new Int32Array(SLOTS);
const slotGenerations = new Float64Array(SLOTS);
let generation = 0;

/** Visits the first use of each word. Returns their number, in which a pair of characters counts as half a word. */
export function scanDistinctWords(text: string, truncated: boolean, visit: WordVisitor): number {
  let count = 0;
  let length = 0;
  generation++;
  scanWords(text, truncated, (hash, start, end, unspaced) => {
    let slot = hash & (SLOTS - 1);
    while (slotGenerations[slot] === generation && slotWords[slot] !== hash) slot = (slot + 1) & (SLOTS - 1);
    if (slotGenerations[slot] === generation || count === MAX_WORDS) return;
    slotGenerations[slot] = generation;
    slotWords[slot] = hash;
    count++;
    length += unspaced ? 0.5 : 1;
    visit(hash, start, end, unspaced);
  });
  return length;
}

export interface WordsInput {
  texts: TextColumn;
  /** 1 for each text that is truncated. */
  truncated: Int32Array;
  /** The share of the whole work that is done before and after these texts. */
  progress: [from: number, to: number];
}

/** The hashes of each text's distinct words, in order of first use. A text that is too short gets an empty list. */
export function listWords({ texts, truncated, progress: [from, to] }: WordsInput, { report }: Work): Lists {
  const offsets = new Int32Array(truncated.length + 1);
  const items = integers();
  const add = (hash: number): void => items.push(hash);
  for (let row = 0; row < truncated.length; row++) {
    if (row % 8192 === 0) report("Splitting the texts into words", from + ((to - from) * row) / truncated.length);
    if (scanDistinctWords(textAt(texts, row), truncated[row] === 1, add) < MIN_WORDS) items.length = offsets[row]!;
    offsets[row + 1] = items.length;
  }
  return { offsets, items: items.view().slice() };
}
