import fc from "fast-check";
import { expect, test } from "vitest";
import {
  accuracy,
  areaUnderCurve,
  calibrationError,
  firstLabelF1,
  macroF1,
  macroRecall,
  microF1,
  weightedF1,
} from "./metrics";

const outcomesOf = (pairs: number[][]) => pairs.map(([truth, given]) => ({ truth: [truth!], given: [given!] }));
const pairs = fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { minLength: 1 });
const forecast = (probability: number, happened: boolean) => ({ probability, happened });

test("a small case that can be checked by eye", () => {
  const outcomes = outcomesOf([0, 0, 1].map((given) => [0, given]).concat([[1, 1]]));
  expect(accuracy(outcomes)).toBe(3 / 4);
  expect(macroRecall(outcomes)).toBeCloseTo((2 / 3 + 1) / 2);
  expect(firstLabelF1(outcomes)).toBeCloseTo(4 / 5);
  expect(macroF1(outcomes)).toBeCloseTo((4 / 5 + 2 / 3) / 2);
  expect(weightedF1(outcomes)).toBeCloseTo((3 * (4 / 5) + 2 / 3) / 4);
  expect(microF1([...outcomes, { truth: [0, 1], given: [] }])).toBeCloseTo(6 / 10);
});

test("a metric is 1 only when every answer is right", () => {
  fc.assert(
    fc.property(pairs, fc.constantFrom(accuracy, macroRecall, macroF1, microF1, weightedF1), (answers, metric) => {
      expect(metric(outcomesOf(answers.map(([truth]) => [truth, truth])))).toBe(1);
      expect(metric(outcomesOf(answers)) < 1).toBe(answers.some(([truth, given]) => truth !== given));
    }),
  );
});

test("with one label each, micro F1 is accuracy", () => {
  fc.assert(
    fc.property(pairs, (answers) => {
      const outcomes = outcomesOf([...answers, ...[0, 1, 2, 3].map((label) => [label, label])]);
      expect(microF1(outcomes)).toBeCloseTo(accuracy(outcomes), 10);
    }),
  );
});

test("calibration error is the gap between probability and frequency", () => {
  expect(calibrationError([true, true, true, false].map((happened) => forecast(0.75, happened)))).toBe(0);
  expect(calibrationError([forecast(1, false), forecast(0.2, true)])).toBeCloseTo(0.9);
});

test("the area under the curve counts a tie as half", () => {
  expect(areaUnderCurve([forecast(0.9, true), forecast(0.5, true), forecast(0.5, false)])).toBe(0.75);
});
