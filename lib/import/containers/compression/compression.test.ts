import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gathered, inBlocks, memoryFile } from "../../../testing/import-files";
import { LIMITS } from "../../limits";
import { type ByteStream, headOf, plainSource } from "../bytes";
import { DECOMPRESSORS, decompressed } from "./compression";

// Each fixture has two blocks, with a long run and every byte value in the second.
const PLAIN = Buffer.concat([
  Buffer.from("rain and wind\n".repeat(9000) + "a".repeat(1000)),
  Uint8Array.from({ length: 256 }, (_, byte) => byte),
]);

/** How many bytes a stream gives, and the message of the error that ends it. */
async function outcomeOf(stream: ByteStream): Promise<[size: number, error?: string]> {
  let size = 0;
  try {
    for await (const chunk of stream) size += chunk.length;
    return [size];
  } catch (error) {
    return [size, (error as Error).message];
  }
}

describe.each([
  ["bz2", DECOMPRESSORS.bzip2],
  ["xz", DECOMPRESSORS.xz],
  ["zst", DECOMPRESSORS.zstd],
])("%s", (extension, decompress) => {
  const packed = readFileSync(new URL(`fixtures/two-blocks.${extension}`, import.meta.url));
  const unpack = (bytes: Uint8Array, size = bytes.length) => decompress(() => inBlocks(bytes, size));

  test.each([1, 7, 1000])("unpacks streams end to end, given %i bytes at a time", async (size) => {
    const plain = await gathered(unpack(Buffer.concat([packed, packed]), size));
    expect(Buffer.concat([PLAIN, PLAIN]).equals(plain)).toBe(true);
  });

  test("a flipped bit gives an error or the right bytes, never wrong ones", async () => {
    await fc.assert(
      fc.asyncProperty(fc.nat(packed.length * 8 - 1), async (bit) => {
        const bytes = Uint8Array.from(packed, (byte, at) => (at === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte));
        const outcome = await gathered(unpack(bytes)).then(
          (plain) => PLAIN.equals(plain),
          (error: Error) => error.name,
        );
        expect([true, "InputError"]).toContain(outcome);
      }),
    );
  });

  test("a file that is cut off anywhere is refused", async () => {
    const lengths = fc.oneof(
      fc.integer({ min: 1, max: packed.length - 1 }),
      fc.nat(9).map((n) => packed.length - 1 - n),
    );
    await fc.assert(
      fc.asyncProperty(lengths, async (length) => {
        await expect(gathered(unpack(packed.subarray(0, length)))).rejects.toThrow("cut short");
      }),
    );
  });

  test("what comes before damage is given", async () => {
    const bytes = Buffer.concat([packed, Buffer.from("not compressed at all")]);
    expect(await outcomeOf(unpack(bytes))).toEqual([PLAIN.length, expect.stringContaining("damaged")]);
  });
});

test("a source gives the same bytes however much of it was read before", async () => {
  const plain = Buffer.alloc(5 << 20, "a text whose length divides no chunk's");
  const packed = memoryFile("t", gzipSync(plain));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.noBias(fc.nat(6 << 20)), { minLength: 3, maxLength: 4 }), async (lengths) => {
      const { source } = await decompressed(plainSource(packed));
      for (const length of lengths)
        expect(plain.subarray(0, length).equals(await headOf(source.open(), length))).toBe(true);
    }),
    { numRuns: 10 },
  );
});

describe("a Zstandard window that cannot be held", () => {
  const RUN = 1 << 17;
  /** A frame that is cut off after blocks that each repeat one byte. */
  const unpackRuns = (header: number[], blocks: number) => {
    const runs = Array.from({ length: blocks }, () => [0x02, 0x00, 0x10, 0x61]).flat();
    const frame = Uint8Array.from([0x28, 0xb5, 0x2f, 0xfd, ...header, ...runs]);
    return outcomeOf(DECOMPRESSORS.zstd(() => inBlocks(frame, 1000)));
  };

  test("is read as far as it can be held, and then named", async () => {
    const twoGigabytes = [0x00, 21 << 3];
    expect(await unpackRuns(twoGigabytes, LIMITS.held / RUN + 1)).toEqual([
      LIMITS.held,
      expect.stringContaining("zstd -dc --long=31"),
    ]);
  });

  test("may be stated as the size of the content", async () => {
    const oneGigabyte = [0xa0, 0, 0, 0, 0x40];
    expect(await unpackRuns(oneGigabyte, 3)).toEqual([3 * RUN, expect.stringContaining("cut short")]);
  });
});
