import { z } from "zod";
import { joined, sql } from "../../dataset/sql";
import type { Selection } from "../../query/selection";
import { defineAnalysis, leftOut, topParam } from "../analysis";
import { TWEET_PARAMS, findTweet, selectAll, unknownId } from "./find-tweet";
import { collectThread } from "./thread-members";
import { type TreeNode, arrangeThread, keepNearest } from "./thread-tree";
import { type TweetRow, tweetsAt } from "./tweets-at";

export type ThreadRow = Pick<
  TweetRow,
  "id" | "time" | "author" | "text" | "toward" | "likes" | "expanded_text" | "tweet_key"
> & {
  parent: string | null;
  depth: number;
  parent_missing: boolean;
  selected: boolean;
  thread_tweets: number;
};

async function findSelected(selection: Selection, keys: readonly number[]): Promise<Set<number>> {
  const rows = await selection.engine.query<{ tweet_key: number }>(
    sql`SELECT t.tweet_key FROM ${selection.tweets} t WHERE t.tweet_key IN (${joined(keys)})`,
  );
  return new Set(rows.map(({ tweet_key }) => tweet_key));
}

export const thread = defineAnalysis({
  name: "thread",
  title: "Thread",
  method:
    "The whole reply tree that a tweet is in, as far as the dataset has it. Each tweet is followed by its replies, " +
    "the earliest first, and the top has depth 0. A reply whose parent is not in the dataset has parent_missing, and " +
    "starts a branch at depth 0. Such branches belong to the thread if they answer the same missing tweet or share " +
    "its conversation id. The filter removes no row, as that would break the tree; selected marks the rows that it selects.",
  params: z.object({
    ...TWEET_PARAMS,
    top: topParam(100_000).describe("In a larger thread, list this many: first the tweet's ancestors and replies"),
  }),
  needs: ["id", "reply"],
  columns: {
    id: "text",
    parent: "text",
    depth: "count",
    time: "instant",
    author: "author",
    text: "text",
    toward: "account",
    likes: "count",
    parent_missing: "flag",
    selected: "flag",
    thread_tweets: "count",
    expanded_text: "text",
    tweet_key: "count",
  },

  async run(selection, { top, ...wanted }) {
    const found = await findTweet(selection.engine, wanted);
    const { members, complete } = await collectThread(selection.engine, found);
    if (members.length === 0) throw unknownId(found.id);
    const { nodes, cycles } = arrangeThread(members);
    const listed = keepNearest(
      nodes,
      nodes.find(({ member }) => member.tweet_key === found.key),
      top,
    );
    const keys = listed.map(({ member }) => member.tweet_key);
    const tweets = await tweetsAt(await selectAll(selection), keys);
    const selected = await findSelected(selection, keys);

    const present = new Set(members.map(({ node }) => node));
    const isOrphan = ({ member: { is_reply, parent_node } }: TreeNode): boolean =>
      is_reply && (parent_node === null || !present.has(parent_node));
    const ids = new Map(tweets.map(({ tweet_key, id }) => [tweet_key, id]));
    const rows = listed.map((node, at): ThreadRow => {
      const { id, time, author, text, toward, likes, expanded_text, tweet_key } = tweets[at]!;
      return {
        id,
        parent: (node.parent && ids.get(node.parent.member.tweet_key)) ?? node.member.parent_id,
        depth: node.depth,
        time,
        author,
        text,
        toward,
        likes,
        parent_missing: isOrphan(node),
        selected: selected.has(tweet_key),
        thread_tweets: nodes.length,
        expanded_text,
        tweet_key,
      };
    });

    const notes = leftOut(nodes.filter(isOrphan).length, "whose parent is missing or not stated");
    if (found.key === null && !present.has(found.id)) notes.push("The tweet itself is not in the dataset.");
    if (cycles > 0) notes.push("Some replies form a cycle, which was cut at its earliest tweet.");
    if (!complete) notes.push("The thread is too large to follow to its end, so some of its tweets are missing.");
    if (listed.length < nodes.length)
      notes.push(
        `Listed are ${listed.length.toLocaleString("en")} of its ${nodes.length.toLocaleString("en")} tweets.`,
      );
    return { rows, notes };
  },
});
