import { z } from "zod";
import { IdTable } from "../../dataset/buffers/id-table";
import { instantText, topParam } from "../analysis";
import { type ComputeContext, defineComputation } from "../computation";
import { type GroupedCopies, groupCopies, minSimilarityParam } from "./group-copies";
import { isDated, listTweets } from "./tweet-columns";

const PARAMS = z.object({
  minSimilarity: minSimilarityParam,
  rank: z.enum(["tweets", "authors"]).default("tweets").describe("Rank by the tweets, or by their distinct authors"),
  top: topParam(100),
});
type Params = z.output<typeof PARAMS>;

export interface CopyGroup {
  text: string;
  tweets: number;
  authors: number | null;
  first: string | null;
  first_author: string | null;
  last: string | null;
  /** The id and key of the tweet whose text is shown. */
  id: string | null;
  tweet_key: number;
}

export interface Copies {
  /** The largest groups by either ranking, earliest first. */
  groups: CopyGroup[];
  /** The numbers of all groups, of the tweets in them, and of the tweets that were compared. */
  totals: { groups: number; copies: number; compared: number };
  notes: string[];
}

/** `leader`, `first` and `last` are rows. */
type Tally = Record<"leader" | "first" | "last" | "tweets" | "authors", number>;

/** The groups of two or more, earliest first. */
function tallyGroups({ leaders, sizes, authors, times, order }: GroupedCopies): Tally[] {
  const groups = new Map<number, Tally>();
  const seen = new IdTable();
  const pair = new Int32Array(2);
  for (const row of order) {
    if (sizes[row]! < 2) continue;
    const leader = leaders[row]!;
    if (!groups.has(leader)) groups.set(leader, { leader, first: row, last: row, tweets: sizes[row]!, authors: 0 });
    const group = groups.get(leader)!;
    if (isDated(times[row]!)) group.last = row;
    pair[0] = leader + 1;
    pair[1] = authors[row]!;
    if (authors[row]! >= 0 && !seen.set(pair, 0, 0)) group.authors++;
  }
  return [...groups.values()];
}

/** Groups that tie keep their order. */
function largestGroups<G extends Pick<CopyGroup, "tweets" | "authors">>(
  groups: G[],
  rank: Params["rank"],
  top: number,
): G[] {
  const byTweets = (a: G, b: G): number => b.tweets - a.tweets;
  const byAuthors = (a: G, b: G): number => (b.authors ?? 0) - (a.authors ?? 0);
  return groups
    .toSorted((a, b) => (rank === "tweets" ? byTweets(a, b) || byAuthors(a, b) : byAuthors(a, b) || byTweets(a, b)))
    .slice(0, top);
}

async function compute(context: ComputeContext, { minSimilarity, top }: Params): Promise<Copies> {
  const grouped = await groupCopies(context, minSimilarity);
  const { keys, times, sizes, notes } = grouped;
  const all = tallyGroups(grouped);
  const chosen = new Set([...largestGroups(all, "tweets", top), ...largestGroups(all, "authors", top)]);
  const listed = all.filter((group) => chosen.has(group));
  const wanted = listed.flatMap(({ leader, first }) => [keys[leader]!, keys[first]!]);
  const tweetAt = await context.read(({ engine }) => listTweets(engine, wanted));
  const groups = listed.map((group): CopyGroup => {
    const { text, id, tweet_key } = tweetAt(keys[group.leader]!);
    const { time, author } = tweetAt(keys[group.first]!);
    return {
      text,
      tweets: group.tweets,
      authors: group.authors || null,
      first: time,
      first_author: time && author,
      last: time && instantText(times[group.last]!),
      id,
      tweet_key,
    };
  });
  const totals = {
    groups: all.length,
    copies: all.reduce((sum, { tweets }) => sum + tweets, 0),
    compared: sizes.reduce((count, size) => count + Math.sign(size), 0),
  };
  return { groups, totals, notes };
}

export const copies = defineComputation({
  name: "copies",
  title: "Copied texts",
  method:
    "Groups of two or more tweets, other than retweets, whose words are the same or nearly so. The similarity of two " +
    "texts is the share of their distinct words that both have (Jaccard), ignoring handles, links, case, punctuation " +
    "and emoji. A truncated text is also compared with the start of a longer one. Every tweet of a group is that " +
    "similar to the text shown, so a chain of small changes does not join unrelated texts. Texts of fewer than five " +
    "different words are left out. First is the group's earliest tweet in the selection, which need not be the origin.",
  params: PARAMS,
  needs: ({ rank }) => (rank === "authors" ? ["author"] : []),
  columns: {
    text: "text",
    tweets: "count",
    authors: "count",
    first: "instant",
    first_author: "author",
    last: "instant",
    id: "text",
    tweet_key: "count",
  },
  compute,
  present: ({ groups, totals, notes }, { rank, top }) => ({
    rows: largestGroups(groups, rank, top),
    notes: [
      ...(totals.groups > top
        ? [`The ${top.toLocaleString("en")} largest of ${totals.groups.toLocaleString("en")} groups.`]
        : []),
      ...notes,
    ],
  }),
});
