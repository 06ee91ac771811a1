export type ByteStream = AsyncIterable<Uint8Array>;

/** An input file, on disk or in the browser. */
export interface InputFile {
  /** With the folders above it, if it was found in one. */
  name: string;
  size: number;
  /** Named by the user, rather than found in a folder or an archive. */
  chosen: boolean;
  /** `spare` is a buffer of at least that size, which it may fill instead of making one. */
  read(start: number, end: number, spare?: ArrayBuffer): Promise<Uint8Array>;
  /** The file whose name is this one's with a suffix, or null if there is none. A browser cannot look for one. */
  beside?(suffix: string): Promise<InputFile | null>;
}

/** One stream of text inside an input file: the file itself, a member of an archive, a sheet or a table. */
export interface Source {
  name: string;
  /** Its share of the progress bar. `onRead` reports amounts that add up to this. */
  size: number;
  chosen: boolean;
  /** What the text was made from: CSV from a workbook's sheet, or JSON Lines from Parquet or a database's table. */
  made?: "Excel workbook" | "Parquet" | "SQLite";
  /** Its name in a database that has several tables. */
  table?: string;
  /** What the receipt must say about its container. */
  notes?: string[];
  /** The file itself, where its bytes are the text, and so can be read from any place. */
  plain?: InputFile;
  /** The file that it was found in, and its index in each container on the way, from the outermost. */
  origin?: { file: InputFile; route: number[] };
  open(onRead?: (amount: number) => void): ByteStream;
}

/** A source, or the name of one and why it cannot be read. */
export type Unpacked = Source | { name: string; error: string };

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0]!;
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function startsWith(bytes: Uint8Array, magic: string, at = 0): boolean {
  return [...magic].every((character, index) => bytes[at + index] === character.charCodeAt(0));
}

export function blobFile(blob: Blob, name: string, chosen = true): InputFile {
  return {
    name,
    size: blob.size,
    chosen,
    // `spare` is not used, because a BYOB stream reader stalls long imports in Chromium.
    read: async (start, end) => new Uint8Array(await blob.slice(start, end).arrayBuffer()),
  };
}

/** Sniffing needs little, while a browser reads large blocks at three times the speed of small ones. */
const FIRST_BLOCK = 1 << 20;
const MAX_BLOCK_SIZE = 8 << 20;

/** Reads a file block by block, one block ahead, so that the disk works while the last block is parsed. */
export async function* readBlocks(file: InputFile, onRead?: (amount: number) => void): AsyncGenerator<Uint8Array> {
  let at = 0;
  const read = (): Promise<Uint8Array> | null => {
    const start = at;
    const size = at < MAX_BLOCK_SIZE ? FIRST_BLOCK : MAX_BLOCK_SIZE;
    const block = start < file.size ? file.read(start, (at = Math.min(start + size, file.size))) : null;
    block?.catch(() => {});
    return block;
  };
  for (let next = read(); next;) {
    const block = await next;
    next = read();
    onRead?.(block.length);
    yield block;
  }
}

export function plainSource(file: InputFile): Source {
  const { name, size, chosen } = file;
  return { name, size, chosen, plain: file, open: (onRead) => readBlocks(file, onRead) };
}

/** A range of a file, as a file. */
export function sliceOf(file: InputFile, start: number, end: number): InputFile {
  return {
    name: file.name,
    size: end - start,
    chosen: file.chosen,
    read: (from, to, spare) => file.read(start + from, start + to, spare),
  };
}

/** The first `length` bytes or more of a stream, and the whole stream again. A read error is thrown only when the stream reaches it. */
export async function peek(
  stream: ByteStream,
  length: number,
): Promise<{ head: Uint8Array; all: ByteStream; close(): void }> {
  const iterator = stream[Symbol.asyncIterator]();
  const parts: Uint8Array[] = [];
  let failure: { error: unknown } | undefined;
  try {
    for (let size = 0; size < length;) {
      const { done, value } = await iterator.next();
      if (done) break;
      parts.push(value);
      size += value.length;
    }
  } catch (error) {
    if (parts.length === 0) throw error;
    failure = { error };
  }
  const head = concat(parts);
  const close = (): void => void iterator.return?.().catch(() => {});
  async function* all(): AsyncGenerator<Uint8Array> {
    try {
      yield head;
      if (failure) throw failure.error;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      close();
    }
  }
  return { head, all: all(), close };
}

export async function headOf(stream: ByteStream, length: number): Promise<Uint8Array> {
  const { head, close } = await peek(stream, length);
  close();
  return head.subarray(0, length);
}

export async function* chunksOf<T>(stream: ReadableStream<T>): AsyncGenerator<T> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}
