import { expect, test } from "vitest";
import { requireSame } from "./answers";

const tags = (...uses: number[]) => uses.map((count, at) => ({ hashtag: `tag${at}`, uses: count }));

test("counts of tweets must be equal, and an empty period may be left out", () => {
  const theirs = [{ period: "2023-09-01", tweets: 1000 }];
  expect(() => requireSame("timeline", [...theirs, { period: "2023-09-02", tweets: 0 }], theirs)).not.toThrow();
  expect(() => requireSame("timeline", [{ ...theirs[0], tweets: 1001 }], theirs)).toThrow(/differ on timeline/);
  expect(() => requireSame("timeline", [...theirs, { period: "2023-09-02", tweets: 5 }], theirs)).toThrow(/no such/);
});

test("what is found in texts may differ by 2%, and a ranking in its last place", () => {
  expect(() => requireSame("top-hashtags", tags(1010, 500, 499), tags(1000, 500))).not.toThrow();
  expect(() => requireSame("top-hashtags", tags(1030, 500), tags(1000, 500))).toThrow(/1030/);
});

test("answers with nothing to compare do not pass", () => {
  expect(() => requireSame("types", [], [{ type: "reply", tweets: 1 }])).toThrow(/only one/);
  expect(() => requireSame("types", [{ type: "reply", n: 1 }], [{ type: "reply", tweets: 1 }])).toThrow(/no column/);
});
