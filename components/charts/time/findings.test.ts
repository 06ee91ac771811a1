import { expect, test } from "vitest";
import type { PeriodState } from "@/lib/query/coverage/period-marks";
import { type Timeline, describeBusiest, describeHighestPeak, describeSharePeak } from "./findings";
import { describeBulk, describeMarks } from "./wording";

const STATES: Record<string, PeriodState> = { c: "complete", p: "partial", g: "gap" };
const days = (states: string): Timeline => ({
  unit: "day",
  periods: [...states].map((_, at) => `2021-03-0${at + 1}`),
  states: [...states].map((state) => STATES[state]!),
  bulk: null,
});

test.each([
  ["ccccc", [10, 12, 50, 11, 9], "The busiest day was 3 Mar 2021, with 50 tweets, against 11 in a typical day."],
  ["pccccp", [3, 100, 104, 98, 101, 20], "The volume is steady, at about 100 tweets a day."],
  ["pggcc", [1, 0, 0, 60, 30], "The busiest day was 4 Mar 2021, with 60 tweets."],
  ["ccp", [10, 20, 90], "The busiest day was 3 Mar 2021, with 90 tweets, although it is incomplete."],
  ["ccc", [30, 5, 30], "The busiest days were 1 Mar 2021 and 3 Mar 2021, with 30 tweets each."],
  ["ccc", [1, 4, 2], ""],
  ["c", [400], ""],
])("the busiest of %s %j", (states, counts, sentence) => expect(describeBusiest(days(states), counts)).toBe(sentence));

test("Unknown never has the highest peak, and ties are named", () => {
  const unknown = { name: null, counts: [900, 900] };
  const spain = { name: "Spain", counts: [3, 40] };
  const sentenceOf = (...lines: (typeof unknown | typeof spain)[]) => describeHighestPeak(days("cc"), lines);
  expect(sentenceOf(unknown)).toBe("");
  expect(sentenceOf(unknown, spain)).toBe("Spain peaks at 40 tweets on 2 Mar 2021.");
  expect(sentenceOf({ name: "Peru", counts: [9, 1] }, spain)).toBe(
    "Spain has the highest peak, with 40 tweets on 2 Mar 2021.",
  );
  expect(sentenceOf({ name: "Peru", counts: [40, 1] }, spain)).toBe(
    "Peru and Spain share the highest peak, with 40 tweets each.",
  );
});

test("a share stands out only beyond chance, in a complete period with enough tweets", () => {
  const sentenceOf = (states: string, parts: number[], wholes: number[]) =>
    describeSharePeak(days(states), { parts, wholes }, "“Negative”");
  expect(sentenceOf("cccc", [20, 20, 60, 20], [100, 100, 100, 100])).toBe(
    "“Negative” stands out on 3 Mar 2021, at 60% of 100 tweets, against 30% overall.",
  );
  expect(sentenceOf("cccc", [20, 24, 18, 18], [100, 100, 100, 100])).toContain("no day is clearly above");
  expect(sentenceOf("cccp", [20, 20, 20, 60], [100, 100, 100, 100])).not.toContain("4 Mar");
  expect(sentenceOf("cccc", [20, 20, 20, 12], [100, 100, 100, 12])).not.toContain("4 Mar");
  expect(sentenceOf("ccc", [4, 0, 1], [4, 4, 4])).toBe("");
});

test("the note names the longest gap, the partial periods and the strays", () => {
  const run = (start: string, end: string) => ({ start: Date.parse(start), end: Date.parse(end) });
  const gaps = [run("2021-03-02", "2021-03-03"), run("2021-03-04T02:00Z", "2021-03-04T09:00Z")];
  expect(describeMarks("day", { ...days("pgccp"), gaps }, false)).toBe(
    "The 2 grey bands are probably breaks in collection, the longest on 2 Mar 2021. The first and last days are only partly covered.",
  );
  expect(describeMarks("day", { ...days("ccccc"), gaps: [gaps[1]!] }, false)).toContain(
    "from 02:00 to 09:00 on 4 Mar 2021.",
  );
  expect(describeMarks("day", { ...days("ccccc"), gaps: [] }, false)).toBe("");
  expect(describeBulk({ ...run("2021-03-02T13:00Z", "2021-03-06"), share: 0.98 })).toContain(
    "98% of the dataset was posted from 2 Mar to 5 Mar 2021.",
  );
});
