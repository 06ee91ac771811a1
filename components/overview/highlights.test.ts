import fc from "fast-check";
import { expect, test } from "vitest";
import type { CopyGroup } from "@/lib/analyses/copies/copies";
import {
  describeDominantAccount,
  describeLongestBreak,
  describeMostRetweeted,
  describePeak,
  findBusiestYear,
  findCopiedText,
  findHashtagPusher,
} from "./highlights";
import { describeSentimentShift, findShift } from "./sentiment-shift";

test("a peak is set against the usual level, and has a subject only if it has terms", () => {
  const peak = { unit: "day" as const, period: "2024-03-04", tweets: 900, usual: 120.4 };
  expect(describePeak({ ...peak, terms: [] })).toBe(
    "4 Mar 2024 has 900 tweets, against about 120 in the days around it.",
  );
  expect(describePeak({ ...peak, unit: "week", terms: ["#dam", "breach"] })).toBe(
    "The week of 4 Mar 2024 has 900 tweets, against about 120 in the weeks around it. Many of the extra tweets have #dam or “breach”.",
  );
});

test("an account dominates only far above an even share", () => {
  const sentence = (first: number, second: number, tweets: number, authors: number) =>
    describeDominantAccount(
      [
        { author: "ana", tweets: first },
        { author: "ben", tweets: second },
      ],
      { tweets, authors },
    );
  expect(sentence(300, 20, 1000, 200)).toBe("@ana wrote 30% of the tweets. The next of the 200 accounts wrote 2.0%.");
  expect(sentence(300, 250, 1000, 4)).toBeNull();
  expect(sentence(50, 2, 1000, 900)).toBeNull();
  expect(sentence(6, 1, 20, 15)).toBeNull();
});

test("hashtags that one account pushes are named, unless that account wrote the selection", () => {
  const tag = (hashtag: string, top_author_share: number) => ({
    hashtag,
    tweets: 100,
    top_author: "ana",
    top_author_share,
  });
  expect(findHashtagPusher([tag("kiln", 0.9), tag("pier", 0.1)], null)?.sentence).toBe(
    "@ana wrote 90% of the tweets with the top hashtag, #kiln.",
  );
  expect(findHashtagPusher([tag("kiln", 0.1), tag("pier", 0.8), tag("quay", 1)], null)?.sentence).toBe(
    "2 of the top 3 hashtags, such as #pier, come mostly from one account, @ana.",
  );
  expect(findHashtagPusher([tag("kiln", 0.1), tag("pier", 0.8)], null)).toBeNull();
  expect(findHashtagPusher([tag("kiln", 1)], "ana")).toBeNull();
});

test("a copied text needs many accounts, and one account that repeats itself is not that", () => {
  const group = (text: string, tweets: number, authors: number | null) => ({ text, tweets, authors }) as CopyGroup;
  expect(findCopiedText([group("Buy now", 500, 1), group("Sign it https://t.co/a", 14, 12)])?.sentence).toBe(
    "12 accounts posted nearly the same text, not as a retweet: “Sign it”",
  );
  expect(findCopiedText([group("Buy now", 500, 1)])).toBeNull();
  expect(findCopiedText([group("Sign it", 30, null)])?.sentence).toMatch(/^30 tweets that are not marked as retweets/);
  expect(findCopiedText([])).toBeNull();
});

test("one tweet's retweets stand out as a real part of the selection", () => {
  const original = { author: "ana", text: "The dam holds", value: 50 };
  expect(describeMostRetweeted(original, 500)).toBe(
    "Retweets of one tweet by @ana make up 10% of the tweets: “The dam holds”",
  );
  expect(describeMostRetweeted(original, 50_000)).toBeNull();
});

const monthsOf = (counts: number[]) =>
  counts.map((tweets, at) => ({ period: new Date(Date.UTC(2019, at)).toISOString().slice(0, 7), tweets }));

test("an archive's busiest year and longest break", () => {
  const months = monthsOf([...Array(12).fill(2), ...Array(12).fill(10), 3, 0, 0, 0, 0, 1, 0, 1, 1, 1, 1, 1]);
  expect(findBusiestYear(months)?.sentence).toBe("2020 has the most tweets, 120, against an average of 51 a year.");
  expect(describeLongestBreak(months)).toBe("There is no tweet in the 4 months from Feb 2021 to May 2021.");
  expect(findBusiestYear(months.slice(0, 24))).toBeNull();
  expect(describeLongestBreak(monthsOf([0, 0, 0, 0, 5, 5, 0, 0, 0, 0]))).toBeNull();
});

const daysOf = (negatives: number[], scored = 200) =>
  negatives.map((tweets, at) => ({
    period: `2024-03-${String(at + 1).padStart(2, "0")}`,
    unit: "day" as const,
    label: "negative",
    tweets,
    scored,
    share: null,
    scored_share: null,
  }));

test("a planted shift in sentiment is found where it is", () => {
  expect(describeSentimentShift(daysOf([40, 38, 42, 100, 98, 102]))).toBe(
    "From 4 Mar 2024 on, the model calls 50% of the scored tweets negative, against 20% before.",
  );
  expect(describeSentimentShift(daysOf([40, 38, 100, 100, 42, 40]))).toBe(
    "From 3 Mar 2024 to 4 Mar 2024, the model calls 50% of the scored tweets negative, against 20% at other times.",
  );
  expect(describeSentimentShift(daysOf([0, 0, 0, 4, 4, 4], 4))).toBeNull();
});

test("chance alone makes no shift", () => {
  const days = fc.array(fc.integer({ min: 0, max: 150 }), { minLength: 2, maxLength: 40 });
  fc.assert(
    fc.property(days, fc.integer({ min: 1, max: 2 ** 30 }), (sizes, seed) => {
      let state = seed;
      const isNegative = () => (state = (state * 48271) % 2147483647) / 2147483647 < 0.3;
      const periods = sizes.map((scored) => ({
        scored,
        tweets: Array.from({ length: scored }, isNegative).filter(Boolean).length,
      }));
      expect(findShift(periods)).toBeNull();
    }),
  );
});
