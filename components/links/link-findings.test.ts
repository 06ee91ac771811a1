import { expect, test } from "vitest";
import { describeLinkCoverage, judgeSharing } from "./link-findings";

const coverage = (links: number, short_links = 0, truncated = 0) => ({ links, short_links, truncated });
const sharing = (retweet: number, original: number) =>
  Object.entries({ retweet, original }).map(([type, tweets]) => ({
    type,
    tweets,
    share: tweets / (retweet + original),
  }));

test.each([
  [coverage(40), ""],
  [coverage(0), "The files have no link for these tweets."],
  [coverage(40, 40), "All 40 links are short links, and the files do not say where they lead."],
  [coverage(200, 50), "50 of 200 links (25%) are short links, and the files do not say where they lead."],
  [coverage(5, 1), "1 of 5 links is a short link, and the files do not say where it leads."],
  [coverage(5, 0, 2), "2 tweets are cut off in the files, and may have lost a link."],
])("coverage of %j", (given, sentence) => expect(describeLinkCoverage(given)).toBe(sentence));

test("YouTube is ruled out only for links whose target is known", () => {
  expect(judgeSharing([], coverage(40, 40), true).answer).toBe("Unknown");
  expect(judgeSharing([], coverage(0), true).answer).toBe("Unknown");
  expect(judgeSharing([], coverage(40, 30), true).basis).toBe(
    "None of the 10 links with a known target leads to YouTube.",
  );
});

test("a verdict needs five tweets, and a dataset in which retweets could show", () => {
  const answer = (retweets: number, own: number, hasRetweets = true) =>
    judgeSharing(sharing(retweets, own), coverage(99), hasRetweets).answer;
  expect([answer(3, 2), answer(3, 3), answer(4, 0), answer(0, 30, false)]).toEqual([
    "Passive",
    "Active",
    "Too few to tell",
    "Unknown",
  ]);
});
