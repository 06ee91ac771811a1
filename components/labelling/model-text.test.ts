import { expect, test } from "vitest";
import { cautionOf, describeModel, explainMeasures } from "./model-text";

const recall = { measure: "macro recall", value: 0.661, on: "900 tweets" };
const f1 = { measure: "micro F1", value: 0.286, on: "40 subtitles" };

test("scores are given in words, with one sentence for each test set", () => {
  const byAuthor = { measure: "accuracy by author", value: 0.9, on: recall.on };
  expect(describeModel({ trained_on: "reviews", test_scores: [recall, f1, byAuthor] })).toBe(
    "Trained on reviews. On 900 tweets, it finds 66% of the tweets with each label, on average (macro recall 0.66), " +
      "and it is right about 90% of the authors (accuracy by author 0.90). On 40 subtitles, its micro F1 is 0.29.",
  );
  expect(describeModel({ trained_on: null, test_scores: [] })).toBe("It has no test score.");
});

test("F1 is explained only where it is shown", () => {
  expect(explainMeasures([recall, f1])).toMatch(/^F1 runs from 0 to 1/);
  expect(explainMeasures([recall])).toBe("");
});

test("a caution about a bundled model is not put on the user's own", () => {
  expect(cautionOf({ task: "irony", trained_on: "tweets" })).toContain("weak");
  expect(cautionOf({ task: "irony", trained_on: null })).toBeUndefined();
  expect(cautionOf({ task: "sentiment", trained_on: "tweets" })).toBeUndefined();
});
