import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gathered, inBlocks } from "../../../testing/import-files";
import { bunzip2 } from "./bzip2";

// Two blocks of 100 kB, with a long run and every byte value in the second.
const PACKED = readFileSync(new URL("fixtures/two-blocks.bz2", import.meta.url));
const PLAIN = Buffer.concat([
  Buffer.from("rain and wind\n".repeat(9000) + "a".repeat(1000)),
  Uint8Array.from({ length: 256 }, (_, byte) => byte),
]);
const unpacked = (bytes: Uint8Array, size = bytes.length) => gathered(bunzip2(inBlocks(bytes, size)));

test.each([1, 7, 1000])("unpacks streams end to end, given %i bytes at a time", async (size) => {
  expect(Buffer.concat([PLAIN, PLAIN]).equals(await unpacked(Buffer.concat([PACKED, PACKED]), size))).toBe(true);
});

test("a flipped bit gives an error or the right bytes, never wrong ones", async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(PACKED.length * 8 - 1), async (bit) => {
      const bytes = Uint8Array.from(PACKED, (byte, at) => (at === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte));
      const outcome = await unpacked(bytes).then(
        (plain) => PLAIN.equals(plain),
        (error: Error) => error.name,
      );
      expect([true, "InputError"]).toContain(outcome);
    }),
  );
});

test("a file that is cut off anywhere is refused", async () => {
  const lengths = fc.oneof(
    fc.integer({ min: 1, max: PACKED.length - 1 }),
    fc.nat(9).map((n) => PACKED.length - 1 - n),
  );
  await fc.assert(
    fc.asyncProperty(lengths, async (length) => {
      await expect(unpacked(PACKED.subarray(0, length))).rejects.toThrow("cut short");
    }),
  );
});
