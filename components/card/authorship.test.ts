import { expect, test } from "vitest";
import { dominantAuthor, rankingFinding } from "./authorship";

const row = (tag: string, tweets: number, share: number, authors = 2) => ({
  tag,
  tweets,
  authors,
  top_author: "ana",
  top_author_share: share,
});
type Row = ReturnType<typeof row>;
const reader = {
  name: ({ tag }: Row) => tag,
  uses: ({ tweets }: Row) => tweets,
  tweets: ({ tweets }: Row) => tweets,
  unit: "use",
};

test.each([
  ["most of many tweets", row("#kiln", 200, 0.99), null, true],
  ["exactly half", row("#kiln", 200, 0.5), null, false],
  ["a handful of tweets", row("#kiln", 9, 1), null, false],
  ["the account that wrote most of the selection", row("#kiln", 200, 1), "ana", false],
  ["another account than that", row("#kiln", 200, 1), "ben", true],
])("a row is marked or not: %s", (_, one, mainAuthor, marked) => {
  expect(dominantAuthor(one, one.tweets, mainAuthor) !== null).toBe(marked);
});

test("the sentence names the account behind the leader", () => {
  const rows = [row("#kiln", 200, 0.9, 21), row("#pier", 30, 0.1, 20)];
  expect(rankingFinding(rows, "uses", reader, null)).toBe(
    "#kiln leads with 200 uses, but @ana wrote 90% of its tweets.",
  );
  expect(rankingFinding(rows, "authors", reader, "ana")).toBe("#kiln has 21 authors, only just ahead of #pier.");
});
