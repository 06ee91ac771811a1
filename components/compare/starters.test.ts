import { expect, test } from "vitest";
import { NO_FILTER } from "@/lib/query/filter/filter";
import { type Outline, listStarters } from "./starters";

const FACTS = { categories: [], groups: [], labellings: [] };
const NOTHING: Outline = { days: [], hashtag: [], author: [], type: [] };
const days = (...counts: number[]) => counts.map((tweets, at) => ({ period: `2021-03-0${at + 1}`, tweets }));
const values = (counts: Record<string, number>) => Object.entries(counts).map(([value, tweets]) => ({ value, tweets }));
const sidesOf = (outline: Partial<Outline>) =>
  listStarters(FACTS, NO_FILTER, { ...NOTHING, ...outline }).map(({ sides }) => sides);

test("the halves divide the tweets, not the span", () => {
  expect(sidesOf({ days: days(50, 40, 5, 0, 0, 0, 5) })).toEqual([{ a: "to=2021-03-01", b: "from=2021-03-02" }]);
});

test("there are no halves if nearly all tweets are on one day", () => {
  expect(sidesOf({ days: days(998, 0, 0, 8) })).toEqual([]);
  expect(sidesOf({ days: days(998) })).toEqual([]);
});

test("hashtags and authors are suggested only with enough tweets", () => {
  expect(sidesOf({ hashtag: values({ flood: 19 }), author: values({ ana: 900, ben: 3 }) })).toEqual([]);
  expect(sidesOf({ hashtag: values({ flood: 20 }), author: values({ ana: 900, ben: 20 }) })).toEqual([
    { a: "hashtag=flood", b: "" },
    { a: "author=ana", b: "author=ben" },
  ]);
});

test("a field that the filter has fixed is not suggested", () => {
  const facts = { ...FACTS, categories: ["aid", "damage"] };
  expect(listStarters(facts, NO_FILTER, NOTHING)[0]?.sides).toEqual({ a: "category=aid", b: "category=damage" });
  expect(listStarters(facts, { ...NO_FILTER, category: ["aid"] }, NOTHING)).toEqual([]);
});
