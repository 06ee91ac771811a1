import { InputError } from "../../../tweet/input-error";
import { LIMITS } from "../../limits";
import { bunzip2 } from "./bzip2";
import { type ByteStream, type Source, headOf, startsWith } from "../bytes";
import { gunzip } from "./gzip";

export function checkRatio(unpacked: number, packed: number): void {
  if (unpacked > LIMITS.ratioFrom && unpacked > packed * LIMITS.ratio) {
    throw new InputError(`It unpacks to more than ${LIMITS.ratio} times its size, which no file of tweets does.`);
  }
}

function unpacked(source: Source, unpack: (open: () => ByteStream) => ByteStream): Source {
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

/** Decompresses any layers of gzip and bzip2, and gives the first bytes of the result. */
export async function decompressed(source: Source, layers = 0): Promise<{ source: Source; head: Uint8Array }> {
  const head = await headOf(source.open(), 512);
  const isGzip = startsWith(head, "\x1f\x8b");
  const isBzip2 = startsWith(head, "BZh") && (startsWith(head, "1AY&SY", 4) || startsWith(head, "\x17rE8P", 4));
  if (!isGzip && !isBzip2) return { source, head };
  if (layers >= LIMITS.layers) throw new InputError(`It is compressed more than ${LIMITS.layers} times over.`);
  return decompressed(unpacked(source, isGzip ? gunzip : (open) => bunzip2(open())), layers + 1);
}
