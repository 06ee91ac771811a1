import { expect, test } from "vitest";
import { openNative } from "../../lib/engine/native";
import { type Filter, NO_FILTER } from "../../lib/query/filter/filter";
import { engineOf, floodFiles } from "../../lib/testing/engines";
import { type Computed, sourceLine, sourceOf } from "./source-line";

const { facts } = await engineOf(await openNative(), floodFiles());
const lineOf = (filter: Partial<Filter>, given: Partial<Computed> = {}, invented = false, known = facts) =>
  sourceLine("flood", sourceOf({ columns: [], filter: { ...NO_FILTER, ...filter }, ...given }, 3, known, invented));

test("it names the dataset, the filter and the number of tweets", () => {
  expect(lineOf({})).toBe("Source: “flood”, 8 tweets, with no filter.");
  expect(lineOf({ author: ["ana"] })).toBe("Source: “flood”, 3 of 8 tweets (Author: @ana).");
  expect(lineOf({}, {}, true)).toMatch(/ The data is invented\.$/);
});

test("the time zone is named only if the result or the filter depends on it", () => {
  const tz = "America/New_York";
  const named = /Times are in America\/New York\.$/;
  expect(lineOf({ tz })).not.toMatch(named);
  expect(lineOf({ tz, from: "2020-06" })).toMatch(named);
  expect(lineOf({ tz, query: "since:2020-06-01" })).toMatch(named);
  expect(lineOf({ tz }, { columns: [{ name: "period", type: "period" }] })).toMatch(named);
  expect(lineOf({ tz }, { params: { a: "to=2020-06", b: "" } })).toMatch(named);
});

test("a comparison names its sides", () => {
  expect(lineOf({}, { params: { a: "category=donations", b: "" } })).toContain(
    "Compares “Category: Donations” with all the other tweets.",
  );
});

test("predicted categories are called so where they are used", () => {
  const predicted = { ...facts, categoryFrom: "crisis" };
  expect(lineOf({ category: ["donations"] }, {}, false, predicted)).toContain("predicted by a model");
  expect(lineOf({}, {}, false, predicted)).not.toContain("model");
});
