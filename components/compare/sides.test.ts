import { expect, test } from "vitest";
import type { FieldFacts } from "@/lib/dataset/fields";
import { definingTerms, nameSides, withSideNames } from "./sides";

const FACTS: FieldFacts = {
  fields: ["category", "hashtag", "author", "mention", "language", "type", "time"],
  fileFields: [],
  labellings: [],
};

test.each([
  ["hashtag=harvey", "", "#harvey", "Everything else"],
  ["", "type=retweet", "Everything else", "Retweets"],
  ["author=ana&language=en", "author=ben&language=en", "@ana", "@ben"],
  ["hashtag=aid&language=en", "language=en", "English, #aid", "English"],
  ["category=road_damage&category=aid", "category=", "Road damage or Aid", "Category: Unknown"],
  ["to=2021-03-06", "from=2021-03-07", "Until 6 Mar 2021", "From 7 Mar 2021"],
  ["q=flood+OR+rain", "where=-hashtag%3Daid", "“flood OR rain”", "Not #aid"],
  ["category=aid", "group=Aid", "Category: Aid", "Group: Aid"],
  ["author=ana", "author=ana", "@ana (first)", "@ana (second)"],
  ["", "", "First side", "Second side"],
])("the sides %j and %j are named", (a, b, ...names) => {
  expect(Object.values(nameSides({ a, b }, FACTS))).toEqual(names);
});

test("the terms that define the sides come from parameters and searches", () => {
  const sides = { a: "hashtag=Harvey&author=ana", b: 'q="red cross" -@FEMA' };
  expect(definingTerms(sides)).toEqual(["harvey", "red", "cross", "fema"]);
});

test("a result's columns, rows and notes take the names", () => {
  const columns = ["side", "a", "b_share"].map((name) => ({ name, type: "text" as const }));
  const result = {
    columns,
    rows: [{ side: "b", a: 3, b_share: 0.5 }],
    notes: ["B: 2 tweets not scored."],
    missing: [],
  };
  const named = withSideNames(result, { a: "@a_na", b: "$& rest" });
  expect(named.columns.map(({ name }) => name)).toEqual(["side", "Tweets: @a_na", "Share: $& rest"]);
  expect(named.rows).toMatchObject([{ side: "$& rest", "Tweets: @a_na": 3, "Share: $& rest": 0.5 }]);
  expect(named.notes).toEqual(["“$& rest” has 2 tweets not scored."]);
});
