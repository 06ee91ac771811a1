// Arranges a thread's tweets as a tree. Nothing here recurses, because a thread may be thousands of replies deep.
import type { Member } from "./thread-members";

export interface TreeNode {
  member: Member;
  /** Null at the top of a branch. */
  parent: TreeNode | null;
  children: TreeNode[];
  depth: number;
}

function compareTimes(a: Member, b: Member): number {
  return (a.time_ms ?? Number.MAX_VALUE) - (b.time_ms ?? Number.MAX_VALUE) || a.tweet_key - b.tweet_key;
}

/** Only a damaged file has replies that form a cycle. Its earliest tweet becomes a top. Returns how many there were. */
function cutCycles(nodes: readonly TreeNode[]): number {
  const reachedFrom = new Map<TreeNode, TreeNode>();
  let cycles = 0;
  for (const start of nodes) {
    const path: TreeNode[] = [];
    let node: TreeNode | null = start;
    for (; node && !reachedFrom.has(node); node = node.parent) {
      reachedFrom.set(node, start);
      path.push(node);
    }
    if (!node || reachedFrom.get(node) !== start) continue;
    path.slice(path.indexOf(node)).sort((a, b) => compareTimes(a.member, b.member))[0]!.parent = null;
    cycles++;
  }
  return cycles;
}

/** The nodes in reading order: each tweet, then its replies from the earliest. Replies to one missing tweet stay together. */
export function arrangeThread(members: readonly Member[]): { nodes: TreeNode[]; cycles: number } {
  const all = members
    .toSorted(compareTimes)
    .map((member): TreeNode => ({ member, parent: null, children: [], depth: 0 }));
  const byId = new Map(all.map((node) => [node.member.node, node]));
  byId.delete(null);
  for (const node of all) node.parent = byId.get(node.member.parent_node) ?? null;
  const cycles = cutCycles(all);

  const tops = new Map<string | TreeNode, TreeNode[]>();
  for (const node of all) {
    const group = node.member.parent_node ?? node;
    (node.parent?.children ?? tops.get(group) ?? tops.set(group, []).get(group)!).push(node);
  }
  const nodes: TreeNode[] = [];
  const stack = [...tops.values()].flat().reverse();
  for (let node = stack.pop(); node; node = stack.pop()) {
    node.depth = node.parent ? node.parent.depth + 1 : 0;
    nodes.push(node);
    for (const child of node.children.toReversed()) stack.push(child);
  }
  return { nodes, cycles };
}

/** At most `limit` nodes, in the same order: first what leads to `focus`, then its replies, then the rest from the top. */
export function keepNearest(nodes: readonly TreeNode[], focus: TreeNode | undefined, limit: number): TreeNode[] {
  const kept = new Set<TreeNode>();
  const ancestors: TreeNode[] = [];
  for (let node = focus ?? null; node; node = node.parent) ancestors.push(node);
  const descendants = focus ? [focus] : [];
  for (const node of descendants) for (const child of node.children) descendants.push(child);
  for (const group of [ancestors.slice(0, Math.ceil(limit / 2)), descendants, ancestors, nodes])
    for (const node of group) if (kept.size < limit) kept.add(node);
  return nodes.filter((node) => kept.has(node));
}
