import { expect, test } from "vitest";
import { describeAreas, describeClassScores, describeConfusion, describeScores } from "./run-findings";

const scores = (tweets: number, logistic: number, bayes: number) =>
  describeScores({
    results: [
      { name: "logistic", f1: logistic, f1_low: logistic - 0.05 },
      { name: "bayes", f1: bayes, f1_low: bayes - 0.05 },
    ],
    baseline: { f1: 0.4 },
    test: { keys: { length: tweets } },
  });

test("the best model is named only on enough tweets, and with its ties", () => {
  expect(scores(500, 0.8, 0.6)).toMatch(/^Logistic regression does best, with an F1 of 0.80, against 0.40/);
  expect(scores(500, 0.801, 0.799)).toMatch(/^Logistic regression and Naive Bayes are tied/);
  expect(scores(500, 0.42, 0.3)).toMatch(/^No model is clearly better than guessing/);
  expect(scores(8, 1, 0.6)).toBe("With only 8 test tweets, these scores are mostly chance.");
});

test("classes with few test tweets get no verdict", () => {
  const areas = [
    { name: "logistic", area: 0.9 },
    { name: "bayes", area: 0.8 },
  ] as const;
  expect(describeAreas(areas, "an AUC", "Roads", 50)).toBe(
    "For “Roads”, Logistic regression is highest, with an AUC of 0.90.",
  );
  expect(describeAreas(areas, "an AUC", "Roads", 5)).toBe("");
  const classes = [
    { name: "A", f1: 0.9, support: 50 },
    { name: "B", f1: 0.5, support: 50 },
    { name: "C", f1: 0, support: 1 },
  ];
  expect(describeClassScores(classes)).toBe(
    "Among classes with 20 or more test tweets, F1 runs from 0.50 for “B” to 0.90 for “A”.",
  );
  expect(describeClassScores(classes.slice(1))).toBe("");
});

test("the most common mistake needs enough tweets, and ties are named", () => {
  const mistakes = (first: number, second: number) =>
    describeConfusion(
      [
        [40, first],
        [second, 40],
      ],
      ["A", "B"],
    );
  expect(mistakes(10, 2)).toBe(
    "The most common mistake is taking “A” for “B”, in 20% of 50 test tweets of that class.",
  );
  expect(mistakes(6, 6)).toBe("The most common mistakes, with 6 tweets each, are taking “A” for “B” and “B” for “A”.");
  expect(mistakes(2, 1)).toBe("");
});
