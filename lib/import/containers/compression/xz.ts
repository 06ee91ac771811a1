// xz, with XZ Embedded as the package xz-decompress compiles it to WebAssembly.
import { InputError } from "../../../tweet/input-error";
import type { ByteStream } from "../bytes";
import { compileDecoder } from "../decoders/compile";

interface XzExports {
  memory: WebAssembly.Memory;
  create_context(): number;
  /** A length of zero marks the end of the input. */
  supply_input(context: number, length: number): void;
  get_next_output(context: number): number;
}

/** The context's fields, in 32-bit words: the size of both buffers, and then a `struct xz_buf`. */
const FIELD = { capacity: 0, input: 1, inputAt: 2, output: 4, outputAt: 5 };
/** Values of `enum xz_ret`. */
const STATUS = { ok: 0, end: 1, memoryLimit: 4, unsupportedOptions: 6 };

const compiled = compileDecoder("xz");

function errorFor(status: number): InputError {
  if (status === STATUS.memoryLimit)
    return new InputError("It is compressed with an xz dictionary of over 64 MB. Unpack it first: unxz FILE");
  if (status === STATUS.unsupportedOptions)
    return new InputError("It uses an xz filter or check that cannot be read. Unpack it first: unxz FILE");
  return new InputError("The xz data is damaged or cut short.");
}

/** Unpacks xz, also several streams end to end. */
export async function* unxz(stream: ByteStream): AsyncGenerator<Uint8Array> {
  const xz = (await WebAssembly.instantiate(await compiled)).exports as unknown as XzExports;
  const context = xz.create_context();
  // The memory grows when a dictionary is allocated, which detaches every view of it.
  const fields = (): Uint32Array => new Uint32Array(xz.memory.buffer, context, 6);
  const capacity = fields()[FIELD.capacity]!;

  function* unpack(input: Uint8Array): Generator<Uint8Array> {
    new Uint8Array(xz.memory.buffer).set(input, fields()[FIELD.input]);
    xz.supply_input(context, input.length);
    for (;;) {
      const status = xz.get_next_output(context);
      const state = fields();
      const size = state[FIELD.outputAt]!;
      const consumed = state[FIELD.inputAt] === input.length;
      state[FIELD.outputAt] = 0;
      if (size > 0) yield new Uint8Array(xz.memory.buffer, state[FIELD.output], size).slice();
      if (status === STATUS.end) return;
      if (status !== STATUS.ok) throw errorFor(status);
      if (consumed && input.length > 0) return;
    }
  }

  for await (const block of stream) {
    for (let at = 0; at < block.length; at += capacity) yield* unpack(block.subarray(at, at + capacity));
  }
  yield* unpack(new Uint8Array(0));
}
