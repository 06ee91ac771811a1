import { describe, expect, test } from "vitest";
import { sequence } from "../../dataset/buffers/columns";
import { listsOf } from "../sparse";
import { fitBayes } from "./models/bayes";
import { curvesOf, meanAuc } from "./curves";
import reference from "./fixtures/reference.json";
import { predictLinear } from "./models/linear";
import { fitLogistic } from "./models/logistic";
import { confusionOf, scoresOf } from "./metrics";
import { fitVocabulary, tfIdf } from "./tf-idf";

const near = (value: unknown, digits = 12): unknown =>
  Array.isArray(value)
    ? value.map((one) => near(one, digits))
    : value === null
      ? null
      : expect.closeTo(value as number, digits);

test.each(reference.metrics)("metrics: $name", (expected) => {
  const classCount = expected.confusion.length;
  const outcomes = {
    classes: Int32Array.from(expected.truth),
    predicted: Int32Array.from(expected.predicted),
    weights: new Int32Array(expected.truth.length).fill(1),
    classCount,
  };
  expect(confusionOf(outcomes)).toEqual(expected.confusion);
  const { accuracy, precision, recall, f1, macro_f1, byClass } = scoresOf(expected.confusion);
  expect([accuracy, precision, recall, f1, macro_f1]).toEqual(
    near([expected.accuracy, ...expected.weighted, expected.macro_f1]),
  );
  const names = ["precision", "recall", "f1", "support"] as const;
  expect(names.map((name) => byClass.map((one) => one[name]))).toEqual(near(expected.by_class));

  const curves = byClass.map((_, k) => curvesOf(outcomes, Float64Array.from(expected.probabilities.flat()), k));
  expect(curves.map((one) => one?.auc ?? null)).toEqual(near(expected.aucs));
  expect(curves.map((one) => one?.averagePrecision ?? null)).toEqual(near(expected.average_precisions));
  expect(curves[0]!.roc).toEqual(near(expected.roc));
  // scikit-learn starts this curve at a precision of 1, where ours starts level.
  expect(curves[0]!.precisionRecall.slice(1)).toEqual(near(expected.precision_recall));
  const auc = meanAuc(
    curves,
    byClass.map(({ support }) => support),
  );
  if (expected.auc === false) expect(auc).toBeGreaterThan(0);
  else expect(auc).toEqual(near(expected.auc));
});

describe.each(reference.models)("$classes classes", (expected) => {
  const texts = listsOf(expected.counts.map((row) => row.flatMap((count, term) => Array(count).fill(term))));
  const terms = expected.counts[0]!.length;
  const all = sequence(expected.counts.length);
  const weights = Int32Array.from(expected.copies);
  const vocabulary = fitVocabulary(texts, terms, all, weights, terms);
  const matrix = tfIdf(texts, terms, all, vocabulary);
  const examples = { matrix, classes: Int32Array.from(expected.truth), weights, classCount: expected.classes };

  test("TF-IDF", () => {
    const dense = expected.counts.map((_, row) => {
      const values = Array(terms).fill(0);
      for (let at = matrix.offsets[row]!; at < matrix.offsets[row + 1]!; at++)
        values[vocabulary.terms[matrix.items[at]!]!] = matrix.values[at];
      return values;
    });
    expect(dense).toEqual(near(expected.tf_idf, 6));
  });

  test("naive Bayes", () => {
    expect([...predictLinear(fitBayes(examples, 0.05), matrix, expected.classes)]).toEqual(
      near(expected.bayes.flat(), 5),
    );
  });

  test.each([
    [1e-7, 5],
    [1e-3, 2],
  ])("logistic regression, to a tolerance of %d", (tolerance, digits) => {
    const { model, converged } = fitLogistic(examples, 8, tolerance);
    expect(converged).toBe(true);
    expect([...predictLinear(model, matrix, expected.classes)]).toEqual(near(expected.logistic.flat(), digits));
  });
});
