// The counts that a platform states for a tweet, and the tweets that they can be measured on.
import { z } from "zod";
import type { DatasetFacts } from "../../engine/engine";
import { type Measure, aggregate } from "../../query/counting/aggregate";
import { EVERY_TWEET, allOf, not, oneOf } from "../../query/filter/tree";
import { narrow, selectTree } from "../../query/select";
import type { Selection } from "../../query/selection";

export const COUNTS = ["likes", "retweets", "replies", "quotes", "views", "bookmarks"] as const;
export type Count = (typeof COUNTS)[number];

export const countParam = z.enum(COUNTS).default("likes").describe("The count to measure");

export const countsIn = ({ fields }: Pick<DatasetFacts, "fields">): Count[] =>
  COUNTS.filter((count) => fields.includes(count));

/** The selected tweets that state a count of their own. A retweet's counts belong to its original. */
export const measuredTweets = (selection: Selection, count: Count): Promise<Selection> =>
  narrow(selection, allOf({ op: "has", field: count }, not(oneOf("type", ["retweet"]))));

/** A stream delivers a few tweets late enough to have been liked. */
const MAX_STREAMED_SHARE = 0.02;

export const isNearlyAllZero = (positive: number, tweets: number): boolean =>
  tweets > 0 && positive / tweets < MAX_STREAMED_SHARE;

export const STREAMED =
  "The counts in this dataset are all or nearly all zero. That is usual for streamed tweets, which are recorded the " +
  "moment they are posted, so these counts say nothing about how the tweets did.";

const streamed = new WeakMap<DatasetFacts, boolean>();

async function isStreamed({ engine, filter }: Selection): Promise<boolean> {
  const counts = countsIn(engine.facts);
  if (counts.length === 0) return false;
  const measures = counts.flatMap((field) =>
    (["filled", "positive"] as const).map((of): [string, Measure] => [`${field}_${of}`, { of, field }]),
  );
  const whole = await selectTree(engine, filter, EVERY_TWEET);
  const [found] = await aggregate<Record<string, number>>(whole, { measures: Object.fromEntries(measures) });
  const stated = counts.filter((count) => found![`${count}_filled`]! > 0);
  return (
    stated.length > 0 &&
    stated.every((count) => isNearlyAllZero(found![`${count}_positive`]!, found![`${count}_filled`]!))
  );
}

/** Judges the whole dataset, because a filter can select unpopular tweets from any collection. */
export async function streamNotes(selection: Selection): Promise<string[]> {
  const { facts } = selection.engine;
  if (!streamed.has(facts)) streamed.set(facts, await isStreamed(selection));
  return streamed.get(facts) ? [STREAMED] : [];
}

export const RETWEET_RULE =
  "Retweets are left out, because their counts belong to their originals, and so are tweets that do not state the count.";
