import fc from "fast-check";
import { expect, test } from "vitest";
import { compareVolume } from "../analyses/compare/compare-sides";
import { tweets } from "../analyses/reader/tweets";
import { topHashtags } from "../analyses/terms/top-hashtags";
import { openNative } from "../engine/native";
import { ask, engineOf } from "../testing/engines";
import { countTopAuthors } from "./exclusions";

const ROWS = [
  "1,ana,Vote #kiln https://t.co/aaa",
  "2,ana,Vote #kiln https://t.co/bbb",
  "3,ana,Vote #kiln",
  "4,ana,More on #kiln",
  "5,ben,RT @cy: The #pier is open",
  "6,cy,The #pier is open",
  "7,cy,Crowds on the #pier",
  "8,,https://t.co/ccc",
  "9,,https://t.co/ddd",
  "10,ben,",
  "11,dee,",
];
const engine = await engineOf(await openNative(), [
  { name: "a.csv", text: ["id,screen_name,text", ...ROWS].join("\n") },
]);

async function listIds(filter: Parameters<typeof ask>[3]) {
  const { rows } = await ask(engine, tweets, { top: 100 }, filter);
  return rows.map(({ id }) => Number(id)).sort((a, b) => a - b);
}

test("each exclusion leaves out its tweets", async () => {
  expect(await listIds({ without: ["retweets"] })).toEqual([1, 2, 3, 4, 6, 7, 8, 9, 10, 11]);
  expect(await listIds({ without: ["repeats"] })).toEqual([1, 4, 6, 7, 8, 9, 10, 11]);
  expect(await listIds({ without: ["top-authors"] })).toEqual([5, 6, 7, 8, 9, 10, 11]);
  expect(await listIds({ without: ["repeats", "top-authors"] })).toEqual([6, 7, 8, 9, 10, 11]);
});

test("they apply within what the rest of the filter selects", async () => {
  expect(await listIds({ hashtag: ["pier"], without: ["top-authors"] })).toEqual([5]);
  expect(await listIds({ author: ["ben"], without: ["repeats", "top-authors"] })).toEqual([5, 10]);
});

test("a ranking is counted again, and not taken from the dataset's totals", async () => {
  const { rows } = await ask(engine, topHashtags, {}, { without: ["top-authors"] });
  expect(rows).toMatchObject([{ hashtag: "pier", tweets: 3 }]);
});

test("a side of a comparison refuses them rather than ignore them", async () => {
  await expect(ask(engine, compareVolume, { a: "without=repeats" })).rejects.toThrow("applies to both sides");
});

test("the most active 1% is at least one account, and never all", () => {
  expect([0, 1, 2, 100, 101].map(countTopAuthors)).toEqual([0, 0, 1, 1, 2]);
  fc.assert(fc.property(fc.integer({ min: 2, max: 1e7 }), (all) => countTopAuthors(all) * 100 < all + 100));
});
