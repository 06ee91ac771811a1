import type { Count } from "@/lib/analyses/engagement/counts";
import { formatNumber } from "../view/format";

const SINGULARS: Record<Count, string> = {
  likes: "like",
  retweets: "retweet",
  replies: "reply",
  quotes: "quote",
  views: "view",
  bookmarks: "bookmark",
};

/** "1 like", or for a median "2.5 likes". */
export const amountOf = (value: number, count: Count): string =>
  `${formatNumber(value)} ${value === 1 ? SINGULARS[count] : count}`;

export const atLeastOne = (count: Count): string => `at least one ${SINGULARS[count]}`;

export const noTweetsWith = (count: Count): string =>
  `No selected tweet states ${count} of its own. A retweet’s counts belong to its original.`;

/**
 * Most tweets get nothing, so in many datasets nearly every median is 0, or all are the same. The share of tweets that
 * have any then tells the groups apart.
 */
export function areMediansFlat(rows: readonly { median: number | null; share_above_zero: number | null }[]): boolean {
  const zeros = rows.filter(({ median }) => median === 0).length;
  const allEqual = (values: readonly unknown[]): boolean => new Set(values).size === 1;
  if (allEqual(rows.map((row) => row.share_above_zero)) && zeros === 0) return false;
  return zeros > rows.length / 2 || allEqual(rows.map((row) => row.median));
}

/** Says why a chart shows shares. */
export function flatMediansNote(rows: readonly { median: number | null }[], count: Count, groups: string): string {
  const same = rows.every(({ median }) => median === rows[0]!.median);
  const medians = same ? `${formatNumber(rows[0]!.median!)} in all these ${groups}` : `0 in most of these ${groups}`;
  return `The median is ${medians}, so the chart shows the share of tweets with ${atLeastOne(count)}. The table has both.`;
}
