import { Gunzip } from "fflate";
import { InputError } from "../../../tweet/input-error";
import { type ByteStream, chunksOf } from "../bytes";

/** Small steps bound what one of them can unpack to. */
const STEP = 1 << 16;

async function* steps(stream: ByteStream): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  for await (const block of stream as AsyncIterable<Uint8Array<ArrayBuffer>>) {
    for (let at = 0; at < block.length; at += STEP) yield block.subarray(at, at + STEP);
  }
}

async function* gunzipNatively(stream: ByteStream): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  // Node's stream would take in hundreds of megabytes ahead, so input is held back while the reader is busy.
  let busy: Promise<void> | undefined;
  let resume = (): void => {};
  const feed = async (): Promise<void> => {
    for await (const step of steps(stream)) {
      await busy;
      await writer.write(step);
    }
    await writer.close();
  };
  feed().catch((error: unknown) => writer.abort(error).catch(() => {}));
  try {
    for await (const chunk of chunksOf(readable)) {
      busy = new Promise((resolve) => (resume = resolve));
      yield chunk;
      resume();
    }
  } finally {
    writer.abort().catch(() => {});
    resume();
  }
}

/**
 * Unpacks gzip with the platform's own code. Browsers refuse a file of several members, which is what appending to a
 * .gz makes, and drop the last output before an error; so after any error a slower decoder takes over from that byte.
 */
export async function* gunzip(open: () => ByteStream): AsyncGenerator<Uint8Array> {
  let given = 0;
  try {
    for await (const chunk of gunzipNatively(open())) {
      given += chunk.length;
      yield chunk;
    }
    return;
  } catch (error) {
    if (error instanceof InputError) throw error;
  }

  let output: Uint8Array[] = [];
  let members = 1;
  const decoder = new Gunzip((chunk) => {
    if (chunk.length > given) output.push(chunk.slice(Math.max(given, 0)));
    given -= chunk.length;
  });
  decoder.onmember = () => members++;
  const push = (step: Uint8Array, last: boolean): boolean => {
    try {
      decoder.push(step, last);
      return true;
    } catch {
      return false;
    }
  };
  let valid = true;
  for await (const step of steps(open())) {
    valid = push(step, false);
    yield* output;
    output = [];
    if (!valid) break;
  }
  valid &&= push(new Uint8Array(0), true);
  yield* output;
  // With a single member, the first decoder can only have failed on a wrong checksum or a missing end.
  if (!valid || members === 1) throw new InputError("The gzip data is damaged or cut short.");
}
