import { DIGIT, LETTER, MARK, UNSPACED, composed, isHandleCharacter, kindAt, kindOf } from "./characters";
import { continuesAsHost, hashtagEnd, linkEnd, mentionEnd } from "./entities";
import { wordEndsIn } from "./word-breaks";

/** Receives the parts of a text as ranges, so that no string is made for a part that is not wanted. */
export interface TextSink {
  word(text: string, start: number, end: number): void;
  /** The range leaves out the `#`. */
  hashtag(text: string, start: number, end: number): void;
  /** The range leaves out the `@`. */
  mention(text: string, start: number, end: number): void;
  link(text: string, start: number, end: number): void;
}

/** `Intl.Segmenter` is quadratic in the length of its input, and no tweet has an unbroken run this long. */
const MAX_RUN = 1000;

function scanUnspaced(text: string, start: number, broken: number, sink: TextSink): number {
  let end = start;
  while (end < text.length && end - start < MAX_RUN) {
    const point = text.codePointAt(end)!;
    if (!(kindOf(point) & (UNSPACED | MARK))) break;
    end += point > 0xffff ? 2 : 1;
  }
  const endOfWord = wordEndsIn(text.slice(start, end));
  for (let from = start, to; from < end; from = to) {
    to = start + endOfWord(from - start);
    if (to !== broken && kindAt(text, from) & LETTER) sink.word(text, from, to);
  }
  return end;
}

/** Whether the character at `index` joins two parts of one word: the apostrophe of "don't", the dot of "U.S.". */
function joins(text: string, start: number, index: number, unit: number): boolean {
  if (unit === 39 || unit === 0x2019 || unit === 0x200c || unit === 0x200d) {
    return (kindAt(text, index + 1) & (LETTER | UNSPACED)) === LETTER;
  }
  if (unit !== 46 || (index - start !== 1 && text.charCodeAt(index - 2) !== 46)) return false;
  return (kindAt(text, index + 1) & (LETTER | UNSPACED)) === LETTER && !(kindAt(text, index + 2) & (LETTER | DIGIT));
}

function scanWord(text: string, start: number, broken: number, sink: TextSink): number {
  let end = start;
  let seen = 0;
  let unit = 0;
  // The hottest loop of an import, so lower-case ASCII is settled before anything is looked up.
  while (end < text.length) {
    unit = text.charCodeAt(end);
    if (unit >= 97 && unit <= 122) {
      seen |= LETTER;
      end++;
      continue;
    }
    if (unit === 32) break;
    const point = unit >= 0xd800 ? text.codePointAt(end)! : unit;
    const kind = kindOf(point);
    if (kind & UNSPACED || !(kind & (LETTER | DIGIT | MARK) || joins(text, start, end, unit))) break;
    seen |= kind;
    end += point > 0xffff ? 2 : 1;
  }

  if (unit === 58 && text.charCodeAt(end + 1) === 47) {
    // People glue a link to the word before it.
    const scheme = end - ((text.charCodeAt(end - 1) | 32) === 115 ? 5 : 4);
    if (scheme >= start && text.slice(scheme, scheme + 4).toLowerCase() === "http") {
      if (scheme > start && seen & LETTER) sink.word(text, start, scheme);
      const stop = linkEnd(text, end + 2);
      if (stop !== broken) sink.link(text, scheme, stop);
      return stop;
    }
  } else if (unit === 46 && isHandleCharacter(text.charCodeAt(end + 1)) && continuesAsHost(text, start, end)) {
    const stop = linkEnd(text, end + 1);
    if (stop !== broken && text.charCodeAt(start - 1) !== 64) sink.link(text, start, stop);
    return stop;
  }
  if (seen & LETTER && end !== broken) sink.word(text, start, end);
  return end;
}

/**
 * Splits a text, in NFC, into words, hashtags, mentions and links in one pass. A part that ends at `broken`, where
 * the text was cut, is left out; pass -1 for a whole text.
 */
export function scanText(text: string, broken: number, sink: TextSink): void {
  let index = 0;
  while (index < text.length) {
    const unit = text.charCodeAt(index);
    if (unit === 32) {
      index++;
    } else if (unit === 35 || unit === 0xff03) {
      const end = hashtagEnd(text, index);
      if (end > 0 && end !== broken) sink.hashtag(text, index + 1, end);
      index = end > 0 ? end : index + 1;
    } else if (unit === 64 || unit === 0xff20) {
      const end = mentionEnd(text, index);
      if (end > 0 && end !== broken) sink.mention(text, index + 1, end);
      index = end > 0 ? end : index + 1;
    } else {
      const point = unit >= 0xd800 ? text.codePointAt(index)! : unit;
      const kind = kindOf(point);
      if (kind & UNSPACED) index = scanUnspaced(text, index, broken, sink);
      else if (kind & (LETTER | DIGIT)) index = scanWord(text, index, broken, sink);
      else index += point > 0xffff ? 2 : 1;
    }
  }
}

/** The spelling under which a word is counted. */
export function foldWord(word: string): string {
  // The dot above is what lower-casing leaves of a Turkish İ.
  const lower = word.toLowerCase();
  return /’|\u0307/.test(lower) ? lower.replaceAll("’", "'").replaceAll("i\u0307", "i") : lower;
}

/** The spelling under which a hashtag or handle is matched. */
export function foldName(name: string): string {
  return composed(name).toLowerCase();
}
