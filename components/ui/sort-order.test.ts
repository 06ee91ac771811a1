import { expect, test } from "vitest";
import { compareValues, presentOrUndefined } from "./sort-order";

test("numbers sort by size, including integers too large for a float", () => {
  const sorted = [-Infinity, -10, -2.5, 0, 9, 100, 9007199254740992n, 9007199254740993n];
  expect(sorted.toReversed().sort(compareValues)).toEqual(sorted);
});

test("text sorts alphabetically in any case, after numbers", () => {
  const sorted = [7, "apple", "Éclair", "item 2", "item 10", "Zebra"];
  expect(sorted.toReversed().sort(compareValues)).toEqual(sorted);
});

test("zero, false and empty text are not missing", () => {
  expect([0, false, "", null, NaN].map(presentOrUndefined)).toEqual([0, false, "", undefined, undefined]);
});
