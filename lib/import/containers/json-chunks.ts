import { LIMITS } from "../limits";
import { type ByteStream, concat } from "./bytes";
import { type Chunk, tooLarge } from "./chunks";

/** Keys under which a wrapper holds its list of records. */
export const LIST_KEYS = ["statuses", "rows", "posts", "feed", "tweets", "results", "items"];

/**
 * Finds the records of a JSON document without parsing it: the elements of a top-level array or of a wrapper's list,
 * else each top-level object. Text outside them, such as an archive's `window.YTD.tweets.part0 =`, is passed over.
 */
class RecordFinder {
  /** Start, end and line of each record found, as offsets from the first byte still held. */
  ranges: number[] = [];
  /** Where the record now open starts, or -1. */
  start = -1;
  private line = 1;
  private startLine = 1;
  private depth = 0;
  /** The depth at which records start: 0 outside any list. */
  private listDepth = 0;
  private inString = false;
  private escaped = false;
  /** The last string read directly inside a top-level object. */
  private key = "";
  /** After a record that broke off inside a string: looking for the line on which the next one starts. */
  private lost = false;
  private indent = 0;
  private lineStart = 0;

  scan(bytes: Uint8Array, base: number): void {
    for (let i = 0; i < bytes.length; i++) {
      let byte = bytes[i]!;
      if (this.inString) {
        if (this.depth === 1 && this.key.length < 16 && byte !== 34) this.key += String.fromCharCode(byte);
        else if (!this.escaped)
          while (byte !== 34 && byte !== 92 && byte !== 10 && i + 1 < bytes.length) byte = bytes[++i]!;
        if (byte === 10) {
          this.lost = this.start >= 0;
          this.inString = false;
        } else if (byte === 34 && !this.escaped) this.inString = false;
        this.escaped = byte === 92 && !this.escaped;
        if (byte !== 10) continue;
      }
      if (byte === 10) {
        this.line++;
        this.lineStart = base + i + 1;
      } else if (this.lost) {
        if (byte !== 123 || base + i - this.lineStart !== this.indent) continue;
        this.finish(base + i);
        this.lost = false;
        this.depth = this.listDepth;
        this.open(byte, base + i);
      } else if (byte === 34) {
        this.inString = this.depth > 0;
        if (this.depth === 1) this.key = "";
      } else if (byte === 123 || byte === 91) this.open(byte, base + i);
      else if ((byte === 125 || byte === 93) && this.depth > 0) this.close(base + i);
    }
  }

  /** Ends the record now open, whole or not. */
  finish(end: number): void {
    if (this.start >= 0) this.ranges.push(this.start, end, this.startLine);
    this.start = -1;
  }

  /** Forgets the first `count` bytes, and the records in them. */
  drop(count: number): void {
    this.ranges = [];
    this.lineStart -= count;
    if (this.start >= 0) this.start -= count;
  }

  private open(byte: number, at: number): void {
    if (byte === 91 && this.depth === 0) this.listDepth = 1;
    else if (byte === 91 && this.depth === 1 && this.listDepth === 0 && LIST_KEYS.includes(this.key)) {
      [this.listDepth, this.start] = [2, -1];
    } else if (this.depth === this.listDepth) {
      [this.start, this.startLine, this.indent] = [at, this.line, at - this.lineStart];
    }
    this.depth++;
  }

  private close(at: number): void {
    this.depth--;
    if (this.depth === this.listDepth) this.finish(at + 1);
    else if (this.depth < this.listDepth) this.listDepth = 0;
  }
}

/** Cuts a JSON document of any size into chunks of whole records. */
export async function* documentChunks(stream: ByteStream, size: number): AsyncGenerator<Chunk> {
  const finder = new RecordFinder();
  let parts: Uint8Array[] = [];
  let held = 0;
  const cut = (final: boolean): Chunk => {
    if (final) finder.finish(held);
    const bytes = concat(parts);
    const length = finder.start < 0 ? held : finder.start;
    const chunk = {
      bytes: new Uint8Array(bytes.subarray(0, length)),
      length,
      final,
      ranges: Int32Array.from(finder.ranges),
    };
    parts = [bytes.subarray(length)];
    held -= length;
    finder.drop(length);
    return chunk;
  };

  try {
    for await (const part of stream) {
      finder.scan(part, held);
      parts.push(part);
      held += part.length;
      if (held >= size && finder.start !== 0) yield cut(false);
      if (finder.start >= 0 && held - finder.start > LIMITS.record) {
        finder.start = -1;
        throw tooLarge();
      }
    }
  } catch (error) {
    yield cut(true);
    throw error;
  }
  yield cut(true);
}
