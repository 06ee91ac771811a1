// Turns texts into runs of numbered words. A phrase lies within one run.
import { type NumberList, type TextColumn, integers, lengthOf, textAt } from "../../dataset/buffers/columns";
import { IdTable } from "../../dataset/buffers/id-table";
import { truncationPoint } from "../../tweet/text";
import { isHandleCharacter } from "../../tweet/words/characters";
import { MAX_HANDLE } from "../../tweet/words/entities";
import { stopWordsOf } from "../../tweet/words/stop-words";
import { type Work, withTransfer } from "../work";
import { ChunkList, END } from "./chunks";
import { BREAK, type WordRuns } from "./tokens";

export interface RunsInput {
  texts: TextColumn;
  /** 1 for each text that is cut short. Its broken last word does not count. */
  truncated: Int32Array;
  /** Each text's place in `stopLists`. */
  lists: Int32Array;
  /** Each list is the stop words of one or more languages. */
  stopLists: (string | null)[][];
  /** Words that no phrase may contain. */
  hide: readonly string[];
  /** The share of all the texts that came before these, for reporting progress. */
  done: number;
}

/** 1 at the key of each stop word. */
type StopList = NumberList<Int32Array>;

/** A kana on its own is a particle, an ending, or a piece of a word that the dictionary lacks. */
const KANA = Array.from({ length: 0x30ff - 0x3041 }, (_, at) => String.fromCharCode(0x3041 + at));

/** "http", as the four bytes of an integer. */
const HTTP = 0x68747470;

const endsLink = (byte: number): boolean => byte === 34 || byte === 41 || byte === 60 || byte === 62;

/**
 * Whether a chunk is plainly one link, mention or hashtag, and so has no word. Most of those are rare, and are not worth
 * splitting or remembering.
 */
function isEntity(bytes: Uint8Array, start: number, end: number): boolean {
  const first = bytes[start];
  let at = start + 1;
  if (first === 35 || first === 64) {
    while (at < end && isHandleCharacter(bytes[at]!)) at++;
    // Only so many characters can be a handle.
    return at === end && end - start <= MAX_HANDLE + 1;
  }
  if (first !== 104 || end - start < 9) return false;
  if (((first << 24) | (bytes[at]! << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]!) !== HTTP) return false;
  at = start + (bytes[start + 4] === 115 ? 5 : 4);
  if (bytes[at] !== 58 || bytes[at + 1] !== 47 || bytes[at + 2] !== 47) return false;
  // A link ends at a quotation mark, a bracket or a character that is not ASCII, and a word may follow there.
  while (at < end && bytes[at]! < 128 && !endsLink(bytes[at]!)) at++;
  return at === end;
}

/** Fewer than four bytes as a little-endian integer. */
function lastBytes(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = end - 1; at >= start; at--) value = (value << 8) | bytes[at]!;
  return value;
}

/** The two halves of a 64-bit hash. */
function mixLow(low: number, four: number): number {
  const product = Math.imul(low ^ four, 0x9e3779b1);
  return product ^ (product >>> 15);
}
const mixHigh = (high: number, low: number): number => (Math.imul(high, 0x85ebca6b) + low) | 0;

const RECENT_BITS = 14;

class RunWriter {
  readonly tokens = integers();
  readonly chunks: ChunkList;
  private readonly rowOfHash = new IdTable();
  private readonly chunkOfHash = new IdTable();
  /** The latest chunk for each of a few hash values. Unlike the whole table, this stays in the processor's cache. */
  private readonly recent = new Int32Array(4 << RECENT_BITS);
  private readonly view: DataView;
  private readonly hash = new Int32Array(2);
  /** The chunk that is being decoded. */
  private readonly piece: TextColumn;
  /** The words of the run that is being written. */
  private runLength = 0;

  constructor(
    private readonly texts: TextColumn,
    hide: readonly string[],
  ) {
    this.chunks = new ChunkList(hide);
    this.view = new DataView(texts.bytes.buffer, texts.bytes.byteOffset, texts.bytes.length);
    // About as many as there will be, so that the list need not grow. Pages that stay unused cost no memory.
    this.tokens.values = new Int32Array(Math.max(texts.bytes.length >> 2, 256));
    this.piece = { bytes: texts.bytes, offsets: new Int32Array(2) };
  }

  stopListOf(languages: readonly (string | null)[]): StopList {
    const marks = integers();
    // Words are counted in lower case, so one that is listed otherwise never matches.
    for (const word of [...KANA, ...languages.flatMap((language) => [...stopWordsOf(language)])])
      if (word !== "" && word === word.toLowerCase()) marks.set(this.chunks.keyOf(word), 1);
    return marks;
  }

  /** The first row with the same text and `kind`: the row itself, unless it is a retweet or a copy. */
  firstLike(row: number, kind: number): number {
    const { view, hash } = this;
    const { bytes, offsets } = this.texts;
    const end = offsets[row + 1]!;
    let high = end - offsets[row]!;
    let low = mixLow(0x7f4a7c15, kind);
    for (let at = offsets[row]!; at < end; at += 4) {
      const four = at + 4 <= end ? view.getInt32(at, true) : lastBytes(bytes, at, end);
      low = mixLow(low, four);
      high = mixHigh(high, low);
    }
    hash[0] = high | 1;
    hash[1] = low;
    const first = this.rowOfHash.get(hash, 0);
    if (first < 0) this.rowOfHash.set(hash, 0, row);
    return first < 0 ? row : first;
  }

  /** Writes earlier tokens again. */
  repeat(start: number, end: number): void {
    const { tokens } = this;
    for (let at = start; at < end; at++) tokens.push(tokens.values[at]!);
  }

  /** The hottest loop: it hashes each chunk four bytes at a time while it looks for the chunk's end, and makes no string. */
  addWhole(row: number, stopList: StopList): void {
    const { view, recent } = this;
    const { bytes, offsets } = this.texts;
    for (let at = offsets[row]!, end = offsets[row + 1]!; at < end; at++) {
      const start = at;
      let high = 0x1b873593;
      let low = 0x7f4a7c15;
      for (let taken = 4; taken === 4; at += taken) {
        let four = at + 4 <= end ? view.getInt32(at, true) : lastBytes(bytes, at, end);
        // The top bit is set in the first byte that is a space or a control character.
        const blanks = (four - 0x21212121) & ~four & 0x80808080;
        if (blanks !== 0) {
          taken = (31 - Math.clz32(blanks & -blanks)) >> 3;
          four &= (1 << (taken * 8)) - 1;
        }
        low = mixLow(low, four);
        high = mixHigh(high, low);
      }
      high |= 1;
      const slot = (low >>> (32 - RECENT_BITS)) * 4;
      if (recent[slot] === high && recent[slot + 1] === low) this.write(recent[slot + 2]!, stopList);
      else if (isEntity(bytes, start, at)) this.endRun();
      else {
        recent[slot] = high;
        recent[slot + 1] = low;
        this.write((recent[slot + 2] = this.chunkAt(start, at, high, low)), stopList);
      }
      if (bytes[at] !== 32 && bytes[at] !== 9) this.endRun();
    }
    this.endRun();
  }

  /** The last word of a truncated text may be broken, so the text is split as one chunk of its own. */
  addTruncated(row: number, stopList: StopList): void {
    const text = textAt(this.texts, row);
    const start = this.chunks.add(text, truncationPoint(text));
    this.write(start, stopList);
    this.endRun();
    this.chunks.items.length = start;
  }

  private chunkAt(start: number, end: number, high: number, low: number): number {
    const { hash, piece } = this;
    hash[0] = high;
    hash[1] = low;
    const known = this.chunkOfHash.get(hash, 0);
    if (known >= 0) return known;
    piece.offsets[0] = start;
    piece.offsets[1] = end;
    const chunk = this.chunks.add(textAt(piece, 0), -1);
    this.chunkOfHash.set(hash, 0, chunk);
    return chunk;
  }

  private write(chunk: number, stopList: StopList): void {
    const items = this.chunks.items.values;
    for (let at = chunk; items[at] !== END; at++) {
      const key = items[at]!;
      if (key === BREAK) {
        this.endRun();
        continue;
      }
      const isStop = stopList.get(key);
      if (isStop === 1 && this.runLength === 0) continue;
      this.tokens.push(key * 2 + isStop);
      this.runLength++;
    }
  }

  /** Stop words at either end of a run, and a run of one word, can be in no phrase, and are not kept. */
  private endRun(): void {
    if (this.runLength === 0) return;
    const { tokens } = this;
    for (; (tokens.values[tokens.length - 1]! & 1) === 1; tokens.length--) this.runLength--;
    if (this.runLength === 1) tokens.length--;
    else tokens.push(BREAK);
    this.runLength = 0;
  }
}

export function splitIntoRuns(input: RunsInput, { report }: Work): WordRuns {
  report("Reading the texts", input.done);
  const { texts, truncated, lists } = input;
  const stopLists: StopList[] = [];
  const writer = new RunWriter(texts, input.hide);
  const ends = new Int32Array(lengthOf(texts));
  for (let row = 0; row < ends.length; row++) {
    const stopList = (stopLists[lists[row]!] ??= writer.stopListOf(input.stopLists[lists[row]!]!));
    const first = writer.firstLike(row, lists[row]! * 2 + truncated[row]!);
    if (first < row) writer.repeat(ends[first - 1] ?? 0, ends[first]!);
    else if (truncated[row] === 1) writer.addTruncated(row, stopList);
    else writer.addWhole(row, stopList);
    ends[row] = writer.tokens.length;
  }
  return withTransfer({ tokens: writer.tokens.view(), ends, words: writer.chunks.words.view() });
}
