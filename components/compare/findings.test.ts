import { expect, test } from "vitest";
import type { CompareRow } from "@/lib/analyses/compare/compare";
import { describeLabels, describePeaks, describeTerms, describeVolume } from "./findings";
import type { Comparison } from "./sides";

const names = { a: "#flood", b: "Everything else" };
const sized = (a: number, b: number): Comparison => ({ sides: { a: "hashtag=flood", b: "" }, names, sizes: { a, b } });

test("volume gives the ratio of the sizes and the widest real gap", () => {
  const traits = [
    { name: "Retweets", a: 52, b: 150 },
    { name: "Replies", a: 40, b: 30 },
  ];
  expect(describeVolume(traits, sized(100, 300))).toBe(
    "“Everything else” has 3 times as many tweets. Replies make up 40% of the #flood tweets, against 10% of “Everything else”.",
  );
  expect(describeVolume([{ name: "Replies", a: 12, b: 9 }], sized(100, 104))).toBe(
    "The sides are about the same size.",
  );
  expect(describeVolume([{ name: "Replies", a: 7, b: 0 }], sized(7, 300))).toBe("");
});

test("of two opposite labels the rarer is named, and chance is not a finding", () => {
  const labels = (a: number, b: number) => [
    { name: "Not ironic", a: 200 - a, b: 200 - b },
    { name: "Ironic", a, b },
  ];
  expect(describeLabels(labels(20, 60), { a: 200, b: 200 }, names)).toBe(
    "Among the scored tweets, the widest gap is in “Ironic”: 30% of “Everything else”, against 10% of the #flood tweets.",
  );
  expect(describeLabels(labels(20, 26), { a: 200, b: 200 }, names)).toMatch(/^No difference/);
  expect(describeLabels(labels(20, 0), { a: 200, b: 0 }, names)).toBe("");
});

test("a peak must rest on enough tweets, and stand above the next period", () => {
  const peaks = (a: number[], b: number[]) =>
    describePeaks(
      a.map((count, day) => ({ a: count, b: b[day]!, day })),
      names,
      ({ day }) => `on day ${day}`,
    );
  expect(peaks([5, 40, 6], [90, 300, 80])).toBe("Both sides peak on day 1.");
  expect(peaks([5, 40, 6], [100, 100, 98])).toBe("#flood peaks on day 1, with 40 tweets.");
  expect(peaks([0, 4, 0], [1, 1, 1])).toBe("");
  expect(peaks([40], [90])).toBe("");
});

test("a term is named only if its difference is beyond chance and rests on enough tweets", () => {
  const row = (term: string, a: number, b: number, score: number): CompareRow => {
    return { term, a, b, score, a_share: a / 100, b_share: b / 1000 };
  };
  const describe = (rows: CompareRow[], size = 100) => describeTerms(rows, ({ term }) => term, sized(size, 1000));
  expect(describe([row("river", 30, 100, 6), row("match", 0, 200, -5)])).toBe(
    "“river” is 3 times as common in the #flood tweets. “match” appears only in “Everything else”.",
  );
  expect(describe([row("river", 30, 2, 9)])).toBe("“river” is in 30 tweets of #flood, against 2 on the other side.");
  const behind = { a: { author: "ana", share: 0.9 } };
  expect(describeTerms([row("river", 30, 100, 6)], ({ term }) => term, sized(100, 1000), behind)).toBe(
    "“river” is 3 times as common in the #flood tweets, but @ana wrote 90% of its tweets.",
  );
  expect(describe([row("rare", 2, 0, 4.5), row("weak", 9, 60, 1.2)])).toMatch(/^No difference/);
  expect(describe([row("river", 8, 100, 6)], 10)).toMatch(/^A side has fewer than 20 tweets/);
});
