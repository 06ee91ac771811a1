import fc from "fast-check";
import { expect, test } from "vitest";
import { fitLayout } from "./fit";

type Point = [x: number, y: number];

/** Fits groups of points, each joined in a chain, and returns each group's bounding box. */
function fit(groups: Point[][], width: number, height: number) {
  const groupOf = groups.flatMap((points, group) => points.map(() => group));
  const sources = Int32Array.from([...groupOf.keys()].filter((node) => groupOf[node] === groupOf[node + 1]));
  const edges = { nodes: groupOf.length, sources, targets: sources.map((node) => node + 1), weights: sources };
  const fitted = fitLayout(edges, Float32Array.from(groups.flat(2)), width, height);
  return groups.map((_, group) => {
    const values = (axis: number) => fitted.filter((_, at) => at % 2 === axis && groupOf[at >> 1] === group);
    const xs = values(0);
    const ys = values(1);
    return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
  });
}

/** A tall lattice of 10 by 20 points. */
const LATTICE = Array.from({ length: 200 }, (_, at): Point => [at % 10, Math.floor(at / 10)]);
const pairAt = (x: number): Point[] => [
  [x, x],
  [x + 1, x],
];

test.each([
  [900, 500],
  [300, 400],
])("the main component fills a canvas of %i by %i, however far away the others are", (width, height) => {
  const [main] = fit([LATTICE, pairAt(9000), pairAt(-5000)], width, height);
  expect(main!.right - main!.left).toBeGreaterThan(0.85 * width);
  expect(main!.bottom - main!.top).toBeGreaterThan(0.85 * height);
});

test("whatever the layout, every node is on the canvas and no two components overlap", () => {
  const point = fc.tuple(fc.integer({ min: -500, max: 500 }), fc.integer({ min: -500, max: 500 }));
  const groups = fc.array(fc.array(point, { minLength: 1, maxLength: 25 }), { minLength: 1, maxLength: 8 });
  const side = fc.integer({ min: 200, max: 1200 });
  fc.assert(
    fc.property(groups, side, side, (given, width, height) => {
      const boxes = fit(given, width, height);
      boxes.forEach((a, at) => {
        expect(a.left >= 0 && a.top >= 0 && a.right <= width && a.bottom <= height).toBe(true);
        for (const b of boxes.slice(at + 1))
          expect(a.right < b.left || b.right < a.left || a.bottom < b.top || b.bottom < a.top).toBe(true);
      });
    }),
  );
});
