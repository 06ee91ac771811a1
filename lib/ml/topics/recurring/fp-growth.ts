/** Receives frequent sets in bulk: `base` plus any subset of `optional` occurs in exactly `count` baskets. */
export type SetSink = (base: readonly number[], optional: readonly number[], count: number) => void;

/** An FP-tree: baskets are paths from the root, with more frequent items nearer to it. Items are frequency ranks. */
class PrefixTree {
  // Node 0 is the root. `links` chains the nodes of one item, from `heads`.
  readonly items = [-1];
  readonly parents = [0];
  readonly counts = [0];
  readonly links = [0];
  readonly heads: Int32Array;
  readonly totals: Int32Array;
  private readonly children = [0];
  private readonly siblings = [0];
  /** The root has many children, so they are found by item and not by a walk. */
  private readonly tops: Int32Array;

  /** `names` maps each rank to its item. */
  constructor(readonly names: readonly number[]) {
    this.heads = new Int32Array(names.length);
    this.totals = new Int32Array(names.length);
    this.tops = new Int32Array(names.length);
  }

  /** Adds a basket whose ranks are in rising order. */
  add(ranks: readonly number[], count: number): void {
    let parent = 0;
    for (const rank of ranks) {
      let node = parent === 0 ? this.tops[rank]! : this.children[parent]!;
      while (node !== 0 && this.items[node] !== rank) node = this.siblings[node]!;
      if (node === 0) {
        node = this.items.push(rank) - 1;
        this.parents.push(parent);
        this.counts.push(0);
        this.children.push(0);
        this.links.push(this.heads[rank]!);
        this.siblings.push(parent === 0 ? 0 : this.children[parent]!);
        this.heads[rank] = this.children[parent] = node;
        if (parent === 0) this.tops[rank] = node;
      }
      this.counts[node]! += count;
      this.totals[rank]! += count;
      parent = node;
    }
  }
}

function mine(
  tree: PrefixTree,
  base: readonly number[],
  optional: readonly number[],
  minCount: number,
  sink: SetSink,
): void {
  const { names, items, parents, counts, links, heads, totals } = tree;
  const cooccurrences = new Int32Array(names.length);
  for (let rank = 0; rank < names.length; rank++) {
    cooccurrences.fill(0, 0, rank);
    for (let node = heads[rank]!; node !== 0; node = links[node]!)
      for (let above = parents[node]!; above !== 0; above = parents[above]!)
        cooccurrences[items[above]!]! += counts[node]!;

    // An item that is in every one of these baskets changes no count, so it is set aside instead of doubling the sets.
    // This is what keeps one text, repeated many times, from yielding every subset of its words.
    const nextBase = [...base, names[rank]!];
    const nextOptional = [...optional];
    const further = [] as number[];
    for (let other = 0; other < rank; other++) {
      if (cooccurrences[other] === totals[rank]) nextOptional.push(names[other]!);
      cooccurrences[other] =
        cooccurrences[other]! >= minCount && cooccurrences[other] !== totals[rank]
          ? further.push(names[other]!) - 1
          : -1;
    }
    sink(nextBase, nextOptional, totals[rank]!);
    if (further.length === 0) continue;

    const conditional = new PrefixTree(further);
    for (let node = heads[rank]!; node !== 0; node = links[node]!) {
      const path: number[] = [];
      for (let above = parents[node]!; above !== 0; above = parents[above]!)
        if (cooccurrences[items[above]!]! >= 0) path.push(cooccurrences[items[above]!]!);
      conditional.add(path.reverse(), counts[node]!);
    }
    mine(conditional, nextBase, nextOptional, minCount, sink);
  }
}

/** Finds every itemset in at least `minCount` baskets with FP-growth, and passes each to `sink` once. */
export function fpGrowth(baskets: readonly ArrayLike<number>[], minCount: number, sink: SetSink): void {
  const counts = new Map<number, number>();
  for (const basket of baskets)
    for (let at = 0; at < basket.length; at++) counts.set(basket[at]!, (counts.get(basket[at]!) ?? 0) + 1);
  const names = [...counts]
    .filter(([, count]) => count >= minCount)
    .sort((a, b) => b[1] - a[1] || a[0] - b[0])
    .map(([item]) => item);
  const ranks = new Map(names.map((item, rank) => [item, rank]));
  const tree = new PrefixTree(names);
  for (const basket of baskets) {
    const basketRanks: number[] = [];
    for (let at = 0; at < basket.length; at++) if (ranks.has(basket[at]!)) basketRanks.push(ranks.get(basket[at]!)!);
    tree.add(
      basketRanks.sort((a, b) => a - b),
      1,
    );
  }
  mine(tree, [], [], minCount, sink);
}
