// A Bloom filter for each text, of its words, their first letters, and its emoji and characters of unspaced scripts. It
// rules out nearly all the texts that lack a term, and never one that has it.
import type { TextColumn } from "../../dataset/buffers/columns";
import { isWordCharacter, piecesOf } from "../filter/terms";
import type { Term } from "../filter/tree";

const BITS = 512;
const PREFIX_LENGTH = 4;
/** The common separators lie below this code point, and would only fill the filters. */
const FIRST_SINGLE = 0xe00;
const SEED = 0x811c9dc5 | 0;

const mix = (hash: number, point: number): number => Math.imul(hash ^ point, 0x01000193);
const bitOf = (hash: number, salt: number): number => Math.imul(hash ^ (hash >>> 15), salt) >>> 23;
const SALTS = {
  word: 0x9e3779b1,
  wordAgain: 0x85ebca6b,
  prefix: 0xc2b2ae35,
  prefixAgain: 0x165667b1,
  single: 0x27d4eb2f,
};

/** The same code point for all the cases of a letter. It is negative for a character that is not part of a word. */
export function foldedPoint(point: number): number {
  const character = String.fromCodePoint(point);
  if (!isWordCharacter(character)) return -1;
  const upper = character.toUpperCase();
  return ([...upper].length === 1 ? upper : character).toLowerCase().codePointAt(0)!;
}

/** Filled as characters are met. */
const folded = new Int32Array(0x110000);

/** The bits that every text with this term has. */
export function bitsOf(term: Term): number[] {
  const bits: number[] = [];
  const pieces = piecesOf(term);
  for (const piece of pieces) {
    let hash = SEED;
    let length = 0;
    const endWord = (): void => void (length > 0 && bits.push(bitOf(hash, SALTS.word), bitOf(hash, SALTS.wordAgain)));
    for (const character of piece) {
      const point = character.codePointAt(0)!;
      const letter = foldedPoint(point);
      if (letter >= 0) {
        hash = mix(hash, letter);
        if (++length === PREFIX_LENGTH) bits.push(bitOf(hash, SALTS.prefix), bitOf(hash, SALTS.prefixAgain));
        continue;
      }
      endWord();
      hash = SEED;
      length = 0;
      // A symbol with cases, such as Ⓐ, and the curly apostrophe also match other characters.
      const hasEquivalents = character === "’" || character.toLowerCase() !== character.toUpperCase();
      if (point >= FIRST_SINGLE && !hasEquivalents) bits.push(bitOf(point, SALTS.single));
    }
    if (!term.prefix || piece !== pieces.at(-1)) endWord();
  }
  return bits;
}

/** The filters of 32 texts share a block, which has a 32-bit word for each bit. A search reads only its own words. */
export class Signatures {
  private readonly words: Int32Array;
  private readonly blocks: number;

  constructor(readonly size: number) {
    this.blocks = Math.ceil(size / 32);
    this.words = new Int32Array(this.blocks * BITS);
  }

  /** Adds texts, each under the key at its place. The loop runs for every byte, so it decodes UTF-8 itself. */
  add(keys: Int32Array, { offsets, bytes }: TextColumn): void {
    const { words } = this;
    for (let row = 0; row < keys.length; row++) {
      const block = (keys[row]! >>> 5) * BITS;
      const mask = 1 << (keys[row]! & 31);
      const end = offsets[row + 1]!;
      let hash = SEED;
      let length = 0;
      for (let at = offsets[row]!; at <= end;) {
        let point = at === end ? 32 : bytes[at]!;
        at++;
        if (point >= 0xc0) {
          const extra = point >= 0xf0 ? 3 : point >= 0xe0 ? 2 : 1;
          point &= 0x3f >> extra;
          for (let byte = 0; byte < extra; byte++) point = (point << 6) | (bytes[at++]! & 0x3f);
        }
        const letter = folded[point]! || (folded[point] = foldedPoint(point));
        if (letter > 0) {
          hash = mix(hash, letter);
          if (++length !== PREFIX_LENGTH) continue;
          words[block + bitOf(hash, SALTS.prefix)]! |= mask;
          words[block + bitOf(hash, SALTS.prefixAgain)]! |= mask;
          continue;
        }
        if (length > 0) {
          words[block + bitOf(hash, SALTS.word)]! |= mask;
          words[block + bitOf(hash, SALTS.wordAgain)]! |= mask;
          hash = SEED;
          length = 0;
        }
        if (point >= FIRST_SINGLE) words[block + bitOf(point, SALTS.single)]! |= mask;
      }
    }
  }

  /** A bit for each text, which is set if the text may have the term. */
  mayHave(term: Term): Int32Array {
    const texts = this.every();
    for (const bit of new Set(bitsOf(term)))
      for (let block = 0; block < this.blocks; block++) texts[block]! &= this.words[block * BITS + bit]!;
    return texts;
  }

  every(): Int32Array {
    return new Int32Array(this.blocks).fill(-1);
  }

  /** The keys whose bits are set, or null if there are more than `most`. */
  keysIn(texts: Int32Array, most: number): Int32Array | null {
    const keys: number[] = [];
    for (let block = 0; block < texts.length; block++) {
      for (let rest = texts[block]!; rest !== 0; rest &= rest - 1) {
        const key = block * 32 + 31 - Math.clz32(rest & -rest);
        if (key < this.size) keys.push(key);
      }
      if (keys.length > most) return null;
    }
    return Int32Array.from(keys);
  }
}
