import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../tweet/input-error";
import { packWeights, readWeights } from "./weight-file";

const weights = fc.record({ header: fc.array(fc.string({ unit: "grapheme" })), blocks: fc.array(fc.int8Array()) });
const read = (bytes: Uint8Array | null) => readWeights(async () => bytes, "some.bin");

test("weights are read as they were written, wherever the bytes lie in memory", async () => {
  await fc.assert(
    fc.asyncProperty(weights, fc.nat(4), async (written, offset) => {
      const { header, blocks } = await read(Uint8Array.of(...Array(offset), ...packWeights(written)).subarray(offset));
      expect({ header, blocks }).toEqual(written);
      expect(blocks.filter((block) => block.byteOffset % 4 !== 0)).toEqual([]);
    }),
  );
});

test("a changed byte or a cut is noticed", async () => {
  await fc.assert(
    fc.asyncProperty(weights, fc.nat(), fc.integer({ min: 1, max: 255 }), async (written, place, flip) => {
      const bytes = packWeights(written);
      const at = place % bytes.length;
      await expect(read(bytes.slice(0, at))).rejects.toBeInstanceOf(InputError);
      bytes[at]! ^= flip;
      await expect(read(bytes)).rejects.toThrow(/some\.bin is damaged/);
    }),
  );
});

test("a missing file is named", async () => {
  await expect(read(null)).rejects.toThrow(/some\.bin is missing/);
});
