import { expect, test } from "vitest";
import type { ToneRow } from "@/lib/analyses/tone/tone";
import { judgeInterests, judgeLeaning, judgeSentiment, leaningApplies, recurring } from "./verdicts";

function rowsOf(counts: Record<string, number>, scored: number, unscored = 0): ToneRow[] {
  const row = (label: string | null, tweets: number) => ({ label, tweets, scored, share: null, scored_share: null });
  return [...Object.entries(counts).map(([label, tweets]) => row(label, tweets)), row(null, unscored)];
}
const sentiment = (negative: number, neutral: number, positive: number, unscored = 0) =>
  judgeSentiment(rowsOf({ negative, neutral, positive }, negative + neutral + positive, unscored));

test.each([
  [[70, 20, 10], "Mostly negative"],
  [[25, 30, 45], "Most often positive"],
  [[51, 0, 49], "Mixed"],
  [[19, 0, 0], "Too few to tell"],
  [[0, 0, 0], "Unknown"],
])("sentiment of %j", ([negative, neutral, positive], answer) =>
  expect(sentiment(negative!, neutral!, positive!).answer).toBe(answer),
);

test("shares are of the scored tweets, and say how many those are", () => {
  expect(sentiment(30, 10, 0, 360).basis).toBe(
    "Of the 40 tweets with a score (10% of all), the model calls 75% negative and 25% neutral.",
  );
});

test("a main interest has five tweets, and a real part of them all", () => {
  const tags = [
    { label: "#rain", tweets: 9 },
    { label: "#once", tweets: 4 },
  ];
  const topics = rowsOf({ music: 10, sports: 60, gaming: 30 }, 100);
  expect(judgeInterests(recurring(tags, 100), "hashtag", topics)).toMatchObject({
    answer: "#rain",
    basis: "Its most used hashtag. The model finds sports in 60% and gaming in 30% of its 100 tweets.",
  });
  expect(judgeInterests([], "word", topics).answer).toBe("Sports");
  expect(judgeInterests(recurring(tags, 1000), "word", rowsOf({ music: 4 }, 5)).known).toBe(false);
});

test("a leaning needs twenty political tweets that are a tenth of the scored ones", () => {
  const applies = (political: number, scored: number) => leaningApplies({ political, scored });
  expect([applies(20, 200), applies(19, 19), applies(20, 201)]).toEqual([true, false, false]);
});

test("a leaning is a resemblance, and names no party if its interval holds the middle", () => {
  const answer = (score: number, reach: number) =>
    judgeLeaning({ score, low: score - reach, high: score + reach, tweets: 50 })!.answer;
  expect([answer(0.2, 0.05), answer(0.57, 0.05), answer(0.57, 0.1)]).toEqual([
    "Reads more like Democrats",
    "Reads slightly more like Republicans",
    "Reads like neither party",
  ]);
});
