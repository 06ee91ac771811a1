import { expect, test } from "vitest";
import type { Suggestion } from "@/lib/analyses/reader/suggestions";
import { PAGES } from "../shell/pages";
import { type SuggestedField, asksFor, listEntries } from "./entries";

const FACTS = { fields: ["author", "mention", "hashtag", "word"], fileFields: [], labellings: [] };
const one = (value: string, tweets: number, name: string | null = null): Suggestion => ({ value, name, tweets });

function labels(typed: string, found: Partial<Record<SuggestedField, Suggestion[]>> = {}): string[] {
  return listEntries(typed, FACTS, { author: [], mention: [], hashtag: [], ...found }).map(({ label }) => label);
}

test("with nothing typed, the pages are listed", () => {
  expect(labels(" ", { author: [one("ana", 3)] })).toEqual(PAGES.map(({ name }) => name));
});

test("pages by name come first, and the search comes last", () => {
  expect(labels("top", { hashtag: [one("top", 9)] })).toEqual([
    "Topics",
    "#top",
    "Engagement",
    "Search the tweets for “top”",
  ]);
});

test("an exact match leads, and an author is not listed again as a mention", () => {
  const found = {
    author: [one("floodwatch", 90)],
    mention: [one("FloodWatch", 7), one("floods", 2)],
    hashtag: [one("Flood", 5)],
  };
  expect(labels("flood", found).slice(0, -1)).toEqual(["#Flood", "@floodwatch", "@floods"]);
  expect(labels("@flood", found).slice(0, -1)).toEqual(["@floodwatch", "@floods"]);
  expect(labels("#flood", found).slice(0, -1)).toEqual(["#Flood"]);
});

test("suggestions for an earlier text are dropped unless they still fit", () => {
  const author = [one("bea", 9), one("ben", 2), one("cy", 1, "Benedict")];
  expect(labels("ben", { author }).slice(0, -1)).toEqual(["@ben", "@cy"]);
});

test("a field that the dataset lacks is not looked up", () => {
  expect(asksFor("author", "ana", FACTS)).toBe(true);
  expect(asksFor("author", "ana", { ...FACTS, fields: ["mention"] })).toBe(false);
});
