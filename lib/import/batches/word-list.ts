import { TextList, integers } from "../../dataset/columns";
import { foldWord } from "../../tweet/scan-text";
import type { TweetBatch } from "./tweet-batch";

/** Longer runs of letters are keyboard noise or encoded data. */
const LONGEST_WORD = 64;
/** Six letters of five bits fit in an integer, and a word is packed into two. */
const HALF = 6;

// What is kept of each word, side by side in one array so that it is fetched from memory together.
const KEY = 0;
/** The row in which it was last counted, plus one, and where. */
const ROW = 1;
const ENTRY = 2;
/** 0 if it is on no stop list so far, else its place in `stopWords` plus one. */
const STOP = 3;
const FACTS = 4;

function doubled(values: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(values.length * 2);
  larger.set(values);
  return larger;
}

/**
 * The words of a batch's tweets, as keys. Nearly all are up to twelve ASCII letters. Those are packed into two integers
 * and looked up by these, so no string is made of them; the rest go through a `Map`.
 */
export class WordList {
  private readonly rows = integers();
  private readonly keys = integers();
  private readonly uses = integers();
  private readonly names = new TextList();

  /** Open addressing, three integers to a slot: the two halves of a packed word, and its index. */
  private slots = new Int32Array(3 << 12);
  private readonly unpacked = new Map<string, number>();
  private facts = new Int32Array(FACTS << 10);
  private size = 0;

  private readonly listsSeen = new Set<ReadonlySet<string>>();
  private readonly stopWords: { word: string; list: ReadonlySet<string> | null; stopped: boolean }[] = [];
  private list: ReadonlySet<string> = new Set();

  /** Sets the stop words for the tweets that follow. */
  useStopWords(list: ReadonlySet<string>): void {
    this.list = list;
    if (this.listsSeen.has(list)) return;
    this.listsSeen.add(list);
    for (const word of list) {
      const at = this.indexOf(word, 0, word.length) * FACTS;
      this.facts[at + STOP] ||= this.stopWords.push({ word: foldWord(word), list: null, stopped: false });
    }
  }

  add(row: number, text: string, start: number, end: number): void {
    if (end - start > LONGEST_WORD) return;
    const at = this.indexOf(text, start, end) * FACTS;
    const { facts } = this;
    if (facts[at + STOP] !== 0) {
      const stop = this.stopWords[facts[at + STOP]! - 1]!;
      if (stop.list !== this.list) stop.stopped = (stop.list = this.list).has(stop.word);
      if (stop.stopped) return;
    }
    if (facts[at + ROW] === row + 1) {
      this.uses.values[facts[at + ENTRY]!]!++;
      return;
    }
    if (facts[at + ROW] === 0) {
      facts[at + KEY] = this.names.length;
      if (!this.names.pushLowerAscii(text, start, end)) this.names.push(foldWord(text.slice(start, end)));
    }
    facts[at + ROW] = row + 1;
    facts[at + ENTRY] = this.rows.length;
    this.rows.push(row);
    this.keys.push(facts[at + KEY]!);
    this.uses.push(1);
  }

  finish(): TweetBatch["words"] {
    return { rows: this.rows.view(), keys: this.keys.view(), uses: this.uses.view(), names: this.names.view() };
  }

  private indexOf(text: string, start: number, end: number): number {
    const packed = this.packedIndexOf(text, start, end);
    if (packed >= 0) return packed;
    const spelling = text.slice(start, end);
    let index = this.unpacked.get(spelling);
    if (index === undefined) {
      // Folding can leave plain letters, as of "İzmir".
      const word = foldWord(spelling);
      index = this.packedIndexOf(word, 0, word.length);
      if (index < 0) this.unpacked.set(word, (index = this.unpacked.get(word) ?? this.newIndex()));
      this.unpacked.set(spelling, index);
    }
    return index;
  }

  /** The index of a word that can be packed, or -1. */
  private packedIndexOf(text: string, start: number, end: number): number {
    if (end === start || end - start > 2 * HALF) return -1;
    let head = 0;
    let tail = 0;
    for (let at = start; at < end; at++) {
      const letter = (text.charCodeAt(at) | 32) - 96;
      if (letter < 1 || letter > 26) return -1;
      if (at - start < HALF) head = (head << 5) | letter;
      else tail = (tail << 5) | letter;
    }
    const slot = this.slotOf(head, tail);
    if (this.slots[slot] !== 0) return this.slots[slot + 2]!;
    const index = this.newIndex();
    this.fill(slot, head, tail, index);
    if (this.size * 6 > this.slots.length) this.grow();
    return index;
  }

  private slotOf(head: number, tail: number): number {
    const { slots } = this;
    const hash = Math.imul(head, 0x9e3779b1) ^ Math.imul(tail, 0x85ebca6b);
    let slot = ((hash ^ (hash >>> 15)) & (((slots.length / 3) | 0) - 1)) * 3;
    while (slots[slot] !== 0 && (slots[slot] !== head || slots[slot + 1] !== tail))
      slot = slot + 3 === slots.length ? 0 : slot + 3;
    return slot;
  }

  private fill(slot: number, head: number, tail: number, index: number): void {
    this.slots[slot] = head;
    this.slots[slot + 1] = tail;
    this.slots[slot + 2] = index;
  }

  private newIndex(): number {
    if (this.size * FACTS === this.facts.length) this.facts = doubled(this.facts);
    return this.size++;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 4);
    for (let slot = 0; slot < old.length; slot += 3) {
      if (old[slot] !== 0)
        this.fill(this.slotOf(old[slot]!, old[slot + 1]!), old[slot]!, old[slot + 1]!, old[slot + 2]!);
    }
  }
}
