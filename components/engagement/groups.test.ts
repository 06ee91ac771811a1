import { expect, test } from "vitest";
import { type Group, findingOf } from "./groups";

const group = (label: string, share_above_zero: number, tweets: number) =>
  ({ group: label, label, share_above_zero, median: 0, tweets, too_few: false }) as Group;

test("a difference in shares is stated only if chance would not explain it", () => {
  expect(findingOf([group("Original", 0.44, 800), group("Reply", 0.43, 550)], "likes", true)).toContain("chance");
  expect(findingOf([group("Original", 0.6, 800), group("Reply", 0.43, 550)], "likes", true)).toBe(
    "Share with at least one like: 60% for Original, against 43% for Reply.",
  );
});
