import fc from "fast-check";
import { expect, test } from "vitest";
import { binsFor } from "./bins";

test("a score from 0 to 1 has round edges, and no bin for 1 alone", () => {
  expect(binsFor({ min: 0, max: 1, mean: 0.4, whole: false }, 5)).toEqual({
    edges: [0, 0.2, 0.4, 0.6, 0.8],
    end: null,
    widening: false,
  });
});

test("a rating has a bin for each whole number", () => {
  expect(binsFor({ min: -2, max: 2, mean: 0, whole: true }, 20)).toMatchObject({ edges: [-2, -1, 0, 1, 2], end: 3 });
});

test("counts with a long tail have bins that widen", () => {
  expect(binsFor({ min: 0, max: 500, mean: 4, whole: true }, 20)).toEqual({
    edges: [0, 1, 2, 5, 10, 20, 50, 100, 200, 500],
    end: 1000,
    widening: true,
  });
});

test("the bins of any numbers are in order, few, and hold every value", () => {
  const numbers = fc.oneof(
    fc.double({ noNaN: true, min: -1e300, max: 1e300 }),
    fc.integer(),
    fc.nat(2000).map((n) => n / 100),
  );
  fc.assert(
    fc.property(
      fc.array(numbers, { minLength: 1, maxLength: 20 }),
      fc.integer({ min: 2, max: 200 }),
      (values, wanted) => {
        const min = Math.min(...values);
        const max = Math.max(...values);
        const mean = values.reduce((sum, value) => sum + value) / values.length;
        const { edges, end, widening } = binsFor({ min, max, mean, whole: values.every(Number.isInteger) }, wanted);
        expect(edges[0]).toBeLessThanOrEqual(min);
        expect(edges.at(-1)).toBeLessThanOrEqual(max);
        expect(end ?? Infinity).toBeGreaterThan(max);
        expect(edges.filter((edge, at) => edge <= edges[at - 1]!)).toEqual([]);
        expect(edges.length).toBeLessThanOrEqual(widening ? 62 : wanted + 2);
      },
    ),
  );
});
