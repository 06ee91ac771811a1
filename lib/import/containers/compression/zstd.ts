// Zstandard, with the reference decoder as the package zstddec compiles it to WebAssembly.
import { InputError } from "../../../tweet/input-error";
import { LIMITS, megabytes } from "../../limits";
import { type ByteStream, concat, startsWith } from "../bytes";
import { compileDecoder } from "../decoders/compile";

interface ZstdExports {
  memory: WebAssembly.Memory;
  malloc(size: number): number;
  ZSTD_createDCtx(): number;
  /** Gives the size of the next input, 0 at the end of a frame, or a negative code for an error. */
  ZSTD_decompressStream(context: number, output: number, input: number): number;
}

const BUFFER_SIZE = 1 << 17;
const MAX_HEADER_SIZE = 18;
/** The flag of a frame whose window is its whole content. */
const SINGLE_SEGMENT = 0x20;
/** The largest window that a new context accepts. */
const DEFAULT_MAX_WINDOW = (1 << 27) + 1;
const ERROR = { wrongDictionary: -32, outOfMemory: -64 };
const REPACK = "Pack it again with a shorter one: zstd -dc --long=31 FILE | zstd -o tweets.zst";

const compiled = compileDecoder("zstd");

function errorFor(code: number): InputError {
  if (code === ERROR.wrongDictionary)
    return new InputError("It needs a Zstandard dictionary. Unpack it first: zstd -d -D DICTIONARY FILE");
  if (code === ERROR.outOfMemory) return new InputError(`There is no memory for its Zstandard window. ${REPACK}`);
  return new InputError("The Zstandard data is damaged or cut short.");
}

/** How far back the frame that starts with these bytes may refer (RFC 8878, 3.1.1.1). */
function windowOf(header: Uint8Array): number {
  if (!startsWith(header, "\x28\xb5\x2f\xfd") || header.length < 6) return 0;
  const flags = header[4]!;
  if (!(flags & SINGLE_SEGMENT)) return 2 ** (10 + (header[5]! >> 3)) * (1 + (header[5]! & 7) / 8);
  const sizeAt = 5 + [0, 1, 2, 4][flags & 3]!;
  return header.subarray(sizeAt, sizeAt + (1 << (flags >> 6))).reduceRight((sum, byte) => sum * 256 + byte, 0);
}

/** A frame with its header changed to ask for the largest window that can be held. */
function withHeldWindow(frame: Uint8Array): Uint8Array {
  const flags = frame[4]!;
  const changed = Uint8Array.of(flags & ~SINGLE_SEGMENT, (Math.log2(LIMITS.held) - 10) << 3);
  return concat([frame.subarray(0, 4), changed, frame.subarray(flags & SINGLE_SEGMENT ? 5 : 6)]);
}

class Decoder {
  /** The input so far ends with a whole frame. */
  betweenFrames = true;
  /** How much more of this frame can be unpacked. */
  private allowance = Infinity;
  /** The bytes that the decoder asks for. It is given no more, since a call that fails loses its output. */
  private wanted = 0;
  private readonly context: number;
  /** A `ZSTD_inBuffer` and a `ZSTD_outBuffer`: each is an address, a size and a position. */
  private readonly structs: number;
  private readonly input: number;
  private readonly output: number;

  constructor(private readonly zstd: ZstdExports) {
    this.context = zstd.ZSTD_createDCtx();
    this.structs = zstd.malloc(24);
    this.input = zstd.malloc(BUFFER_SIZE);
    this.output = zstd.malloc(BUFFER_SIZE);
    // The module does not export ZSTD_DCtx_setMaxWindowSize, so the context's field is found by its default value.
    const fields = new Uint32Array(zstd.memory.buffer, this.context);
    fields[fields.indexOf(DEFAULT_MAX_WINDOW)] = LIMITS.held;
  }

  /** Unpacks until the input is used up or the frame ends, and returns the number of bytes used. */
  private *step(bytes: Uint8Array): Generator<Uint8Array, number> {
    const { zstd, context, structs, input, output } = this;
    new Uint8Array(zstd.memory.buffer).set(bytes, input);
    for (let used = 0; ;) {
      new Uint32Array(zstd.memory.buffer, structs).set([input, bytes.length, used, output, BUFFER_SIZE, 0]);
      const result = zstd.ZSTD_decompressStream(context, structs + 12, structs);
      if (result < 0) throw errorFor(result);
      const positions = new Uint32Array(zstd.memory.buffer, structs);
      const size = positions[5]!;
      used = positions[2]!;
      if (size > 0) yield new Uint8Array(zstd.memory.buffer, output, Math.min(size, this.allowance)).slice();
      if ((this.allowance -= size) < 0)
        throw new InputError(
          `Its Zstandard window is longer than the ${megabytes(LIMITS.held)} that can be held. ${REPACK}`,
        );
      this.betweenFrames = result === 0;
      this.wanted = result;
      if (result === 0 || (used === bytes.length && size < BUFFER_SIZE)) return used;
    }
  }

  /** Unpacks the bytes, and returns those at their end that are too few to hold the next frame's header. */
  *unpack(bytes: Uint8Array, last: boolean): Generator<Uint8Array, Uint8Array> {
    let rest = bytes;
    while (rest.length >= (this.betweenFrames && !last ? MAX_HEADER_SIZE : 1)) {
      if (this.betweenFrames) {
        // A shorter window changes nothing until it is full. After that, the output could be wrong with no error.
        const tooLong = windowOf(rest) > LIMITS.held;
        this.allowance = tooLong ? LIMITS.held : Infinity;
        if (tooLong) rest = withHeldWindow(rest);
      }
      rest = rest.subarray(yield* this.step(rest.subarray(0, Math.min(this.wanted || 1, BUFFER_SIZE))));
    }
    return rest;
  }
}

/** Unpacks Zstandard, also several frames end to end and skippable frames between them. */
export async function* unzstd(stream: ByteStream): AsyncGenerator<Uint8Array> {
  const { exports } = await WebAssembly.instantiate(await compiled, { env: { emscripten_notify_memory_growth() {} } });
  const decoder = new Decoder(exports as unknown as ZstdExports);
  let rest: Uint8Array = new Uint8Array(0);
  for await (const block of stream) {
    for (let at = 0; at < block.length; at += BUFFER_SIZE)
      rest = yield* decoder.unpack(concat([rest, block.subarray(at, at + BUFFER_SIZE)]), false);
  }
  yield* decoder.unpack(rest, true);
  if (!decoder.betweenFrames) throw errorFor(0);
}
