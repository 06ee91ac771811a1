import { expect, test } from "vitest";
import type { Network } from "@/lib/analyses/networks/network";
import { describePairs, standsOut } from "./coordination-findings";
import { describeNetwork } from "./graph-findings";

function networkOf(edges: [source: number, target: number, weight: number][], communities: number[], modularity = 0.5) {
  const [sources, targets, weights] = [0, 1, 2].map((part) => Int32Array.from(edges, (edge) => edge[part]!));
  const graph = { nodes: communities.length, names: [..."abcd"], sources, targets, weights };
  return { graph, communities: Int32Array.from(communities), modularity } as unknown as Network;
}

test("communities are claimed only where there are enough ties and a real split", () => {
  // prettier-ignore
  const sentence = (weight: number, modularity?: number) =>
    describeNetwork(networkOf([[0, 1, weight], [2, 3, weight], [1, 2, 2]], [0, 0, 1, 1], modularity), "retweet");
  expect(sentence(9)).toBe(
    "These 4 accounts fall into 2 communities, and 90% of the retweets among them stay within one.",
  );
  expect(sentence(9, 0.1)).toBe("These 4 accounts are too mixed to form distinct communities.");
  expect(sentence(2)).toBe("There are too few retweets to show communities reliably.");
});

test("one account's own network is called that", () => {
  // prettier-ignore
  const star = networkOf([[1, 0, 30], [1, 2, 30], [3, 1, 30]], [0, 0, 0, 0]);
  expect(describeNetwork(star, "reply")).toBe("All the replies drawn involve @b and one of 3 other accounts.");
});

test("ordinary retweeting does not stand out", () => {
  const fans = { shared: 3, overlap: 1 };
  const busy = { shared: 12, overlap: 0.02 };
  const ring = { shared: 12, overlap: 0.8 };
  expect([fans, busy, ring].map((pair) => standsOut(pair, "retweet"))).toEqual([false, false, true]);
  expect(describePairs([fans, busy], "retweet", 2)).toContain("None stands out");
  expect(describePairs([fans, ring], "retweet", 2)).toContain("1 of them stands out");
  // Nobody writes the same two texts as someone else by chance.
  expect(standsOut({ shared: 2, overlap: 1 }, "text")).toBe(true);
});
