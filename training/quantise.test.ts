import fc from "fast-check";
import { expect, test } from "vitest";
import { quantise } from "./quantise";

test("no weight moves by more than half a step, and the largest uses the whole range", () => {
  fc.assert(
    fc.property(fc.float32Array({ noNaN: true, min: -1000, max: 1000, minLength: 1 }), (weights) => {
      const { step, steps } = quantise(weights);
      weights.forEach((weight, at) => expect(Math.abs(steps[at]! * step - weight)).toBeLessThanOrEqual(step * 0.5001));
      expect(Math.max(...steps.map(Math.abs))).toBe(weights.some(Boolean) ? 127 : 0);
    }),
  );
});
