// A decision tree over texts is very unbalanced, because nearly every text lacks the word that a node tests. So the
// tree is stored as "spines". A spine is a chain of splits that ends in a leaf. Each split sends the texts that have
// its column to a new spine, and the texts that have none of the columns reach the leaf. The cost of training and
// prediction then depends on the few texts that leave a spine, not on the many that stay.
import { type Lists, countOf } from "../../sparse";

/** Spine `s` tests the columns in list `s`. Split `i`, counted through the whole tree, leads to spine `i + 1`. */
export interface Tree extends Lists {
  /** The class that each spine ends in. */
  leaves: Int32Array;
}

export interface ForestModel {
  kind: "forest";
  trees: Tree[];
}

/** Adds a tree's vote for each row to `votes`. `splitOf` is scratch space, all -1 on entry and on return. */
function vote(tree: Tree, rows: Lists, classCount: number, splitOf: Int32Array, votes: Float64Array): void {
  // The rows that wait at a spine are a linked list.
  const first = new Int32Array(tree.leaves.length).fill(-1);
  const next = Int32Array.from({ length: countOf(rows) }, (_, row) => row - 1);
  first[0] = countOf(rows) - 1;
  const { offsets, items } = rows;
  for (let spine = 0; spine < first.length; spine++) {
    if (first[spine]! < 0) continue;
    const start = tree.offsets[spine]!;
    const end = tree.offsets[spine + 1]!;
    for (let split = end - 1; split >= start; split--) splitOf[tree.items[split]!] = split;
    for (let row = first[spine]!, after; row >= 0; row = after) {
      after = next[row]!;
      let earliest = end;
      for (let at = offsets[row]!, last = start < end ? offsets[row + 1]! : 0; at < last; at++) {
        const split = splitOf[items[at]!]!;
        if (split >= 0 && split < earliest) earliest = split;
      }
      if (earliest === end) votes[row * classCount + tree.leaves[spine]!]!++;
      else {
        next[row] = first[earliest + 1]!;
        first[earliest + 1] = row;
      }
    }
    for (let split = start; split < end; split++) splitOf[tree.items[split]!] = -1;
  }
}

/** For each row and class, the share of the trees that vote for it. */
export function predictForest(
  { trees }: ForestModel,
  rows: Lists & { width: number },
  classCount: number,
): Float64Array {
  const votes = new Float64Array(countOf(rows) * classCount);
  const splitOf = new Int32Array(rows.width).fill(-1);
  for (const tree of trees) vote(tree, rows, classCount, splitOf, votes);
  return votes.map((count) => count / trees.length);
}
