// The sentences of the Categories page.
import type { CategoryRow } from "@/lib/analyses/categories/categories";
import type { CategoryWordRow } from "@/lib/analyses/categories/category-words";
import type { Labelling } from "@/lib/dataset/labellings";
import { UNRELATED, describeCrisisMisfit, isCrisisModel } from "../labelling/crisis-fit";
import { MIN_LEADER_TWEETS, describeHighest, describeLeader, listNames } from "../findings/finding-rules";
import { allLargest, isolated, sumOf } from "../findings/findings";
import { formatCount, formatShare, labelOf, plural } from "../view/format";

const nameOf = ({ category }: { category: string | null }): string | null => category && labelOf("category", category);
const tweetsOf = ({ tweets }: CategoryRow): number => tweets;

/** All the selected tweets, of which the rows may list only a part. */
export const selectedTweets = ([first]: readonly CategoryRow[]): number =>
  first ? Math.round(first.tweets / first.share) : 0;

/** `model` is the one whose labels serve as the categories, if any. */
export function describeCategories(
  rows: readonly CategoryRow[],
  model?: Pick<Labelling, "task" | "trained_on">,
): string {
  const total = selectedTweets(rows);
  const tweetsIn = (wanted: string | null): number => rows.find(({ category }) => category === wanted)?.tweets ?? 0;
  const known = total - tweetsIn(null);
  if (known === 0) return "None of these tweets has a category.";
  const misfit = model && isCrisisModel(model) ? describeCrisisMisfit(tweetsIn(UNRELATED), known) : "";
  // In a list that was cut short without an Unknown row, the number of tweets with a category is not known.
  const hasCoverage = known < total || sumOf(rows, tweetsOf) === total;
  const share = hasCoverage ? { total, having: "a category" } : undefined;
  return misfit || describeLeader(rows, { name: nameOf, count: tweetsOf, share });
}

export function describeMedia(rows: readonly CategoryRow[]): string {
  return describeHighest<CategoryRow>(rows, {
    name: nameOf,
    value: ({ media_share }) => media_share ?? 0,
    // The share is of the tweets whose file says whether they have media.
    tweets: ({ tweets, with_media, media_share }) => (media_share ? Math.round(with_media! / media_share) : tweets),
    amount: ({ media_share }) => `a photo or video in ${formatShare(media_share ?? 0)} of tweets`,
  });
}

/** A lower z-score may well be chance. */
const MIN_SCORE = 2;

const isSupported = ({ category, uses }: CategoryWordRow): boolean => category !== null && uses >= MIN_LEADER_TWEETS;
const quoted = (word: string): string => `“${isolated(word)}”`;

export function describeDistinctiveWord(rows: readonly CategoryWordRow[]): string {
  const clear = rows.filter((row) => isSupported(row) && row.score >= MIN_SCORE);
  const highest = allLargest(clear, ({ score }) => score);
  if (highest.length === 0) return "";
  const names = listNames(highest.map((row) => `${quoted(row.word)} in ${isolated(nameOf(row)!)}`));
  return `The most distinctive ${highest.length > 1 ? "words are" : "word is"} ${names}.`;
}

/** Names the word that is the most used in several categories. Each category's rows must be in order. */
export function describeSharedWord(rows: readonly CategoryWordRow[]): string {
  const named = rows.filter(({ category }) => category !== null);
  const firsts = named.filter((row, at) => named[at - 1]?.category !== row.category);
  const words = firsts.filter(isSupported).map(({ word }) => word);
  const leads = (word: string): number => words.filter((other) => other === word).length;
  const leaders = allLargest([...new Set(words)], leads);
  if (leaders.length === 0 || leads(leaders[0]!) < 2) return "";
  const verb = leaders.length > 1 ? "each come" : "comes";
  return `${listNames(leaders.map(quoted))} ${verb} first in ${formatCount(leads(leaders[0]!))} of ${plural(firsts.length, "category", "categories")}.`;
}
