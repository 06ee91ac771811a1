import { expect, test } from "vitest";
import { type Day, describeRhythm } from "./rhythm";

/** The first is a Monday. */
const daysOf = (length: number, tweetsAt: (at: number) => number): Day[] =>
  Array.from({ length }, (_, at) => ({
    period: new Date(Date.UTC(2021, 2, 1 + at)).toISOString().slice(0, 10),
    tweets: tweetsAt(at),
    state: "complete",
  }));
const EVEN = Array<number>(24).fill(100);

test.each([
  [8, (at: number) => (at === 0 ? 900 : 50), "These tweets are from 8 days, too few to show a weekly pattern."],
  [28, (at: number) => (at % 7 === 1 ? 150 : 50), "Tuesdays have 3 times as many tweets a day as other days."],
  [28, (at: number) => (at % 7 < 5 ? 100 : 40), "Weekdays have 2.5 times as many tweets a day as weekends."],
  // One event on a Monday, and one Monday more than there are Tuesdays.
  [29, (at: number) => (at === 7 ? 5000 : 50), "No day of the week stands out."],
])("the weekdays of %i days (case %#)", (length, tweetsAt, sentence) =>
  expect(describeRhythm(daysOf(length, tweetsAt), EVEN, "UTC")).toBe(sentence),
);

test("the busiest hours can span midnight, and dates with no time of day have none", () => {
  const days = daysOf(28, () => 100);
  const late = EVEN.map((count, hour) => (hour === 23 || hour < 2 ? 300 : count));
  expect(describeRhythm(days, late, "America/New_York")).toContain(
    "23:00 to 02:00 America/New York, with 30% of tweets.",
  );
  expect(
    describeRhythm(
      days,
      EVEN.map((_, hour) => (hour === 0 ? 2800 : 0)),
      "UTC",
    ),
  ).not.toContain("hours");
});
