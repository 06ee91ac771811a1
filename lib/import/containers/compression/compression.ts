import { InputError } from "../../../tweet/input-error";
import { LIMITS } from "../../limits";
import { type ByteStream, type Source, headOf, startsWith } from "../bytes";
import { bunzip2 } from "./bzip2";
import { gunzip } from "./gzip";

/** `open` gives the packed bytes from their start, as often as it is called. */
type Decompressor = (open: () => ByteStream) => ByteStream;

export const DECOMPRESSORS = {
  gzip: gunzip,
  bzip2: (open) => bunzip2(open()),
  async *xz(open) {
    yield* (await import("./xz")).unxz(open());
  },
  async *zstd(open) {
    yield* (await import("./zstd")).unzstd(open());
  },
} satisfies Record<string, Decompressor>;

function decompressorFor(head: Uint8Array): Decompressor | undefined {
  if (startsWith(head, "\x1f\x8b")) return DECOMPRESSORS.gzip;
  if (startsWith(head, "BZh") && (startsWith(head, "1AY&SY", 4) || startsWith(head, "\x17rE8P", 4)))
    return DECOMPRESSORS.bzip2;
  if (startsWith(head, "\xfd7zXZ\0")) return DECOMPRESSORS.xz;
  // pzstd starts a file with a skippable frame.
  const skippable = startsWith(head, "\x2a\x4d\x18", 1) && head[0]! >> 4 === 5;
  return skippable || startsWith(head, "\x28\xb5\x2f\xfd") ? DECOMPRESSORS.zstd : undefined;
}

export function checkRatio(unpacked: number, packed: number): void {
  if (unpacked > LIMITS.ratioFrom && unpacked > packed * LIMITS.ratio) {
    throw new InputError(`It unpacks to more than ${LIMITS.ratio} times its size, which no file of tweets does.`);
  }
}

function unpacked(source: Source, unpack: Decompressor): Source {
  return {
    ...source,
    plain: undefined,
    async *open(onRead) {
      let packed = 0;
      let size = 0;
      const open = (): ByteStream => {
        // A second pass over the same bytes adds nothing to the progress until it overtakes the first.
        let reached = 0;
        return source.open((amount) => {
          if ((reached += amount) <= packed) return;
          onRead?.(reached - packed);
          packed = reached;
        });
      };
      for await (const chunk of unpack(open)) {
        checkRatio((size += chunk.length), packed);
        yield chunk;
      }
    },
  };
}

/** Planning opens a source many times, and mostly reads less than this. */
const CACHED_START = 4 << 20;

let cached: { source: Source; chunks: Uint8Array[]; size: number; whole: boolean } | undefined;

/** Keeps the start of the latest source that was opened. A reading that reports its progress bypasses the cache. */
function withCachedStart(source: Source): Source {
  async function* open(): AsyncGenerator<Uint8Array> {
    const start = cached?.source === source ? cached : (cached = { source, chunks: [], size: 0, whole: false });
    let given = 0;
    for (const chunk of start.chunks) {
      given += chunk.length;
      yield chunk;
    }
    if (start.whole) return;
    let reached = 0;
    for await (const chunk of source.open()) {
      if ((reached += chunk.length) <= given) continue;
      const fresh = chunk.subarray(chunk.length - (reached - given));
      if (start.size === given && given < CACHED_START) {
        start.chunks.push(fresh);
        start.size = reached;
      }
      given = reached;
      yield fresh;
    }
    start.whole = start.size === given;
  }
  return { ...source, open: (onRead) => (onRead ? source.open(onRead) : open()) };
}

/** Decompresses any layers of compression, and gives the first bytes of the result. */
export async function decompressed(source: Source, layers = 0): Promise<{ source: Source; head: Uint8Array }> {
  const head = await headOf(source.open(), 512);
  const decompressor = decompressorFor(head);
  if (!decompressor) return { source, head };
  if (layers >= LIMITS.layers) throw new InputError(`It is compressed more than ${LIMITS.layers} times over.`);
  return decompressed(withCachedStart(unpacked(source, decompressor)), layers + 1);
}
