import { InputError } from "../../tweet/input-error";
import { LIMITS, megabytes } from "../limits";
import { type ByteStream, type InputFile, concat, startsWith } from "./bytes";

/** A piece of a file in UTF-8, for one worker. */
export interface Chunk {
  bytes: Uint8Array;
  /** Records that start before this are the chunk's own. The bytes after it are lookahead. */
  length: number;
  final: boolean;
  /** The worker must return its buffer, which is reused. */
  lent?: boolean;
  /** In a JSON document: the start, end and line of each record. */
  ranges?: Int32Array;
}

export interface Chunking {
  size: number;
  lookahead: number;
  newline: number;
  /** Whether a record seems to start here. A wrong guess costs time, never correctness. */
  startsRecord?(bytes: Uint8Array): boolean;
}

const GUESSES = 200;

export const tooLarge = (): InputError =>
  new InputError(`One of its records is larger than ${megabytes(LIMITS.record)}.`);

/** Cuts a stream after line ends. If the stream fails, what came before the error is given first. */
export async function* lineChunks(
  stream: ByteStream,
  { size, lookahead, newline, startsRecord }: Chunking,
): AsyncGenerator<Chunk> {
  let parts: Uint8Array[] = [];
  let held = 0;
  let wanted = size + lookahead;
  const cutIn = (bytes: Uint8Array): number => {
    const first = bytes.indexOf(newline, size - 1) + 1;
    if (!startsRecord) return first;
    for (let cut = first, guess = 0; cut > 0 && guess < GUESSES; cut = bytes.indexOf(newline, cut) + 1, guess++) {
      if (startsRecord(bytes.subarray(cut, cut + lookahead))) return cut;
    }
    return first;
  };
  const rest = (): Chunk => ({ bytes: new Uint8Array(concat(parts)), length: held, final: true });

  try {
    for await (const part of stream) {
      parts.push(part);
      held += part.length;
      while (held >= wanted + size / 4) {
        const bytes = concat(parts);
        const cut = cutIn(bytes);
        if ((cut || held) > LIMITS.record + size) {
          parts = [bytes.subarray(0, (held = bytes.lastIndexOf(newline, size) + 1))];
          throw tooLarge();
        }
        parts = [bytes.subarray(cut)];
        held -= cut;
        // Doubling keeps the search for the end of a very long line linear.
        wanted = cut > 0 ? size + lookahead : Math.min(held * 2, LIMITS.record + size + 1);
        if (cut > 0) yield { bytes: new Uint8Array(bytes.subarray(0, cut + lookahead)), length: cut, final: false };
      }
    }
  } catch (error) {
    yield rest();
    throw error;
  }
  yield rest();
}

/**
 * Cuts a file after line ends with no copying: each read starts where the last whole line of the one before it ended.
 * It fills the buffers that the caller puts back into `spares`, since fresh memory costs more than reading into it does.
 */
export async function* fileLineChunks(
  file: InputFile,
  { size, newline, spares }: Pick<Chunking, "size" | "newline"> & { spares: ArrayBuffer[] },
  onRead?: (amount: number) => void,
): AsyncGenerator<Chunk> {
  const readFrom = async (start: number, length = size): Promise<Chunk> => {
    const last = spares.pop();
    const spare = last && last.byteLength >= length ? last : undefined;
    const bytes = await file.read(start, Math.min(start + length, file.size), spare);
    // A file that has shrunk ends early.
    const final = start + length >= file.size || bytes.length < length;
    const cut = final ? bytes.length : bytes.lastIndexOf(newline) + 1;
    if (cut > 0 || final) return { bytes: bytes.subarray(0, cut), length: cut, final, lent: true };
    if (length > LIMITS.record) throw tooLarge();
    return readFrom(start, Math.min(length * 2, LIMITS.record + 1));
  };
  let at = startsWith(await file.read(0, Math.min(3, file.size)), "\xef\xbb\xbf") ? 3 : 0;
  for (let next: Promise<Chunk> | null = readFrom(at); next;) {
    const chunk: Chunk = await next;
    next = chunk.final ? null : readFrom((at += chunk.length));
    next?.catch(() => {});
    onRead?.(chunk.length);
    yield chunk;
  }
}
