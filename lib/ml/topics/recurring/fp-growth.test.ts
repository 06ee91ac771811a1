import fc from "fast-check";
import { expect, test } from "vitest";
import { subsetsOf } from "../../../testing/subsets";
import { fpGrowth } from "./fp-growth";
import { frameStarts, supportCount } from "./frames";
import { firstFrames } from "./basket-runs";

test("FP-growth finds each frequent set once, as brute force does", () => {
  const baskets = fc.array(fc.tuple(fc.uniqueArray(fc.nat(8)), fc.integer({ min: 1, max: 3 })), { maxLength: 25 });
  fc.assert(
    fc.property(baskets, fc.integer({ min: 1, max: 8 }), (repeated, fewest) => {
      const all = repeated.flatMap(([basket, times]) => Array<number[]>(times).fill(basket));
      const expected = subsetsOf([...Array(9).keys()])
        .map((set) => [set, all.filter((basket) => set.every((item) => basket.includes(item))).length] as const)
        .filter(([set, count]) => set.length > 0 && count >= fewest);
      const found: string[] = [];
      fpGrowth(all, fewest, (base, optional, count) => {
        for (const extra of subsetsOf(optional)) found.push(`${[...base, ...extra].sort()}: ${count}`);
      });
      expect(found.sort()).toEqual(expected.map(([set, count]) => `${set}: ${count}`).sort());
    }),
  );
});

test("one long text, repeated, yields a set for each word and not for each subset", () => {
  let sets = 0;
  fpGrowth(Array(100).fill([...Array(40).keys()]), 5, () => sets++);
  expect(sets).toBe(40);
});

test("a frame includes its end, and the next starts at the next tweet", () => {
  expect(frameStarts([0, 10, 11, 21, 50], 10)).toEqual([0, 2, 4, 5]);
  expect(frameStarts([], 10)).toEqual([0]);
});

test("the count for a support is the least whose share reaches it", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3000 }), fc.nat(100), (tweets, percent) => {
      expect(supportCount(tweets, percent / 100)).toBe(Math.ceil((tweets * percent) / 100));
    }),
    { examples: [[100, 7]] },
  );
});

test("a trial takes whole frames", () => {
  const keys = Int32Array.of(5, 6, 7, 8);
  const frameOf = Int32Array.of(0, 1, 1, 2);
  const offsets = Int32Array.of(0, 2, 4, 6, 8);
  const items = Int32Array.of(1, 2, 3, 4, 5, 6, 7, 8);
  const trial = firstFrames(
    { keys, frameOf, offsets, items, conditions: items, frames: [], names: [], minCount: 1 },
    2,
  );
  expect([trial.keys, trial.offsets, trial.items].map((list) => list.join(""))).toEqual(["567", "0246", "123456"]);
});
