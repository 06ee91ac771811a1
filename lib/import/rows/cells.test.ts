import fc from "fast-check";
import { expect, test } from "vitest";
import { readCount, readHashtags, readLinks } from "./cells";

test("a count reads the same in any locale's spelling", () => {
  const formats = ["en", "de", "fr", "de-CH", "en-IN"].flatMap((locale) =>
    [0, 1, 2].map((minimumFractionDigits) => new Intl.NumberFormat(locale, { minimumFractionDigits })),
  );
  fc.assert(
    fc.property(fc.oneof(fc.nat(), fc.nat(20_000)), fc.constantFrom(...formats), (count, format) => {
      expect(readCount(format.format(count))).toBe(count);
    }),
  );
});

test.each([
  ["1.2K", 1200],
  ["3M", 3_000_000],
  ["1,234.000", 1234],
  ["1e+05", 100_000],
  ["-1", null],
  ["1.5", null],
  ["0x10", null],
  ["many", null],
  ["", null],
])("the count in %j is %s", (cell, count) => expect(readCount(cell)).toBe(count));

test("a list of hashtags reads the same from JSON, Python, R, NumPy and plain text", () => {
  fc.assert(
    fc.property(fc.array(fc.stringMatching(/^[a-zé雨][a-z0-9_]{0,6}$/), { minLength: 1 }), (tags) => {
      const quoted = tags.map((tag) => `'${tag}'`);
      const cells = [
        JSON.stringify(tags),
        JSON.stringify(tags.map((text) => ({ text, indices: [0, 1] }))),
        `[${quoted.join(", ")}]`,
        `[${quoted.join(" ")}]`,
        `c(${JSON.stringify(tags).slice(1, -1)})`,
        tags.join(" "),
        tags.map((tag) => `#${tag}`).join(", "),
      ];
      for (const cell of cells) expect(readHashtags(cell), cell).toEqual(tags);
    }),
  );
});

test("a comma inside a link does not split it", () => {
  expect(readLinks("https://a.example/1,2,https://b.example")).toEqual(["https://a.example/1,2", "https://b.example"]);
});
