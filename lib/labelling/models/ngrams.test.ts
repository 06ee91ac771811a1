import fc from "fast-check";
import { expect, test } from "vitest";
import { ngramsOf, rowOf } from "./ngrams";
import { MAX_TEXT_LENGTH, plainText } from "./plain-text";

const hashesOf = (text: string) => {
  const { words, pieces } = ngramsOf(text);
  return { words: [...words], pieces: [...pieces] };
};
const anyText = fc.string({ unit: "binary" });

test("a sentence has its words, their pairs, and each word's runs of three to five characters", () => {
  const word = fc.shuffledSubarray([..."abcdefgijklmnoé"], { minLength: 1 }).map((letters) => letters.join(""));
  fc.assert(
    fc.property(fc.array(word, { minLength: 1 }), (sentence) => {
      const { words, pieces } = hashesOf(sentence.join(" "));
      const runs = sentence.flatMap((one) =>
        [3, 4, 5].flatMap((size) =>
          [...` ${one} `].map((_, at) => ` ${one} `.slice(at, at + size)).filter((run) => run.length === size),
        ),
      );
      expect(words).toHaveLength(2 * sentence.length - 1);
      expect([pieces.length, new Set(pieces).size]).toEqual([runs.length, new Set(runs).size]);
    }),
  );
});

test("a text's n-grams do not depend on the text before it", () => {
  fc.assert(
    fc.property(anyText, anyText, (text, other) => {
      const alone = hashesOf(text);
      ngramsOf(other);
      expect(hashesOf(text)).toEqual(alone);
    }),
  );
});

test.each([
  ["RT @someone: Rain AGAIN https://example.com/a1", "rain again"],
  ["@user @user rain again {{URL}}", "rain again"],
  ['"Rain\\u002c wind &amp; hail\\u2019s end"', "rain, wind & hails end"],
  ["go {@River Rovers@} and {{USERNAME}}", "go river rovers and"],
  ["go @RiverRovers #UpTheTown", "go river rovers # up the town"],
  ["nooooo!!!!! 15 more", "noo!! 97 more"],
  ["❤️", "❤"],
])("%s reads as %s", (text, plain) => {
  expect(hashesOf(text)).toEqual(hashesOf(plain));
});

test("word order counts, and so does each character of an unspaced script", () => {
  expect(hashesOf("dog bites").words.sort()).not.toEqual(hashesOf("bites dog").words.sort());
  expect(hashesOf("大雨です").words).toHaveLength(7);
});

test("an oversized text is truncated, and no n-gram of the rest is lost", () => {
  expect(plainText("a ".repeat(1e6))).toHaveLength(MAX_TEXT_LENGTH);
  expect(hashesOf("!?".repeat(1e6)).words).toHaveLength(2 * MAX_TEXT_LENGTH - 1);
  expect(hashesOf("İ".repeat(1e6)).pieces).toHaveLength(6 * MAX_TEXT_LENGTH - 3);
});

test("every hash falls in a row of the table", () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 2 ** 32 - 1 }), fc.integer({ min: 1, max: 2 ** 20 }), (hash, rows) => {
      expect(rowOf(hash, rows)).toBe(Number((BigInt(hash) * BigInt(rows)) >> 32n));
    }),
  );
});
