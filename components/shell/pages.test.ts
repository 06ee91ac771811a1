import { expect, test } from "vitest";
import type { FieldFacts } from "@/lib/dataset/fields";
import { openNative } from "@/lib/engine/native";
import { engineOf } from "@/lib/testing/engines";
import { PAGES, whyEmpty } from "./pages";

function emptyPages(fields: string, more: Partial<FieldFacts> = {}): string {
  const facts = { fields: ["text", "type", "word", ...fields.split(" ")], fileFields: [], labellings: [], ...more };
  return PAGES.flatMap((page) => (whyEmpty(page, facts) ? [page.name] : [])).join(" ");
}

test.each([
  ["labelled texts with no authors", "time category hashtag mention original_author", "Places Links"],
  ["a table with profiles and no counts", "time author location hashtag link", "Engagement Categories"],
  ["a personal archive", "time author likes hashtag link mention", "Places Categories"],
  ["a stream", "time author country original_author hashtag link", "Categories"],
  ["bare texts", "", "Activity Engagement Places Categories Hashtags Links Users Profile Networks Classifier"],
])("the empty pages of %s", (_, fields, expected) => {
  expect(emptyPages(fields)).toBe(expected);
});

test("a column of the user's own gives the classifier something to learn", () => {
  const fileFields = [{ key: 0, name: "stance", kind: "category" }] as FieldFacts["fileFields"];
  expect(emptyPages("time")).toContain("Classifier");
  expect(emptyPages("time", { fileFields })).not.toContain("Classifier");
});

test.each([
  ["https://t.co/a https://bit.ly/b", "all shortened"],
  ["https://t.co/a https://news.example/b", undefined],
  ["none", "no links"],
])("the Links page of a tweet with the links %s", async (links, brief) => {
  const { facts } = await engineOf(await openNative(), [{ name: "a.csv", text: `text\nsee this ${links}\n` }]);
  expect(
    whyEmpty(
      PAGES.find(({ route }) => route === "/links")!,
      facts,
    )?.brief,
  ).toBe(brief);
});

test("the reason names what is missing", () => {
  const profile = PAGES.find(({ route }) => route === "/profile")!;
  expect(whyEmpty(profile, { fields: [], fileFields: [], labellings: [] })).toEqual({
    brief: "no accounts",
    sentence: "This dataset has no authors or mentions.",
  });
});
