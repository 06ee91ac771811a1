// Reads from any place in what can only be unpacked from its start.
import { InputError } from "../../tweet/input-error";
import { LIMITS, megabytes } from "../limits";
import { type ByteStream, type InputFile, type Source, concat, headOf, readBlocks, sliceOf } from "./bytes";

/** Streams a range of bytes. It ends early if the data does. */
export type RangeReader = (start: number, end: number) => ByteStream;

/**
 * Keeps a value for the latest source at each depth of nesting. Sources are read one after another, so memory does not
 * grow with their number, and a container stays open while its members are read.
 */
function latestAtEachDepth<T>(create: (source: Source) => T): (source: Source, depth: number) => T {
  const latest: { source: Source; value: T }[] = [];
  return (source, depth) => {
    if (latest[depth]?.source !== source) latest[depth] = { source, value: create(source) };
    return latest[depth].value;
  };
}

const heldBytes = latestAtEachDepth((source) => headOf(source.open(), LIMITS.held + 1));

/** A source as a file. Zip, Parquet and SQLite are read out of order, so one that is packed is unpacked into memory. */
export async function seekableFile(source: Source, depth: number): Promise<InputFile> {
  if (source.plain) return source.plain;
  const { name, chosen } = source;
  const size = (await heldBytes(source, depth)).length;
  if (size > LIMITS.held)
    throw new InputError(`It is packed, and over ${megabytes(LIMITS.held)} when unpacked. Unpack it first.`);
  return { name, size, chosen, read: async (start, end) => (await heldBytes(source, depth)).slice(start, end) };
}

const BLOCK_SIZE = 1 << 18;
/** Planning reads the start of a member several times, which must not unpack the archive again. */
const HISTORY_SIZE = 32 << 20;
/** A member that is read to its end more than once needs a cursor for each pass. */
const MAX_CURSORS = 3;

/** One pass through a stream, which remembers its latest blocks. */
class Cursor {
  start = 0;
  end = 0;
  private readonly blocks: Uint8Array[] = [];
  private done = false;
  private failure?: { error: unknown };

  constructor(private readonly chunks: AsyncIterator<Uint8Array>) {}

  private async advance(): Promise<void> {
    const parts: Uint8Array[] = [];
    try {
      for (const wanted = this.end + BLOCK_SIZE; this.end < wanted;) {
        const { done, value } = await this.chunks.next();
        this.done = done === true;
        if (done) break;
        parts.push(value);
        this.end += value.length;
      }
    } catch (error) {
      this.done = true;
      this.failure = { error };
    }
    while (this.blocks.length > 0 && this.end - this.start > HISTORY_SIZE) this.start += this.blocks.shift()!.length;
    this.blocks.push(concat(parts));
  }

  /** Some bytes from `at`, which is not before `start`; none if the stream ends before. */
  async read(at: number): Promise<Uint8Array> {
    while (at >= this.end && !this.done) await this.advance();
    if (at >= this.end && this.failure) throw this.failure.error;
    let offset = at - this.start;
    for (const block of this.blocks) {
      if (offset < block.length) return block.subarray(offset);
      offset -= block.length;
    }
    return new Uint8Array(0);
  }
}

/** Serves each read from the nearest cursor that has not gone past it, so reads in order take linear time. */
class CursorPool {
  private readonly cursors: Cursor[] = [];
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly source: Source) {}

  private cursorFor(at: number): Cursor {
    this.cursors.sort((a, b) => b.end - a.end);
    const nearest = this.cursors.find(({ start }) => start <= at);
    if (nearest) return nearest;
    if (this.cursors.length >= MAX_CURSORS) this.cursors.shift();
    const fresh = new Cursor(this.source.open()[Symbol.asyncIterator]());
    this.cursors.push(fresh);
    return fresh;
  }

  /** Reads take turns, because a stream that was closed may still have one under way. */
  read(at: number): Promise<Uint8Array> {
    const bytes = this.queue.then(() => this.cursorFor(at).read(at));
    this.queue = bytes.catch(() => {});
    return bytes;
  }
}

const cursorPool = latestAtEachDepth((source) => new CursorPool(source));

/** Reads ranges of a source of any size. If it is packed, they should be asked for in order. */
export function rangeReader(source: Source, depth: number): RangeReader {
  const { plain } = source;
  if (plain) return (start, end) => readBlocks(sliceOf(plain, start, Math.min(end, plain.size)));
  return async function* (start, end) {
    const pool = cursorPool(source, depth);
    for (let at = start; at < end;) {
      const bytes = (await pool.read(at)).subarray(0, end - at);
      if (bytes.length === 0) return;
      at += bytes.length;
      yield bytes;
    }
  };
}
