import fc from "fast-check";
import { expect, test } from "vitest";
import { IdTable } from "./id-table";

function expectLikeMap(pairs: [number, number][]) {
  const table = new IdTable();
  const model = new Map<string, number>();
  const ids = Int32Array.from(pairs.flat());
  const known = pairs.map((pair, index) => {
    const before = model.has(`${pair}`);
    if (`${pair}` !== "0,0") model.set(`${pair}`, index);
    return before;
  });
  expect(pairs.map((_, index) => table.set(ids, index * 2, index))).toEqual(known);
  expect(pairs.map((_, index) => table.get(ids, index * 2))).toEqual(pairs.map((pair) => model.get(`${pair}`) ?? -1));
  expect(table.size).toBe(model.size);
}

test("holds what a Map would, and never the pair that means no id", () => {
  const half = fc.oneof(fc.integer({ min: -1, max: 2 }), fc.integer());
  fc.assert(fc.property(fc.array(fc.tuple(half, half), { maxLength: 60, size: "max" }), expectLikeMap));
});

test("keeps its values as it grows, with the zero low bits of real ids", () => {
  expectLikeMap(Array.from({ length: 30_000 }, (_, index) => [index % 23, (index % 1000) << 22]));
});
