import { InputError } from "../../tweet/input-error";
import { LIMITS, megabytes } from "../limits";
import { type ByteStream, concat } from "./bytes";

/** A piece of a file in UTF-8, for one worker. */
export interface Chunk {
  bytes: Uint8Array;
  /** Records that start before this are the chunk's own. What follows is there to be looked ahead into. */
  length: number;
  final: boolean;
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

/** Cuts a stream after line ends. If the stream fails, what came before the fault is given first. */
export async function* lineChunks(
  stream: ByteStream,
  { size, lookahead, newline, startsRecord }: Chunking,
): AsyncGenerator<Chunk> {
  let parts: Uint8Array[] = [];
  let [held, wanted] = [0, size + lookahead];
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
