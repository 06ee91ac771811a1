import fc from "fast-check";
import { expect, test } from "vitest";
import { gathered, inBlocks } from "../../testing/import-files";
import { asUtf8, decodeText } from "./encoding";

const texts = fc.string({ unit: "binary" });

test("UTF-8 stays as it is around a legacy byte, which is read as Windows-1252", () => {
  const legacy = fc.constantFrom<[number, string]>([0xe9, "é"], [0x80, "€"], [0x93, "“"], [0xff, "ÿ"]);
  fc.assert(
    fc.property(texts, legacy, texts, (before, [byte, character], after) => {
      const bytes = Buffer.concat([Buffer.from(before), Buffer.of(byte), Buffer.from(after)]);
      expect(decodeText(bytes)).toBe(before + character + after);
    }),
  );
});

test("any bytes decode to whole characters, and say whether they were UTF-8", () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0x80, 0x9f, 0xa0, 0xbf, 0xc0, 0xe0, 0xed, 0xf0, 0xf4));
  fc.assert(
    fc.property(fc.array(byte), (list) => {
      const bytes = Buffer.from(list);
      let legacy = false;
      expect(decodeText(bytes, () => (legacy = true))).not.toMatch(/\p{Cs}/u);
      expect(legacy).toBe(!Buffer.from(bytes.toString()).equals(bytes));
    }),
  );
});

test("a stream gives the same text, without its mark, in blocks of any size", async () => {
  await fc.assert(
    fc.asyncProperty(texts, fc.integer({ min: 1, max: 9 }), async (rest, size) => {
      const text = `a${rest}`;
      const wide = () => Buffer.from(`\ufeff${text}`, "utf16le");
      const files = { "utf-8": Buffer.from(`\ufeff${text}`), "utf-16le": wide(), "utf-16be": wide().swap16() };
      for (const [encoding, bytes] of Object.entries(files)) {
        expect(decodeText(await gathered(asUtf8(inBlocks(bytes, size), encoding)))).toBe(text);
      }
    }),
  );
});
