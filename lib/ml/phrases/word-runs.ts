// Turns texts into runs of numbered words. A phrase lies within one run.
import { type NumberList, type TextColumn, integers, lengthOf, textAt } from "../../dataset/buffers/columns";
import { IdTable } from "../../dataset/buffers/id-table";
import { truncationPoint } from "../../tweet/text";
import { stopWordsOf } from "../../tweet/words/stop-words";
import type { Work } from "../work";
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

const SHORT_LINKS = ["https://t.co/", "http://t.co/"].map((prefix) => new TextEncoder().encode(prefix));
const SHORT_LINK_CODE = 10;

/** Whether a chunk is nothing but a t.co link. Nearly all of those are unique, so they are not worth remembering. */
function isShortLink(bytes: Uint8Array, start: number, end: number): boolean {
  if (end - start < 22) return false;
  const prefix = SHORT_LINKS[bytes[start + 4] === 58 ? 1 : 0]!;
  if (end - start !== prefix.length + SHORT_LINK_CODE) return false;
  for (let at = 0; at < prefix.length; at++) if (bytes[start + at] !== prefix[at]) return false;
  return true;
}

class RunWriter {
  readonly tokens = integers();
  readonly chunks: ChunkList;
  private readonly chunkOfHash = new IdTable();
  private readonly hash = new Int32Array(2);
  /** The chunk that is being decoded. */
  private readonly piece: TextColumn;
  private isOpen = false;

  constructor(
    private readonly texts: TextColumn,
    hide: readonly string[],
  ) {
    this.chunks = new ChunkList(hide);
    this.piece = { bytes: texts.bytes, offsets: new Int32Array(2) };
  }

  stopListOf(languages: readonly (string | null)[]): StopList {
    const marks = integers();
    // Words are counted in lower case, so one that is listed otherwise never matches.
    for (const word of [...KANA, ...languages.flatMap((language) => [...stopWordsOf(language)])])
      if (word !== "" && word === word.toLowerCase()) marks.set(this.chunks.keyOf(word), 1);
    return marks;
  }

  /** The hottest loop: it hashes each chunk's bytes while it looks for the chunk's end, and makes no string. */
  addWhole(row: number, stopList: StopList): void {
    const { bytes, offsets } = this.texts;
    for (let at = offsets[row]!, end = offsets[row + 1]!; at < end; at++) {
      const start = at;
      let high = 0x1b873593;
      let low = 0x7f4a7c15;
      for (; at < end && bytes[at]! > 32; at++) {
        low = Math.imul(low ^ bytes[at]!, 0x9e3779b1);
        low ^= low >>> 15;
        high = (Math.imul(high, 0x85ebca6b) + low) | 0;
      }
      if (isShortLink(bytes, start, at)) this.endRun();
      else if (at > start) this.write(this.chunkAt(start, at, high, low), stopList);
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
    hash[0] = high | 1;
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
      this.tokens.push(key * 2 + stopList.get(key));
      this.isOpen = true;
    }
  }

  private endRun(): void {
    if (this.isOpen) this.tokens.push(BREAK);
    this.isOpen = false;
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
    if (truncated[row] === 1) writer.addTruncated(row, stopList);
    else writer.addWhole(row, stopList);
    ends[row] = writer.tokens.length;
  }
  return { tokens: writer.tokens.view().slice(), ends, words: writer.chunks.words.view() };
}
