import fc from "fast-check";
import { expect, test } from "vitest";
import { createRandom } from "../random";
import { topIndices } from "../sparse";
import { fromStoredJson, toStoredJson } from "../stored-json";
import { curvesOf } from "./curves";
import { f1Interval } from "./metrics";
import { LEFT_OUT, TEST, TRAIN, splitByGroup } from "./split";
import { TermReader } from "./terms";

function termsOf(text: string, reader = new TermReader(new Set(["secret"]))) {
  reader.found.length = 0;
  reader.read(text);
  return Array.from(reader.found.view(), (term) => reader.nameOf(term));
}

test("a text's terms", () => {
  expect(termsOf("RT @Ana: Flooding, $20 #Secret #Río 🌊 https://a.example/b").join("|")).toBe(
    "@ana|flooding|flood*|$|flooding $|20|0*|$ 20|#río|20 #río|🌊|#río 🌊",
  );
});

test("texts are equal whatever their case, punctuation, links and mentions", () => {
  const reader = new TermReader();
  const wording = (text: string) => (reader.read(text), reader.wording.join());
  expect(wording("RT @ana: The RIVER, at 9. https://a.example/1")).toBe(wording("the river at 9 @ben"));
  const different = [
    "the river at 9",
    "the river at 10",
    "at 9 the river",
    "https://a.example/1",
    "https://a.example/2",
  ];
  expect(new Set(different.map(wording)).size).toBe(5);
});

test("a reader with a saved vocabulary finds the same terms as the original", () => {
  const text = fc
    .array(
      fc.oneof(
        fc.constantFrom("River", "river", "#a", "@b", "12", "İ", "ΟΔΟΣ", "水位", "don’t", "!"),
        fc.string({ unit: "grapheme", maxLength: 7 }),
      ),
    )
    .map((parts) => parts.join(" "));
  fc.assert(
    fc.property(text, text, (first, second) => {
      const known = [...new Set(termsOf(first))].reverse();
      expect(termsOf(second, TermReader.withVocabulary(known))).toEqual(
        termsOf(second).filter((term) => known.includes(term)),
      );
    }),
  );
});

test("a split keeps groups whole, and has each class on both sides or on neither", () => {
  const tweets = fc.array(fc.tuple(fc.nat(12), fc.nat(3)), { minLength: 1, maxLength: 60 });
  fc.assert(
    fc.property(tweets, fc.double({ min: 0.01, max: 0.9, noNaN: true }), fc.nat(), (pairs, share, seed) => {
      const [groupOf, classes] = [0, 1].map((part) => Int32Array.from(pairs, (pair) => pair[part]!)) as [
        Int32Array,
        Int32Array,
      ];
      const { sides, small } = splitByGroup(groupOf, 13, classes, 4, share, seed);
      const sidesOf = (keys: Int32Array, key: number) =>
        [...new Set(sides.filter((_, tweet) => keys[tweet] === key))].sort();
      for (const group of groupOf)
        expect(sidesOf(groupOf, group).filter((side) => side !== LEFT_OUT).length).toBeLessThan(2);
      for (const k of classes) expect(sidesOf(classes, k)).toEqual(small.includes(k) ? [LEFT_OUT] : [TRAIN, TEST]);
    }),
  );
});

test("each class gives its share to the test, even beside a viral text", () => {
  const groupOf = Int32Array.from({ length: 1500 }, (_, tweet) => Math.min(tweet, 1000));
  const classes = groupOf.map((group) => Number(group % 10 === 1));
  for (const seed of [1, 2, 3]) {
    const { sides } = splitByGroup(groupOf, 1001, classes, 2, 0.1, seed);
    expect([0, 1].map((k) => sides.filter((side, tweet) => side === TEST && classes[tweet] === k).length)).toEqual([
      140, 10,
    ]);
  }
});

test("a row's weight counts as that many copies in the curves", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(1), fc.nat(4), fc.integer({ min: 1, max: 4 }))), (rows) => {
      const curves = (some: number[][]) =>
        curvesOf(
          {
            classes: Int32Array.from(some, (row) => row[0]!),
            weights: Int32Array.from(some, (row) => row[2]!),
            classCount: 2,
          },
          Float64Array.from(some.flatMap((row) => [row[1]! / 4, 1 - row[1]! / 4])),
          0,
        );
      expect(curves(rows)).toEqual(curves(rows.flatMap(([k, score, weight]) => Array(weight).fill([k, score, 1]))));
    }),
  );
});

test("the bootstrap interval matches the sampling error of F1, and copies do not narrow it", () => {
  const random = createRandom(1);
  const classes = Int32Array.from({ length: 400 }, (_, row) => row % 2);
  const predicted = classes.map((k) => (random.chance(0.8) ? k : 1 - k));
  const interval = (weight: number) =>
    f1Interval({ classes, predicted, weights: classes.map(() => weight), classCount: 2 }, 1);
  const [low, high] = interval(1);
  expect(high - low).toBeCloseTo(2 * 1.96 * Math.sqrt((0.8 * 0.2) / 400), 2);
  expect(interval(50)).toEqual([expect.closeTo(low, 9), expect.closeTo(high, 9)]);
});

test("topIndices agrees with a stable sort", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5)), fc.integer({ min: 1, max: 6 }), (values, top) => {
      expect(topIndices(values, top)).toEqual([...values.keys()].sort((a, b) => values[b]! - values[a]!).slice(0, top));
    }),
  );
});

test("typed arrays come back from stored JSON", () => {
  fc.assert(
    fc.property(fc.int32Array({ maxLength: 5000 }), fc.float32Array(), fc.string(), (whole, real, text) => {
      const value = { list: [whole.subarray(1), null], real, text };
      expect(fromStoredJson(toStoredJson(value))).toEqual(value);
    }),
  );
});
