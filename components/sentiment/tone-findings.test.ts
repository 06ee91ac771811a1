import { expect, test } from "vitest";
import type { ToneRow } from "@/lib/analyses/tone/tone";
import { describeLabelByCategory, describeLabels } from "./tone-findings";

function rowsOf(counts: Record<string, number>, unscored = 0, category?: string | null): ToneRow[] {
  const scored = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const row = (label: string | null, tweets: number): ToneRow => ({
    ...{ category, label, tweets, scored, share: tweets / (scored + unscored) },
    scored_share: label === null ? null : tweets / scored,
  });
  return [...Object.entries(counts).map((entry) => row(...entry)), ...(unscored ? [row(null, unscored)] : [])];
}

test.each([
  [[40, 50, 10], 0, "Of these tweets, 4 times as many are negative (40%) as positive (10%)."],
  [[20, 40, 40], 0, "Of these tweets, twice as many are positive (40%) as negative (20%)."],
  [[21, 59, 20], 0, "Of these tweets, about as many are negative (21%) as positive (20%)."],
  [
    [200, 500, 300],
    3000,
    "Of the 1,000 tweets with text that the model can read (25% of all), more are positive (30%) than negative (20%).",
  ],
  [[1, 0, 2], 0, ""],
])("sentiment %j with %i not scored", ([negative, neutral, positive], unscored, sentence) => {
  const rows = rowsOf({ negative: negative!, neutral: neutral!, positive: positive! }, unscored);
  expect(describeLabels({ task: "sentiment" }, rows)).toBe(sentence);
});

test("a yes-or-no task gives its positive label, with the coverage", () => {
  expect(describeLabels({ task: "irony" }, rowsOf({ irony: 10, non_irony: 90 }, 300))).toBe(
    "The model calls 10% of 100 scored tweets ironic. It could read 25% of 400 tweets.",
  );
  expect(describeLabels({ task: "irony" }, rowsOf({ irony: 1, non_irony: 2 }))).toBe(
    "The model calls 1 of 3 tweets ironic.",
  );
});

test("neither Unknown nor a small category has the highest share", () => {
  const rows = [
    ...rowsOf({ negative: 90, positive: 10 }, 0, null),
    ...rowsOf({ negative: 2, positive: 0 }, 0, "rare"),
    ...rowsOf({ negative: 30, positive: 20 }, 0, "damage"),
    ...rowsOf({ negative: 10, positive: 40 }, 0, "gifts"),
  ];
  expect(describeLabelByCategory(rows, "negative")).toBe(
    "Damage is highest, with 60% of scored tweets labelled “Negative”.",
  );
});
