import { expect, test } from "vitest";
import type { CategoryWordRow } from "@/lib/analyses/categories/category-words";
import { describeCategories, describeDistinctiveWord, describeMedia, describeSharedWord } from "./category-findings";

const rowsOf = (total: number, ...rows: [category: string | null, tweets: number, withMedia?: number][]) =>
  rows.map(([category, tweets, with_media = 0]) => ({
    category,
    tweets,
    share: tweets / total,
    with_media,
    media_share: with_media / tweets,
  }));

test("shares are of the tweets with a category, if their number is known", () => {
  expect(describeCategories(rowsOf(1000, [null, 900], ["roads", 70], ["gifts", 30]))).toBe(
    "Of the 100 tweets with a category (10% of all), Roads leads with 70%, 2.3 times as many as Gifts.",
  );
  expect(describeCategories(rowsOf(1000, ["roads", 300], ["gifts", 200]))).toBe(
    "Roads leads with 300 tweets, ahead of Gifts with 200.",
  );
  expect(describeCategories(rowsOf(9, [null, 9]))).toBe("None of these tweets has a category.");
});

test("a model's crisis categories have no leader if the tweets are not about a disaster", () => {
  const model = { task: "crisis", trained_on: "tweets" };
  const ordinary = rowsOf(100, ["other_useful_information", 60], ["not_related", 40]);
  expect(describeCategories(ordinary, model)).toMatch(/^These tweets do not seem to be about a disaster .* 40%/);
  expect(describeCategories(ordinary)).toContain("leads");
  expect(describeCategories(rowsOf(100, ["caution_and_advice", 93], ["not_related", 7]), model)).toContain("leads");
});

test("the highest share of media rests on enough tweets", () => {
  expect(describeMedia(rowsOf(202, ["rare", 2, 2], ["roads", 100, 40], ["gifts", 100, 10]))).toBe(
    "Of those with 20 or more tweets, Roads is highest, with a photo or video in 40% of tweets.",
  );
});

const word = (category: string | null, text: string, uses: number, score = 0) =>
  ({ category, word: text, uses, score }) as CategoryWordRow;

test("a word is named only if it is used enough and stands out", () => {
  expect(
    describeDistinctiveWord([word(null, "odd", 50, 9), word("roads", "typo", 2, 8), word("gifts", "fund", 30, 5)]),
  ).toBe("The most distinctive word is “fund” in Gifts.");
  expect(describeDistinctiveWord([word("gifts", "fund", 30, 1)])).toBe("");
  const firsts = [word("roads", "storm", 9), word("roads", "bridge", 8), word("gifts", "fund", 9)];
  expect(describeSharedWord(firsts)).toBe("");
  expect(describeSharedWord([...firsts, word("news", "storm", 7)])).toBe("“storm” comes first in 2 of 3 categories.");
});
