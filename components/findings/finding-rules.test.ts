import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeHighest, describeLeader, describeShare, formatAverage, listNames } from "./finding-rules";

type Row = { name: string | null; count: number };
const rowsOf = (counts: number[], unknown?: number): Row[] => [
  ...(unknown ? [{ name: null, count: unknown }] : []),
  ...counts.map((count, index) => ({ name: "ABCDEFGH"[index]!, count })),
];
const reader = { name: ({ name }: Row) => name, count: ({ count }: Row) => count };

describe("a leader by count", () => {
  test.each([
    [[300, 100], "A leads with 300 tweets, 3 times as many as B."],
    [[200, 100], "A leads with 200 tweets, twice as many as B."],
    [[150, 100], "A leads with 150 tweets, ahead of B with 100."],
    [[100, 150], "B leads with 150 tweets, ahead of A with 100."],
    [[150, 100, 100], "A leads with 150 tweets, ahead of the next with 100."],
    [[40, 1], "A leads with 40 tweets, ahead of B with 1."],
    [[52, 50], "A has 52 tweets, only just ahead of B."],
    [[30, 30, 4], "A and B are tied, with 30 tweets each."],
    [[30, 30, 30, 4], "A, B and C are tied, with 30 tweets each."],
    [[9, 9, 9, 9, 9, 4], "A, B and 3 others are tied, with 9 tweets each."],
    [[9, 9, 9, 9, 9], ""],
    [[4, 1], ""],
    [[500], ""],
    [[], ""],
  ])("%j", (counts, sentence) => expect(describeLeader(rowsOf(counts), reader)).toBe(sentence));

  test("many uses in one tweet make no leader", () => {
    expect(describeLeader(rowsOf([40, 3]), { ...reader, unit: "use", tweets: () => 1 })).toBe("");
  });
});

describe("a leader by share", () => {
  const sentence = (counts: number[], unknown: number, total = counts.reduce((a, b) => a + b, unknown)) =>
    describeLeader(rowsOf(counts, unknown), { ...reader, share: { total, having: "a place" } });

  test("is a share of the known values, with their coverage", () => {
    expect(sentence([60, 40], 0)).toBe("A leads with 60% of tweets, ahead of B with 40%.");
    expect(sentence([60, 40], 900)).toBe(
      "Of the 100 tweets with a place (10% of all), A leads with 60%, ahead of B with 40%.",
    );
    expect(sentence([60], 940)).toBe("A accounts for all of the 60 tweets with a place (6.0% of all).");
    expect(sentence([60], 0)).toBe("A accounts for all 60 tweets.");
  });

  test("gives counts where a percentage would rest on few tweets", () => {
    expect(sentence([8, 2], 990)).toBe(
      "Of the 10 tweets with a place (1.0% of all), A leads with 8 tweets, ahead of B with 2.",
    );
  });

  test("is not named if its share is negligible, or nothing is known", () => {
    expect(sentence([30, 10], 0, 30_000)).toBe("");
    expect(sentence([], 500)).toBe("");
  });
});

test("the highest rate must rest on enough tweets, and equal figures are tied", () => {
  const sentence = (rates: [rate: number, tweets: number][]) =>
    describeHighest(
      rates.map(([rate, tweets], index) => ({ name: "ABCD"[index]!, rate, tweets })),
      {
        name: ({ name }) => name,
        value: ({ rate }) => rate,
        tweets: ({ tweets }) => tweets,
        amount: ({ rate }) => `${Math.round(rate * 100)}%`,
      },
    );
  const others: [number, number][] = [
    [0.4, 50],
    [0.1, 50],
  ];
  expect(sentence([[0.6, 50], ...others])).toBe("A is highest, with 60%.");
  expect(sentence([[1, 1], ...others])).toBe("Of those with 20 or more tweets, B is highest, with 40%.");
  expect(sentence([[0.401, 50], ...others])).toBe("A and B are tied, with 40% each.");
  expect(sentence([[1, 1], others[0]!])).toBe("");
});

test("figures and lists read as in print", () => {
  expect([1986, 1, 1.26, 12.4].map(formatAverage)).toEqual(["1,986", "1", "1.3", "12"]);
  expect([describeShare(3, 7), describeShare(0, 70), describeShare(35, 70), describeShare(70, 70)]).toEqual([
    "3 of 7 tweets",
    "none of 70 tweets",
    "50% of 70 tweets",
    "all 70 tweets",
  ]);
  expect(listNames(["مطر", "B"])).toBe("\u2068مطر\u2069 and B");
});

test("whatever the rows, a sentence starts from a largest known row with enough tweets", () => {
  const counts = fc.array(fc.nat(60), { maxLength: 8 });
  fc.assert(
    fc.property(counts, fc.nat(5000), fc.boolean(), (sizes, unknown, asShare) => {
      const total = sizes.reduce((a, b) => a + b, unknown);
      const share = asShare ? { total, having: "a place" } : undefined;
      const sentence = describeLeader(rowsOf(sizes, unknown), { ...reader, share });
      expect(sentence).not.toMatch(/null|undefined|NaN|Infinity/);
      if (sentence === "") return;
      const largest = Math.max(...sizes);
      expect(largest).toBeGreaterThanOrEqual(5);
      expect(/\b[A-H]\b/.exec(sentence)![0]).toBe("ABCDEFGH"[sizes.indexOf(largest)]);
      expect(sentence.includes("tied")).toBe(sizes.filter((size) => size === largest).length > 1);
    }),
  );
});
