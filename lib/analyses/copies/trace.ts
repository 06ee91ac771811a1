// All that is said of one text: its earliest tweets, its variants, its spread, and who posted it.
import type { Sought } from "../../ml/copies/matching";
import { MIN_WORDS } from "../../ml/copies/words";
import type { ComputeContext } from "../computation";
import { type FoundCopies, type SoughtParams, findCopies, isTooShort, soughtText } from "./find-copies";
import { type Minutes, countByMinute } from "./spread";
import { type ListedTweet, isDated, listTweets } from "./tweet-columns";

export type Copy = ListedTweet & { similarity: number };

/** `tweets` leaves out the retweets. */
export interface Counts {
  tweets: number;
  retweets: number;
}

export interface Variant extends Counts {
  /** The distinct authors of its tweets, if any is known. */
  authors: number | null;
  /** Its earliest tweet, or its earliest retweet if it has only those. */
  example: Copy;
}

export interface Amplifier extends Counts {
  author: string;
  followers: number | null;
  first: string | null;
}

export interface Trace {
  sought: Sought;
  tooShort: boolean;
  /** `authors` wrote the tweets, and `retweeters` the retweets. `accounts` did either. */
  totals: Counts & Record<"authors" | "retweeters" | "accounts" | "variants" | "undated", number>;
  /** The earliest tweets that are not retweets, after the first retweet if that is earlier still. */
  earliest: Copy[];
  /** The most posted first. */
  variants: Variant[];
  /** The leading accounts by either ranking, earliest first. */
  amplifiers: Amplifier[];
  minutes: Minutes;
  notes: string[];
}

export type AmplifierRank = "posts" | "followers";

const postsOf = ({ tweets, retweets }: Counts): number => tweets + retweets;

/** Accounts that tie keep their order. */
export function leadingAccounts<A extends Counts & Pick<Amplifier, "followers">>(
  accounts: A[],
  rank: AmplifierRank,
  top: number,
): A[] {
  const byPosts = (a: A, b: A): number => postsOf(b) - postsOf(a);
  const byFollowers = (a: A, b: A): number => (b.followers ?? -1) - (a.followers ?? -1);
  return accounts
    .toSorted((a, b) => (rank === "posts" ? byPosts(a, b) || byFollowers(a, b) : byFollowers(a, b) || byPosts(a, b)))
    .slice(0, top);
}

interface Tally extends Counts {
  /** In order of time. */
  rows: number[];
}

/** Counts the matches by a column, in order of first appearance. Negative values are left out. */
function tallyBy({ order, retweets }: FoundCopies, column: Int32Array): Tally[] {
  const tallies = new Map<number, Tally>();
  for (const row of order) {
    const value = column[row]!;
    if (value < 0) continue;
    if (!tallies.has(value)) tallies.set(value, { rows: [], tweets: 0, retweets: 0 });
    const tally = tallies.get(value)!;
    tally.rows.push(row);
    tally[retweets[row] ? "retweets" : "tweets"]++;
  }
  return [...tallies.values()];
}

function emptyTrace(sought: Sought): Trace {
  return {
    sought,
    tooShort: true,
    totals: { tweets: 0, retweets: 0, authors: 0, retweeters: 0, accounts: 0, variants: 0, undated: 0 },
    earliest: [],
    variants: [],
    amplifiers: [],
    minutes: { tz: "UTC", starts: [], tweets: [], retweets: [] },
    notes: [`That tweet has fewer than ${MIN_WORDS} different words, which is too few to tell a copy from chance.`],
  };
}

export async function traceText(context: ComputeContext, params: SoughtParams & { top?: number }): Promise<Trace> {
  const { minSimilarity, top = 0 } = params;
  const { sought, tz } = await context.read(async ({ engine, filter }) => ({
    sought: await soughtText(engine, params),
    tz: filter.tz,
  }));
  if (isTooShort(sought)) return emptyTrace(sought);
  const found = await findCopies(context, sought, minSimilarity);
  const { order, keys, authors, times, retweets, followers, similarities } = found;
  const isWritten = (row: number): boolean => retweets[row] === 0;

  const earliest = [...order.filter((row, at) => at === 0 || isWritten(row)).subarray(0, top)];
  const allVariants = tallyBy(found, found.variants);
  const variants = allVariants
    .toSorted((a, b) => postsOf(b) - postsOf(a))
    .slice(0, top)
    .map(({ rows, ...counts }) => ({
      ...counts,
      authors: new Set(rows.filter((row) => isWritten(row) && authors[row]! >= 0).map((row) => authors[row])).size,
      row: rows.find(isWritten) ?? rows[0]!,
    }));
  const accounts = tallyBy(found, authors).map(({ rows, ...counts }) => {
    const most = rows.reduce((highest, row) => Math.max(highest, followers[row]!), -1);
    return { ...counts, followers: most < 0 ? null : most, row: rows[0]! };
  });
  const leading = new Set([...leadingAccounts(accounts, "posts", top), ...leadingAccounts(accounts, "followers", top)]);
  const amplifiers = accounts.filter((account) => leading.has(account));

  const wanted = [...earliest, ...[...variants, ...amplifiers].map(({ row }) => row)].map((row) => keys[row]!);
  const tweetAt = await context.read(({ engine }) => listTweets(engine, wanted));
  const copyAt = (row: number): Copy => ({ ...tweetAt(keys[row]!), similarity: similarities[row]! });
  const tweets = order.filter(isWritten).length;
  return {
    sought,
    tooShort: false,
    totals: {
      tweets,
      retweets: order.length - tweets,
      authors: accounts.filter((account) => account.tweets > 0).length,
      retweeters: accounts.filter((account) => account.retweets > 0).length,
      accounts: accounts.length,
      variants: allVariants.length,
      undated: order.filter((row) => !isDated(times[row]!)).length,
    },
    earliest: earliest.map(copyAt),
    variants: variants.map(({ row, ...counts }) => ({
      ...counts,
      authors: counts.authors || null,
      example: copyAt(row),
    })),
    amplifiers: amplifiers.map(({ row, ...counts }) => ({
      ...counts,
      author: copyAt(row).author!,
      first: copyAt(row).time,
    })),
    minutes: countByMinute(found, tz),
    notes: [],
  };
}
