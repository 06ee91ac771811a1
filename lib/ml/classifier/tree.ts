// A tree over texts is lopsided: nearly every text lacks the word that a node asks for. So it is held as spines. A spine
// is a run of questions, each of which sends the texts that have its column to a new spine, and ends in a leaf for the
// texts that have none of them. Both growing and predicting then cost what the texts that leave do, not those that stay.
import { type Lists, countOf } from "../sparse";

/** Spine `s` asks for the columns in list `s`. Question `q`, counted through the whole tree, leads to spine `q + 1`. */
export interface Tree extends Lists {
  /** The class that each spine ends in. */
  leaves: Int32Array;
}

export interface ForestModel {
  kind: "forest";
  trees: Tree[];
}

/** Adds a tree's vote for each row to `votes`. `asked` has a -1 for each column, and is left so. */
function vote(tree: Tree, rows: Lists, classCount: number, asked: Int32Array, votes: Float64Array): void {
  // The rows that wait at a spine are a linked list.
  const first = new Int32Array(tree.leaves.length).fill(-1);
  const next = Int32Array.from({ length: countOf(rows) }, (_, row) => row - 1);
  first[0] = countOf(rows) - 1;
  const { offsets, items } = rows;
  for (let spine = 0; spine < first.length; spine++) {
    if (first[spine]! < 0) continue;
    const start = tree.offsets[spine]!;
    const end = tree.offsets[spine + 1]!;
    for (let question = end - 1; question >= start; question--) asked[tree.items[question]!] = question;
    for (let row = first[spine]!, after; row >= 0; row = after) {
      after = next[row]!;
      let earliest = end;
      for (let at = offsets[row]!, last = start < end ? offsets[row + 1]! : 0; at < last; at++) {
        const question = asked[items[at]!]!;
        if (question >= 0 && question < earliest) earliest = question;
      }
      if (earliest === end) votes[row * classCount + tree.leaves[spine]!]!++;
      else {
        next[row] = first[earliest + 1]!;
        first[earliest + 1] = row;
      }
    }
    for (let question = start; question < end; question++) asked[tree.items[question]!] = -1;
  }
}

/** For each row and class, the share of the trees that vote for it. */
export function predictForest(
  { trees }: ForestModel,
  rows: Lists & { width: number },
  classCount: number,
): Float64Array {
  const votes = new Float64Array(countOf(rows) * classCount);
  const asked = new Int32Array(rows.width).fill(-1);
  for (const tree of trees) vote(tree, rows, classCount, asked, votes);
  return votes.map((count) => count / trees.length);
}
