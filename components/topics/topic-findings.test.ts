import { expect, test } from "vitest";
import { describeBusiestFrame, describeRecurring, describeTopicPeak, describeTopics } from "./topic-findings";

test("the largest topic is named with its coverage, unless its words do not belong together", () => {
  const topics = [{ tweets: 600 }, { tweets: 250 }, { tweets: 150 }];
  const model = {
    topics,
    documents: 900,
    keys: { length: 1000 },
    selected: 1000,
    otherLanguages: { main: "en", tweets: 3000 },
  };
  const names = ["dam", "road", "rain"];
  expect(describeTopics(model, names, [0.3, 0.1, -0.4])).toBe(
    "Of the 1,000 tweets with a topic (25% of all), “dam” leads with 60%, 2.4 times as many as “road”.",
  );
  expect(describeTopics(model, names, [-0.3, 0.1, -0.4])).toBe(
    "In 2 of 3 topics the words seldom appear together, so those are not clear subjects.",
  );
  expect(describeTopics({ ...model, documents: 20 }, names, [0.3, 0.3, 0.3])).toBe("");
});

const peak = (...courses: number[][]) => describeTopicPeak(courses, ["dam", "road"], (at) => `day ${at + 1}`);

test("a topic's peak is a rise in its share, not a busy period", () => {
  expect(peak([10, 150, 10], [90, 50, 90])).toBe("“dam” rises to 75% of 200 tweets (day 2), from 10% at other times.");
  expect(peak([30, 300, 30], [70, 700, 70])).toBe("");
  expect(peak([0, 9, 0], [90, 0, 90])).toBe("");
  expect(peak([500], [20])).toBe("");
});

const frames = [0, 1, 2, 3].map((start) => ({ start, end: start, tweets: 200, fewest: 3 }));
const found = (words: string, ...counts: number[]) => ({ words, counts, frames: [...counts.keys()] });

test("the most persistent sets are all named, unless every set is as persistent", () => {
  const [a, b, c] = [found("a b", 3, 3, 3), found("c d", 4, 9, 4, 4), found("e f", 5, 5, 5, 5)] as const;
  expect(describeRecurring({ topics: [a, b, c], frames })).toBe(
    "3 sets of words recur. “c d” and “e f” are the most persistent, in 4 of 4 frames.",
  );
  expect(describeRecurring({ topics: [b, c], frames })).toBe("2 sets of words recur.");
});

test("the highest count needs enough tweets and one frame", () => {
  const busiest = (...topics: ReturnType<typeof found>[]) =>
    describeBusiestFrame(topics, frames, (at) => `day ${at + 1}`);
  expect(busiest(found("a b", 3, 40, 3))).toBe(
    "The highest count is for “a b”, in 40 of the 200 tweets of the frame from day 2.",
  );
  expect(busiest(found("a b", 3, 4, 3))).toBe("");
  expect(busiest(found("a b", 9, 9, 3))).toBe("");
});
