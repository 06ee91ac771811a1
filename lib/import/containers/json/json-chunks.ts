import { LIMITS } from "../../limits";
import { type ByteStream, concat } from "../bytes";
import { type Chunk, tooLarge } from "../chunks";
import { RecordFinder } from "./record-finder";

/** Cuts a JSON document of any size into chunks of whole records. */
export async function* documentChunks(stream: ByteStream, size: number): AsyncGenerator<Chunk> {
  let finder = new RecordFinder();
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
      const reopened = finder.start === 0 && held > LIMITS.record ? finder.reopen() : null;
      if (reopened) {
        finder = reopened;
        finder.scan((parts = [concat(parts)])[0]!, 0);
        if (finder.start !== 0) yield cut(false);
      }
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
