import { z } from "zod";
import type { Requirement } from "../../dataset/meta";
import { joined, sql } from "../../dataset/sql";
import type { Coordination, Pair } from "../../ml/graphs/coordination";
import { topParam } from "../analysis";
import { type ComputeContext, defineComputation } from "../computation";
import { minSimilarityParam } from "../copies/group-copies";
import type { Selection } from "../../query/selection";
import { SHARED_ITEMS, postsOf } from "./posts";

const SETTINGS = {
  by: z.enum(SHARED_ITEMS).default("retweet").describe("What two accounts must have in common"),
  window: z.number().int().min(0).max(86_400).default(60).describe("Maximum seconds between their posts"),
  minShared: z
    .number()
    .int()
    .min(1)
    .default(2)
    .describe("Minimum number of distinct items that they must share within the window"),
  minSimilarity: minSimilarityParam.describe("With --by similar-text, how alike two texts must be"),
};
type Settings = z.output<z.ZodObject<typeof SETTINGS>>;

const needs = ({ by }: Settings): Requirement[] => (by === "reply" ? ["time", "author", "reply"] : ["time", "author"]);

export interface NamedPair extends Omit<Pair, "a" | "b"> {
  account_a: string;
  account_b: string;
  /** Numbered from 1, largest first. */
  group: number;
}

export interface Coordinated {
  pairs: NamedPair[];
  notes: string[];
}

/** Each pair of posts can cost 40 bytes and a cache miss. */
const BUDGET = 8_000_000;

/** Each account's group: its connected component in the graph of pairs. */
function groupsOf(pairs: readonly Pair[]): Map<number, number> {
  const parents = new Map<number, number>();
  const rootOf = (account: number): number => {
    let root = account;
    while (parents.get(root) !== root) root = parents.get(root) ?? parents.set(root, root).get(root)!;
    parents.set(account, root);
    return root;
  };
  for (const { a, b } of pairs) {
    const one = rootOf(a);
    const other = rootOf(b);
    parents.set(Math.max(one, other), Math.min(one, other));
  }
  const roots = [...parents.keys()].map((account) => [account, rootOf(account)] as const);
  const sizes = new Map<number, number>();
  for (const [, root] of roots) sizes.set(root, (sizes.get(root) ?? 0) + 1);
  const places = new Map(
    [...sizes].sort((a, b) => b[1] - a[1] || a[0] - b[0]).map(([root], place) => [root, place + 1]),
  );
  return new Map(roots.map(([account, root]) => [account, places.get(root)!]));
}

async function withNames({ engine }: Selection, pairs: Coordination["pairs"]): Promise<NamedPair[]> {
  const groups = groupsOf(pairs);
  const authors = await engine.query<{ author_key: number; author: string }>(
    sql`SELECT author_key, author FROM authors WHERE author_key IN (${joined([-1, ...groups.keys()])}) ORDER BY folded`,
  );
  const places = new Map(authors.map(({ author_key }, place) => [author_key, place]));
  const placed = pairs.map((pair) => ({
    ...pair,
    places: [places.get(pair.a)!, places.get(pair.b)!].sort((one, other) => one - other) as [number, number],
  }));
  placed.sort(
    (one, other) => other.shared - one.shared || one.places[0] - other.places[0] || one.places[1] - other.places[1],
  );
  return placed.map(({ a, shared, overlap, evidence, places: [first, second] }) => ({
    account_a: authors[first]!.author,
    account_b: authors[second]!.author,
    shared,
    overlap,
    group: groups.get(a)!,
    evidence: authors[first]!.author_key === a ? evidence : evidence.map(([one, other, gap]) => [other, one, -gap]),
  }));
}

async function compute(
  context: ComputeContext,
  { by, window, minShared, minSimilarity }: Settings,
): Promise<Coordinated> {
  const { read, run } = context;
  const { notes, ...posts } = await postsOf(context, by, minSimilarity);
  const found = await run("findCoordination", {
    ...posts,
    window: window * 1000,
    minShared,
    budget: BUDGET,
  });
  const { items, posts: passed } = found.leftOut;
  const viral = `To limit the work, the ${items.toLocaleString("en")} most widely shared items are left out, with ${passed.toLocaleString("en")} posts. A shorter window includes more.`;
  return {
    pairs: await read((selection) => withNames(selection, found.pairs)),
    notes: [
      "This is a lead, not proof: followers of one account, and readers of one news flash, act together too.",
      ...(items > 0 ? [viral] : []),
      ...notes,
    ],
  };
}

export const coordination = defineComputation({
  name: "coordination",
  title: "Pairs that act together",
  method:
    "Pairs of accounts that retweet or reply to the same tweet, or post the same link or text, at most one window " +
    "apart. Shared is the number of distinct items for which they did so, and overlap is that as a part of the items " +
    "of whichever account has fewer. Retweets do not count as posting a link or " +
    "text. Texts match whatever their case, spacing and links. Similar texts are those in one group of copies, so " +
    "their handles and a few words may differ too. A group is a set of accounts connected by pairs. Above eight " +
    "million pairs of posts, the most widely shared items are left out, and a note says so.",
  params: z.object({ ...SETTINGS, top: topParam(1000) }),
  needs,
  columns: { account_a: "author", account_b: "author", shared: "count", group: "count", overlap: "share" },
  compute,
  present: ({ pairs, notes }, { top }) => ({
    rows: pairs
      .slice(0, top)
      .map(({ account_a, account_b, shared, group, overlap }) => ({ account_a, account_b, shared, group, overlap })),
    notes: [
      ...notes,
      ...(pairs.length > top
        ? [`The first ${top.toLocaleString("en")} of ${pairs.length.toLocaleString("en")} pairs.`]
        : []),
    ],
  }),
});

export const coordinationGroups = defineComputation({
  name: "coordination-groups",
  title: "Groups that act together",
  method:
    "The groups of accounts that act together, largest first, each with its most connected accounts. Density is the " +
    "share of a group's possible pairs that act together: near 1 for a coordinated ring, and low for a chain of " +
    "chance pairs.",
  params: z.object({ ...SETTINGS, top: topParam() }),
  needs,
  columns: {
    group: "count",
    size: "count",
    pairs: "count",
    density: "share",
    most_shared: "count",
    accounts: "author",
  },
  compute,

  present({ pairs, notes }, { top }) {
    const groups: NamedPair[][] = [];
    for (const pair of pairs) if (pair.group <= top) (groups[pair.group - 1] ??= []).push(pair);
    const rows = groups.map((own, place) => {
      const linked = new Map<string, number>();
      for (const { account_a, account_b, shared } of own)
        for (const one of [account_a, account_b]) linked.set(one, (linked.get(one) ?? 0) + shared);
      const { size } = linked;
      const accounts = [...linked].sort((a, b) => b[1] - a[1]).map(([account]) => account);
      return {
        group: place + 1,
        size,
        pairs: own.length,
        density: own.length / ((size * (size - 1)) / 2),
        most_shared: own[0]!.shared,
        accounts,
      };
    });
    return { rows, notes };
  },
});
